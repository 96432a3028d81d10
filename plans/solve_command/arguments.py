"""The command line."""

import re
from argparse import ArgumentParser, ArgumentTypeError, Namespace
from datetime import date

from airportops.tables.limits import YEARS
from engine.options import Goal, Method
from engine.sizes import RANK

_MOST_MINUTES = 100_000
_MOST_SECONDS = 86_400


def parse(argv: list[str]) -> Namespace:
    """Ends the program with status 2 if an argument is wrong."""
    parser = ArgumentParser(
        prog="airportops solve",
        description="Assign flights to gates, from files. Needs no database or server.",
        allow_abbrev=False,
    )
    parser.add_argument("gates", metavar="GATES", help="a CSV file or workbook of gates")
    parser.add_argument("flights", metavar="FLIGHTS", help="stays, movements or SSIM")
    for add_group in (_add_day, _add_rules, _add_method, _add_reading):
        add_group(parser)
    arguments = parser.parse_args(argv)
    if arguments.freeze_until and not arguments.previous:
        parser.error("--freeze-until needs --previous")
    return arguments


def _add_day(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("what to plan").add_argument
    add("--date", type=_date, metavar="YYYY-MM-DD", help="the day; default: the whole file")
    add("--airport", default="", metavar="CODE", help="for a file of several airports")
    add("--timezone", default="", metavar="NAME", help="the airport's, such as Asia/Shanghai")
    add("--previous", metavar="PLAN.json", help="replan, moving as few flights as possible")
    add("--freeze-until", metavar="TIME", help="flights on block by then keep their gates")


def _add_rules(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("rules").add_argument
    add("--buffer", type=_minutes, default=10, metavar="MIN", help="least gap on a gate (10)")
    add("--min-turnaround", type=_turnarounds, default={}, metavar="MIN", help="or C=45,E=75")
    add("--exact-size", action="store_true", help="keep narrow-bodies off wide gates")
    add("--closures", metavar="FILE", help="periods in which gates are closed")
    add("--adjacency", metavar="FILE", help="gates that shut their neighbours")
    add("--preferences", metavar="FILE", help="terminals and gates to prefer or avoid")
    add("--lane-gap", type=_minutes, default=0, metavar="MIN", help="between moves on a taxi lane")
    add("--tow-after", type=_minutes, metavar="MIN", help="a stay this long may be towed")


def _add_method(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("method and output").add_argument
    add("--method", choices=[method.value for method in Method], default=Method.OPTIMAL)
    add("--goal", choices=[goal.value for goal in Goal], default=Goal.FEWEST_GATES)
    add("--time-limit", type=_seconds, default=30.0, metavar="SECONDS", help="default 30")
    add("--advice", action="store_true", help="say which gate or buffer would place more")
    add("--format", choices=["table", "csv", "json"], default="table")


def _add_reading(parser: ArgumentParser) -> None:
    add = parser.add_argument_group("reading the files").add_argument
    add("--skip-bad-rows", action="store_true", help="plan the good rows, and list the others")
    add("--date-order", choices=["dmy", "mdy", "ymd"], default="")
    add("--times-in", default="", metavar="ZONE", help="the files' zone, if not the airport's")
    add("--encoding", default="", metavar="NAME", help="such as gb18030 or cp1252")
    add("--separator", default="", metavar="CHARACTER", help="between the flights' cells")
    add("--sheet", default="", metavar="NAME", help="of the flights; * for all")
    add("--gates-sheet", default="", metavar="NAME", help="of the gates")
    add("--header-row", type=_minutes, metavar="ROW", help="of the flights; 0 for none")
    add("--default-stay", type=_stay, default=60, metavar="MIN", help="of a lone movement (60)")
    for name, metavar, text in (
        ("--column", "HEADER=FIELD", "what a column of flights holds; HEADER= for nothing"),
        ("--gates-column", "HEADER=FIELD", "the same for a column of gates"),
        ("--meaning", "FIELD:VALUE=OTHER", "read a value as another, such as contact:2=no"),
        ("--aircraft-type", "CODE=SIZE", "the size of a type that is not known"),
    ):
        add(name, type=_pair, action="append", default=[], metavar=metavar, help=text)


def _date(text: str) -> date:
    try:
        if (day := date.fromisoformat(text)).year in YEARS:
            return day
    except ValueError:
        pass
    raise ArgumentTypeError(f"{text!r} is not a date such as 2026-03-02")


def _minutes(text: str) -> int:
    if not re.fullmatch(r"[0-9]{1,6}", text.strip()) or int(text) > _MOST_MINUTES:
        raise ArgumentTypeError(f"{text!r} is not a whole number from 0 to {_MOST_MINUTES}")
    return int(text)


def _stay(text: str) -> int:
    if not (minutes := _minutes(text)):
        raise ArgumentTypeError("a stay lasts at least a minute")
    return minutes


def _seconds(text: str) -> float:
    if not re.fullmatch(r"[0-9]*\.?[0-9]+", text) or not 0 < float(text) <= _MOST_SECONDS:
        raise ArgumentTypeError(f"{text!r} is not a number above 0 and up to {_MOST_SECONDS}")
    return float(text)


def _turnarounds(text: str) -> dict[str, int]:
    """A figure with no size serves every size that has none."""
    minutes = {}
    for part in text.split(","):
        size, _, figure = part.upper().replace(" ", "").rpartition("=")
        if size and size not in RANK:
            raise ArgumentTypeError(f"{size!r} is not a size: use A to F, or S, M or L")
        minutes[size] = _minutes(figure)
    return minutes


def _pair(text: str) -> tuple[str, str]:
    name, equals, value = text.rpartition("=")
    if not (name and equals):
        raise ArgumentTypeError(f"{text!r} needs the form NAME=VALUE")
    return name.strip(), value.strip()
