import json

from gates.models import Gate
from tests.api.calling import PVG, answer, listed, refused, upload, wrong_fields

GATES = "gate,size,note\nA1,C,x\nA2,E,y\n"
FLIGHTS = """id,on_block,off_block
F1,2026-03-02 08:00,2026-03-02 09:00
F2,soon,2026-03-02 09:00
F3,2026-03-02 10:00,2026-03-02 09:00
"""


def test_importing_a_file_twice_changes_nothing(api):
    first, second = (answer(upload(api, "gates", GATES)) for _ in range(2))
    assert (first["added"], first["unused_columns"]) == (2, ["note"])
    assert (second["added"], second["changed"], second["unchanged"]) == (0, 0, 2)


def test_a_400_lists_every_fault_and_stores_nothing(api):
    body = answer(upload(api, "flights", FLIGHTS), 400)
    assert "2 faults" in body["detail"]
    assert [cause["row"] for cause in body["errors"]] == [3, 4]
    assert body["errors"][0].items() >= {"column": "on_block", "value": "soon"}.items()
    assert listed(api, f"{PVG}/flights/") == []


def test_bad_rows_that_are_skipped_are_still_listed(api):
    summary = answer(upload(api, "flights", FLIGHTS, skip_bad_rows=True))
    assert (summary["added"], [fault["row"] for fault in summary["faults"]]) == (1, [3, 4])


def test_a_dry_run_stores_nothing(api):
    assert answer(upload(api, "gates", GATES, dry_run=True))["added"] == 2
    assert not Gate.objects.exists()


def test_the_readers_options_are_taken_by_name(api):
    options = {"date": "2026-03-02", "timezone": "UTC"}
    columns = json.dumps({"on_block": "Here", "off_block": "Gone"})
    answer(upload(api, "flights", "id,Here,Gone\nF1,01:00,02:00\n", columns=columns, **options))
    assert listed(api, f"{PVG}/flights/", "on_block") == ["2026-03-02T09:00+08:00"]


def test_closures_and_adjacency_are_imported(api, day):
    answer(upload(api, "closures", "gate,from,until\nA1,2026-03-02 08:00,2026-03-02 12:00\n"))
    answer(upload(api, "adjacency", "gate,from_size,other_gate,other_from_size\nW1,E,A2,C\n"))
    assert listed(api, f"{PVG}/closures/", "until") == ["2026-03-02T12:00+08:00"]
    assert listed(api, f"{PVG}/adjacency/", "other_gate") == ["A2"]


def test_a_missing_file_or_a_wrong_option_is_named(api):
    response = api.post(f"{PVG}/gates/import/", {"skip": "yes"}, format="multipart")
    assert wrong_fields(response) == {"file", "skip"}
    assert wrong_fields(api.post(f"{PVG}/gates/import/", {})) == {"file"}
    assert wrong_fields(upload(api, "gates", GATES, columns="{")) == {"columns"}
    assert "rot13" in str(answer(upload(api, "gates", GATES, encoding="rot13"), 400))


def test_what_is_not_a_table_is_refused(api):
    for content in (b"", b"PK\x03\x04 not a workbook", bytes(range(256))):
        assert refused(upload(api, "flights", content))


def test_a_viewer_imports_nothing(as_viewer):
    assert refused(upload(as_viewer, "gates", GATES), 403)
