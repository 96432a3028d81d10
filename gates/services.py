"""Changes to an apron that take more than one record."""

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from airportops.access import begin_write
from airportops.models import Airport, User
from airportops.records import create_record
from gates.models import Adjacency, Gate

# What a new part of a split stand takes from a part that exists: where it is and whom it serves.
_SHARED = (
    "contact", "terminal", "taxi_lane", "walking_distance",
    "arrival_kinds", "departure_kinds", "airlines", "services",
)  # fmt: skip


@transaction.atomic
def set_up_split_stand(
    *,
    actor: User,
    airport: Airport,
    centre: str,
    left: str,
    right: str,
    centre_size: str = "",
    half_size: str = "",
    from_size: str = "",
) -> list[Adjacency]:
    """An aircraft of `from_size` or larger on the centre shuts both halves, and the reverse.

    Gates that do not exist are added with `centre_size` or `half_size`; those that do are left as
    they are. Doing it twice changes nothing.
    """
    begin_write(actor, airport)
    sizes = {centre: centre_size, left: half_size, right: half_size}
    if len(sizes) < 3:
        raise ValidationError(_("The centre and its two halves need three different names."))
    gates = {gate.name: gate for gate in Gate.objects.filter(airport=airport, name__in=sizes)}
    known = next((gates[name] for name in sizes if name in gates), Gate())
    shared = {name: getattr(known, name) for name in _SHARED}
    for name, size in sizes.items():
        if name not in gates:
            values = {**shared, "name": name, "size": size}
            gates[name] = create_record(actor=actor, airport=airport, model=Gate, values=values)
    return [_shut(actor, gates[centre], gates[half], from_size) for half in (left, right)]


def _shut(actor: User, centre: Gate, half: Gate, from_size: str) -> Adjacency:
    rule = {"gate": centre, "from_size": from_size, "other_gate": half, "other_from_size": ""}
    return Adjacency.objects.filter(**rule).first() or create_record(
        actor=actor, airport=centre.airport, model=Adjacency, values=rule
    )
