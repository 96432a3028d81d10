import io
import json
import subprocess
import sys
from pathlib import Path

import pytest

from engine.options import Progress
from engine.result import Objective
from plans.solve_command import main
from plans.solve_command.progress import ProgressLine
from tests.reference import reference

MANAGE = Path(__file__).parents[3] / "manage.py"
GATES = "gate,size,contact\nA1,C,yes\nA2,E,yes\n"
FLIGHTS = """id,arrival_flight,aircraft_type,on_block,off_block
1,MU1,320,2026-03-02 08:00,2026-03-02 09:00
2,MU2,333,2026-03-02 08:30,2026-03-02 09:30
3,MU3,320,2026-03-02 09:10,2026-03-02 10:00
4,MU4,320,2026-03-03 09:10,2026-03-03 10:00
"""


@pytest.fixture
def solve(tmp_path, monkeypatch, capsys):
    """Each keyword is a file of that name. Gives the exit status, the output and the errors."""
    monkeypatch.chdir(tmp_path)

    def run(*options, gates=GATES, flights=FLIGHTS, **files):
        for name, content in {"gates": gates, "flights": flights, **files}.items():
            Path(name).write_bytes(content.encode())
        try:
            status = main(["gates", "flights", *options])
        except SystemExit as stop:
            status = stop.code
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def plan(solve):
    def run(*options, **files):
        status, output, errors = solve("--format", "json", *options, **files)
        assert (status, errors) == (0, "")
        return json.loads(output)

    return run


def gates_of(plan):
    return {assignment["id"]: assignment["gate"] for assignment in plan["assignments"]}


@pytest.mark.parametrize("method", ["optimal", "paper", "fifo"])
def test_a_day(plan, method):
    found = plan("--date", "2026-03-02", "--method", method)
    assert gates_of(found) == {"1": "A1", "2": "A2", "3": "A1"}
    assert found["assignments"][0]["start"] == "2026-03-02T08:00"


def test_the_table_gives_reasons_and_a_summary(solve):
    status, output, _ = solve("--buffer", "11")
    assert status == 0
    assert "Without a gate:" in output
    assert "3 of 4 flights on" in output


def test_a_zone_gives_offsets(plan):
    assert plan("--timezone", "Asia/Shanghai")["assignments"][0]["end"] == "2026-03-02T09:00+08:00"


def test_a_minimum_turnaround_for_one_size(plan):
    ends = {a["id"]: a["end"][-5:] for a in plan("--min-turnaround", "E=75,30")["assignments"]}
    assert (ends["1"], ends["2"]) == ("09:00", "09:45")


def test_closures_adjacency_and_preferences(plan):
    closed = plan("--closures", "c", c="gate,from,until\nA2,2026-03-02 08:00,2026-03-02 09:00")
    assert [item["id"] for item in closed["unassigned"]] == ["2"]
    assert (
        plan("--adjacency", "a", a="gate,from_size,other_gate\nA2,E,A1")["summary"]["placed"] == 3
    )
    wish = "subject,value,gates\nairline,MU,A2"
    assert gates_of(plan("--preferences", "p", p=wish))["4"] == "A2"


def test_only_a_pinned_gate_binds_and_the_files_own_plan_is_counted(plan):
    flights = "id,size,on_block,off_block,gate,pinned\n1,C,0800,0900,A2,yes\n2,C,0830,0930,A2,"
    found = plan(flights=flights)
    assert gates_of(found) == {"1": "A2", "2": "A1"}
    assert "Rules that it breaks: 1" in found["comparison"][0]


def test_pins_that_clash_are_refused(solve):
    flights = "id,size,on_block,off_block,gate,pinned\n1,C,0800,0900,A2,yes\n2,C,0830,0930,A2,yes"
    status, output, errors = solve(flights=flights)
    assert (status, output) == (2, "")
    assert "2 cannot be pinned to A2" in errors


def test_a_replan_keeps_frozen_flights(plan):
    gates, day = "gate\nA1\nA2", ("--date", "2026-03-02", "--timezone", "Asia/Shanghai")
    before = plan(*day, gates=gates)
    first = gates_of(before)["1"]
    later = FLIGHTS.replace("09:00\n", "09:45\n").replace("09:30\n", "08:50\n")
    options = (*day, "--previous", "p", "--freeze-until", "08:45")
    after = plan(*options, gates=gates, flights=later, p=json.dumps(before))
    assert (after["summary"]["moved"], gates_of(after)["1"]) == (1, first)
    assert [move["id"] for move in after["moves"]] == ["3"]


def test_a_replan_follows_nameless_flights_when_a_row_is_removed(plan):
    rows = ["on_block,off_block", "08:00,09:00", "08:30,10:00", "09:30,11:00"]
    gates, day = "gate\nA1\nA2", ("--date", "2026-03-02")
    before = plan(*day, gates=gates, flights="\n".join(rows))
    del rows[1]
    after = plan(
        *day, "--previous", "p", gates=gates, flights="\n".join(rows), p=json.dumps(before)
    )
    assert gates_of(after) == {"1": gates_of(before)["2"], "2": gates_of(before)["3"]}


def test_the_csv_plan_is_a_file_of_flights_that_gives_the_same_plan(solve):
    gates = "gate,contact\n007,yes\nR1,no"
    flights = "id,on_block,off_block\n=1,2026-03-02 06:00,20:00\n2,2026-03-02 12:00,13:00"
    options = ("--tow-after", "240", "--format", "csv")
    _, output, _ = solve(*options, gates=gates, flights=flights)
    assert "'=1" in output
    assert "tow_2_gate" in output
    assert solve(*options, gates=gates, flights=output)[1] == output


def test_advice(plan):
    assert any("A buffer of" in text for text in plan("--buffer", "15", "--advice")["advice"])


def test_ids_come_from_flight_numbers_and_cancelled_flights_take_no_gate(plan):
    flights = """Flight,STA,STD,Status
MU1,2026-03-02 08:00,09:00,
MU1,2026-03-03 08:00,09:00,
MU2,2026-03-03 10:00,11:00,
MU3,2026-03-03 12:00,13:00,Cancelled"""
    found = plan(gates="gate\nA1", flights=flights)
    assert list(gates_of(found)) == ["MU1-20260302", "MU1-20260303", "MU2"]
    assert "row 5: Cancelled flights take no gate" in found["warnings"][0]


def test_an_unknown_type_is_named_and_can_be_given_a_size(plan):
    flights = FLIGHTS.replace("333", "XYZ")
    assert "--aircraft-type 'XYZ=C'" in plan(flights=flights)["warnings"][0]
    assert gates_of(plan("--aircraft-type", "XYZ=E", flights=flights))["2"] == "A2"


def test_a_day_with_no_flights_says_what_the_file_covers(plan):
    assert "runs from 2026-03-02 to 2026-03-03" in plan("--date", "2026-04-01")["warnings"][0]


def test_the_faults_of_every_file_are_told_together(solve, plan):
    files = {"gates": GATES + "A3,huge,yes", "flights": FLIGHTS + "5,MU5,320,soon,0900"}
    status, output, errors = solve("--closures", "absent", **files)
    assert (status, output) == (2, "")
    for part in ("gates, row 4, column “size”, value “huge”", "flights, row 6", "absent cannot"):
        assert part in errors
    assert sum("Skipped" in text for text in plan("--skip-bad-rows", **files)["warnings"]) == 2


def test_a_question_names_the_option_that_answers_it(solve, plan):
    flights = "id,size,on_block,Bye\n1,C,02/03/2026 08:00,09:00"
    assert "--column 'HEADER=off_block'" in solve(flights=flights)[2]
    assert "--date-order" in solve("--column", "Bye=off_block", flights=flights)[2]
    found = plan("--column", "Bye=off_block", "--date-order", "dmy", flights=flights)
    assert found["assignments"][0]["end"] == "2026-03-02T09:00"


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("--buffer -5", "whole number"),
        ("--date 2026-02-30", "not a date"),
        ("--time-limit nan", "not a number"),
        ("--min-turnaround Q=5", "not a size"),
        ("--timezone Mars/Olympus", "not a time zone"),
        ("--encoding rot13", "not an encoding"),
        ("--aircraft-type X=huge", "not a size class"),
        ("--freeze-until 08:00", "needs --previous"),
        ("--previous gates", "is not a plan"),
        ("--previous p --freeze-until 08:00", "together with --date"),
        ("--previous p --freeze-until soon", "not a time"),
        ("--closures .", "cannot be opened"),
    ],
)
def test_bad_options(solve, options, cause):
    status, output, errors = solve(*options.split(), p='{"assignments": []}')
    assert (status, output) == (2, "")
    assert cause in errors


def test_progress_is_shown_on_a_terminal_and_then_cleared():
    terminal = io.StringIO()
    terminal.isatty = lambda: True
    with ProgressLine(terminal) as show:
        show(Progress(Objective.GATES_USED, 66, 65, 257, 3.2))
    assert terminal.getvalue() == "\r\x1b[K3 s, 257 placed; gates used 66 (bound 65)\r\x1b[K"


def test_solve_does_not_load_django(solve):
    solve()
    command = [sys.executable, "-X", "importtime", MANAGE, "solve", "gates", "flights"]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    assert "4 of 4 flights" in done.stdout
    assert "django" not in done.stderr


def test_pudongs_workbook_gives_a_plan_that_the_independent_checker_accepts(capsys):
    book, clean = reference("data/pudong/as-saved/InputData.xlsx"), reference("data/pudong")
    day = ["--date", "2018-01-20", "--buffer", "45"]
    assert main([str(book), str(book), *day, "--exact-size", "--format", "json"]) == 0
    checker = [
        sys.executable,
        reference("check_plan.py"),
        clean / "gates.csv",
        clean / "flights.csv",
    ]
    checked = subprocess.run(
        [*checker, *day], input=capsys.readouterr().out, capture_output=True, text=True
    )
    assert checked.returncode == 0, checked.stdout
    figures = json.loads(checked.stdout)
    assert (figures["flights"], figures["placed"], figures["gates_used"]) == (305, 257, 66)
