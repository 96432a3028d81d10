"""Made-up days to give a running site."""

import random
from datetime import date, datetime, time, timedelta

CODE = "XYZ"
DAY = date(2026, 3, 2)
_AIRLINES = [f"A{letter}" for letter in "ABCDEFGHIJKL"]


def gates_csv(count):
    """No two alike, so the solver can take no short cut."""
    draw = random.Random(1)
    rows = (
        f"G{n},{draw.choice('CDEE')},{draw.choice(['yes', 'no'])},"
        + " ".join(draw.sample(_AIRLINES, 7))
        for n in range(count)
    )
    return "\n".join(["gate,size,contact,airlines", *rows])


def flights_csv(count, days=1):
    draw = random.Random(2)
    rows = ["id,airline,size,on_block,off_block"]
    for n in range(count * days):
        midnight = datetime.combine(DAY + timedelta(days=n % days), time())
        start = midnight + timedelta(minutes=draw.randrange(240, 1200))
        end = start + timedelta(minutes=draw.randrange(40, 180))
        rows.append(f"F{n},{draw.choice(_AIRLINES)},{draw.choice('CCDE')},{start},{end}")
    return "\n".join(rows)


def open_airport(site, *, gates=5, flights=12, days=1):
    """Make the airport and give it its data. The site need not be running."""
    site.add_airport(CODE)
    site.python(
        """
        from airportops.models import Airport, User
        from imports.services import import_file

        where = {"actor": User.objects.get(username="planner"), "airport": Airport.objects.get()}
        for kind, text in files.items():
            import_file(kind=kind, name=f"{kind}.csv", content=text.encode(), **where)
        """,
        files={"gates": gates_csv(gates), "flights": flights_csv(flights, days)},
    )


def open_hard_airport(site, days=1):
    """Its days keep the solver busy for as long as it is allowed."""
    open_airport(site, gates=80, flights=700, days=days)


def generate(api, **options):
    return api.ask(f"airports/{CODE}/plans/", **{"date": str(DAY), **options})["id"]


def approve(site, plan):
    path = f"plans/{plan['id']}"
    submitted = site.api("planner").ask(f"{path}/submit/", revision=plan["revision"])
    return site.api("supervisor").ask(
        f"{path}/approve/", revision=submitted["revision"], comment="Łódź 浦东, “as is”"
    )
