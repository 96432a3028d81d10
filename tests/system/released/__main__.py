"""`python -m tests.system.released VERSION` records a release. Never replace an earlier one."""

import gzip
import json
import sys
from pathlib import Path

from tests.system.days import CODE, DAY, approve, generate, open_airport
from tests.system.site import Site

AIRPORT = f"airports/{CODE}"
FILES = {
    "gates": "gate,size,contact,terminal,taxi_lane\n远1,E,no,,\n远2,F,no,,\nW1,E,yes,T1,L1",
    "closures": f"gate,from,until,reason\nG1,{DAY} 06:00,{DAY} 09:00,Works",
    "adjacency": "gate,from_size,other_gate,other_from_size\nW1,E,G2,C",
    "preferences": "subject,value,terminal\nairline,AA,T1",
    "flights": f"id,size,on_block,off_block\nnight,C,{DAY} 05:00,2026-03-03 07:00",
}
LISTS = ("gates", "flights", "closures", "adjacency", "preferences", "aircraft-types", "history")


def populate(site):
    """Every kind of record, and plans in every lasting state."""
    planner = site.api("planner")
    for kind, text in FILES.items():
        planner.import_file(CODE, kind, text)
    planner.ask(f"{AIRPORT}/aircraft-types/", code="XQ9", size="C")

    def solved(plan_id):
        return planner.wait_for_plan(plan_id, "draft")

    def act(plan, action, user=planner, **fields):
        return user.ask(f"plans/{plan['id']}/{action}/", revision=plan["revision"], **fields)

    first = approve(site, solved(generate(planner, tow_after=240, time_limit=5)))
    draft = solved(act(first, "replan", closed_gates=["G0"])["id"])
    one, other = (stay["id"] for stay in draft["assignments"][:2])
    approve(site, act(act(draft, "pin", id=one), "moves", id=other, gate=None))
    submitted = act(solved(generate(planner, method="paper")), "submit")
    act(submitted, "reject", site.api("supervisor"), comment="No")
    act(solved(generate(planner, method="fifo")), "submit", comment="Please")
    days = {"first_date": "2026-03-03", "last_date": "2026-03-03"}
    solved(planner.ask(f"{AIRPORT}/plans/batch/", **days)["plans"][0])


def main(version):
    with Site() as site:
        open_airport(site, days=2)
        site.serve()
        populate(site)
        planner = site.api("planner")
        paths = [f"{AIRPORT}/{name}/?page_size=1000" for name in LISTS]
        for plan in planner.read(f"{AIRPORT}/plans/")["results"]:
            paths += [f"plans/{plan['id']}/", f"plans/{plan['id']}/history/"]
        readings = json.dumps({path: planner.read(path) for path in paths})
        folder = Path(__file__).resolve().parent
        site.run("backup", folder / f"{version}.backup")
        (folder / f"{version}.json.gz").write_bytes(gzip.compress(readings.encode()))


main(sys.argv[1])
