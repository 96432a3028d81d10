"""The columns of a file of flights, whether its rows are stays or movements."""

import re
from collections.abc import Collection

from airportops.tables.fields import Field, Schema
from airportops.tables.kinds import is_kind
from airportops.tables.sizes import is_size
from airportops.tables.times.stamps import is_date, is_time
from engine.messages import Message, message
from flights.aircraft import TypeTable
from flights.reading import words

TIMES = ("on_block", "off_block", "time")
ACTUAL_TIMES = ("actual_on_block", "actual_off_block", "actual_time")
DATES = ("date", "arrival_date", "departure_date")
PERIOD = ("valid_from", "valid_until")
TOWS = (("tow_1_time", "tow_1_gate"), ("tow_2_time", "tow_2_gate"))


def _is_type(text: str) -> bool:
    return bool(TypeTable().lookup(text.partition("(")[0]))


def _is_service(text: str) -> bool:
    return bool(
        re.search(
            r"^[CFGJP]$|pax|passenger|cargo|freight|charter|正班|加班|包机|[客货]", text, re.I
        )
    )


def _holds_a_moment(text: str) -> bool:
    return is_time(text) or is_date(text)


def _block_time(name: str, label: Message, side: str, *others: str) -> Field:
    """Scheduled times come before estimates, and times at the gate before those on the runway."""
    headers = (
        f"{side} planned time date?",
        f"{side} time date? stand? gate? flight?",
        f"{side} planned time date? stand? gate? flight? runway?",
        f"{side} estimated time date? stand? gate?",
        f"{side} estimated? time date? runway",
    )
    doubtful = (
        f"{side} planned? date? runway?",
        f"{side} estimated runway?",
        *(f"{other} time? date? planned? stand? gate?" for other in others),
    )
    return Field(name, label, ",".join(headers), ",".join(doubtful), is_time)


def _actual_time(name: str, label: Message, side: str) -> Field:
    headers = f"{side} actual time date? stand? gate?, {side} actual time date? runway"
    return Field(name, label, headers, f"{side} actual runway?", is_time)


def _date(name: str, label: Message, side: str) -> Field:
    about = f"{side} planned? flight? operating? runway?"
    return Field(name, label, "", f"date time? {about}, day {about}", is_date)


def _period(name: str, label: Message, *ends: str) -> Field:
    return Field(name, label, "", ",".join(f"{end} valid? date?" for end in ends), is_date)


def _number(name: str, label: Message, side: str) -> Field:
    headers = f"{side} flight id?, {side} callsign"
    return Field(name, label, headers, side, words.is_flight_number)


def _kind(name: str, label: Message, side: str) -> Field:
    about = f"{side} type? attribute? category? flight? route?"
    return Field(name, label, f"kind flag? {about}", about, is_kind)


_TIMES = (
    # These come first, or "STA date" would be taken for the time.
    _date("date", message("Date"), ""),
    _date("arrival_date", message("Arrival date"), "arrival"),
    _date("departure_date", message("Departure date"), "departure"),
    _block_time("on_block", message("On-block"), "arrival", "start", "from"),
    _block_time("off_block", message("Off-block"), "departure", "end", "to"),
    Field(
        "time",
        message("Time of a movement"),
        "time planned date? direction? movement?, time date? direction? movement? flight?,"
        " arrival departure time planned? runway?, time estimated date?",
        "planned date?",
        is_time,
    ),
    Field(
        "direction",
        message("Arrival or departure"),
        "direction flag? type? movement? flight? attribute? category?,"
        " arrival departure flag? type? runway?",
        "movement? type? category? flight? attribute? kind? flag?",
        words.is_direction,
    ),
    Field("weekdays", message("Days of the week"), "weekdays operating?"),
    _period("valid_from", message("Valid from"), "from", "start"),
    _period("valid_until", message("Valid until"), "to", "end"),
    _actual_time("actual_on_block", message("Actual on-block"), "arrival"),
    _actual_time("actual_off_block", message("Actual off-block"), "departure"),
    _actual_time("actual_time", message("Actual time of a movement"), ""),
)
_FLIGHT = (
    Field("id", message("Id"), "id stay? aircraft? movement?, stay number, id flight"),
    _number("arrival_flight", message("Arrival flight"), "arrival"),
    _number("departure_flight", message("Departure flight"), "departure"),
    Field(
        "flight",
        message("Flight"),
        "flight number, flight, flight direction, flight arrival departure, callsign",
    ),
    Field("row", message("Row number"), "row flight?", "number, flight", str.isdigit),
    Field("airline", message("Airline"), "airline, airline arrival, airline departure"),
    _kind("arrival_kind", message("Arrival kind"), "arrival"),
    _kind("departure_kind", message("Departure kind"), "departure"),
    _kind("kind", message("Kind, for arrival and departure"), ""),
    Field("international", message("International (yes or no)"), "international flag? flight?"),
    Field("schengen", message("Schengen (yes or no)"), "schengen flag? flight?"),
    Field(
        "service",
        message("Service"),
        "service type? attribute? flight? arrival?, service type? departure",
        "flight type? attribute? category?",
        _is_service,
    ),
    Field("passengers", message("Passengers"), "passengers total? arrival?"),
    Field("departure_passengers", message("Departing passengers"), "passengers total? departure"),
    Field(
        "origin",
        message("Origin"),
        "origin airport? arrival?, from airport? arrival?, departure airport runway?",
        unless=_holds_a_moment,
    ),
    Field(
        "destination",
        message("Destination"),
        "destination airport? departure?, to airport? departure?, arrival airport runway?",
        unless=_holds_a_moment,
    ),
    Field("place", message("Origin or destination"), "origin destination, from to, airport, route"),
    Field("onward", message("Onward flight"), "onward flight? departure?"),
)
_AIRCRAFT = (
    Field(
        "registration",
        message("Registration"),
        "registration aircraft? arrival?, aircraft id? number",
        unless=_is_type,
    ),
    Field(
        "departure_registration",
        message("Registration on departure"),
        "registration aircraft? departure",
    ),
    Field(
        "aircraft_type",
        message("Aircraft type"),
        "aircraft type planned? actual? operating? arrival?",
        "aircraft? type? arrival?",
        _is_type,
        unless=is_size,
    ),
    Field(
        "departure_aircraft_type",
        message("Aircraft type on departure"),
        "",
        "departure aircraft? type?",
        _is_type,
    ),
    Field(
        "size",
        message("Size"),
        "size aircraft? type? category? arrival? departure?, faa aircraft? category?,"
        " wingspan aircraft?",
        "category aircraft? type?, aircraft? type?",
        is_size,
    ),
)
_STATE = (
    Field("cancelled", message("Cancelled (yes or no)"), "cancelled flag? flight?"),
    Field("status", message("Status"), "status flight? arrival? operating?"),
    Field("departure_status", message("Departure's status"), "status flight? departure"),
    Field("remark", message("Remark"), "remark arrival? departure?, reason"),
    Field("codeshare", message("Codeshare"), "codeshare flag? flight? status? type?"),
    Field("operated_as", message("Operating flight"), "operating flight? airline?"),
    Field("link", message("How it was linked"), "linkage", unless=words.is_flight_number),
    Field(
        "gate",
        message("Gate"),
        "stand assigned? planned? arrival?, stand departure,"
        " gate stand? assigned? planned? arrival?, gate departure",
        named=False,
    ),
    Field("pinned", message("Pinned"), "pinned flag? stand? gate?"),
    Field("tow_1_time", message("Time of the first tow"), "tow time 1?"),
    Field("tow_1_gate", message("Gate after the first tow"), "tow gate 1? to?, tow stand 1? to?"),
    Field("tow_2_time", message("Time of the second tow"), "tow time 2"),
    Field("tow_2_gate", message("Gate after the second tow"), "tow gate 2 to?, tow stand 2 to?"),
)


def _missing(found: Collection[str]) -> list[str]:
    """One time will do for a list of arrivals or of departures; `layouts` checks that it is one."""
    times = [name for name in TIMES if name in found]
    if times and len(found) > 1:
        return []
    if "direction" in found:
        return ["time"]
    return [name for name in ("on_block", "off_block") if name not in found]


def _is_half(found: Collection[str]) -> bool:
    return "direction" not in found and not ("on_block" in found and "off_block" in found)


FLIGHTS = Schema((*_TIMES, *_FLIGHT, *_AIRCRAFT, *_STATE), _missing, is_half=_is_half)
