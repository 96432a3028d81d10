"""The columns of a file of gates."""

import re

from airportops.tables import values
from airportops.tables.faults import UnknownWordError
from airportops.tables.fields import Field, Schema, needs
from airportops.tables.kinds import is_kind
from airportops.tables.sizes import is_size, lists_sizes
from airportops.tables.vocabulary import fold
from engine.messages import message

_CONTACT = re.compile(
    r"contact|(jet|air|aero)?bridge|jetway|pbb|pier|gate|near|c$|近|廊桥|靠桥|登机桥|有廊?桥|桥位"
)
_REMOTE = re.compile(
    r"remote|bus|hardstand|apron|open|noncontact|nobridge|far|r$|远|无廊?桥|非廊桥"
)
_OUT_OF_USE = re.compile(
    r"closed|inactive|unavailable|disabled|outof|notin|unserviceable|(under)?maintenance"
    r"|已?(关闭|停用|封闭|禁用)|不可用|维修|维护"
)


def contact(text: str) -> bool:
    """Yes or no, contact or remote, or the number of bridges."""
    if (answer := values.truth(text)) is not None:
        return answer
    if _CONTACT.match(fold(text)) or text in ("2", "3", "4"):
        return True
    if _REMOTE.match(fold(text)):
        return False
    raise UnknownWordError(message("Write yes or no, or contact or remote."), ("yes", "no"))


def remote(text: str) -> bool:
    answer = values.truth(text)
    return not contact(text) if answer is None else answer


def is_out_of_use(text: str) -> bool:
    return values.truth(text) is False or bool(_OUT_OF_USE.match(fold(text)))


def _is_contact_word(text: str) -> bool:
    return bool(_CONTACT.match(fold(text)) or _REMOTE.match(fold(text))) and not is_size(text)


def _is_type_list(text: str) -> bool:
    return bool(re.search(r"[0-9][0-9A-Za-z]", text)) and not is_size(text)


GATE = Field("gate", message("Gate"), "stand id? aircraft?, gate id?, gate stand id?")

_ABOUT = "stand? gate? allowed?"
GATES = Schema(
    fields=(
        Field("gate", GATE.label, GATE.headers + ", number, id number?", named=False),
        Field(
            "size",
            message("Largest size"),
            f"size largest? aircraft? type? category? {_ABOUT}, faa largest? aircraft? {_ABOUT},"
            f" largest aircraft type? category? {_ABOUT}",
            f"category largest? aircraft? type? {_ABOUT}, type aircraft? {_ABOUT},"
            f" aircraft {_ABOUT}, number largest?, largest",
            lists_sizes,
        ),
        Field(
            "min_size",
            message("Smallest size"),
            f"smallest size? aircraft? type? category? faa? {_ABOUT}",
        ),
        Field(
            "max_wingspan",
            message("Wingspan limit"),
            f"wingspan largest? aircraft? {_ABOUT}",
        ),
        Field("max_length", message("Length limit"), f"length largest? aircraft? {_ABOUT}"),
        Field(
            "contact",
            message("Contact gate"),
            "contact remote? flag? type? attribute? category? stand? gate? passengers?",
            "type stand? gate?, attribute stand? gate?, category stand? gate?, kind stand? gate?",
            _is_contact_word,
        ),
        Field("remote", message("Remote stand"), "remote flag? stand? gate?"),
        Field(
            "arrival_kinds",
            message("Arrival kinds"),
            "arrival kind attribute? type? allowed? flight?",
            "arrival type? attribute? category? allowed? flight?",
            is_kind,
        ),
        Field(
            "departure_kinds",
            message("Departure kinds"),
            "departure kind attribute? type? allowed? flight?",
            "departure type? attribute? category? allowed? flight?",
            is_kind,
        ),
        Field(
            "kinds",
            message("Kinds, for arrivals and departures"),
            f"kind attribute? type? flag? flight? route? {_ABOUT},"
            f" international domestic attribute? type? flag? {_ABOUT}",
            f"type? attribute? category? flight? route? service? {_ABOUT}",
            is_kind,
        ),
        Field(
            "international", message("International (yes or no)"), f"international flag? {_ABOUT}"
        ),
        Field("domestic", message("Domestic (yes or no)"), f"domestic flag? {_ABOUT}"),
        Field("schengen", message("Schengen (yes or no)"), f"schengen flag? {_ABOUT}"),
        Field("airlines", message("Airlines"), f"airline assigned? {_ABOUT}"),
        Field("services", message("Services"), f"service type? flight? {_ABOUT}"),
        Field(
            "aircraft_types",
            message("Aircraft types"),
            "aircraft type allowed stand? gate?",
            f"aircraft type {_ABOUT}, aircraft {_ABOUT}, type allowed",
            _is_type_list,
            unless=lists_sizes,
        ),
        Field(
            "in_use",
            message("In use (yes or no)"),
            "active flag? stand? gate?, status stand? gate?",
        ),
        Field("terminal", message("Terminal"), "terminal, pier, terminal pier"),
        Field("taxi_lane", message("Taxi lane"), "lane"),
        Field(
            "walking_distance", message("Walking distance"), "walk distance? passengers?, distance"
        ),
    ),
    missing=needs("gate"),
    foreign=frozenset({"time", "date", "from", "end", "start", "other", "registration"}),
)
