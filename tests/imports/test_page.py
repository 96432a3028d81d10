import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from flights.models import AircraftType, Flight
from gates.models import Gate
from imports import services
from tests.factories import at, make_gate, run_jobs
from tests.pages import filled_in, logged_in, submit, text_of

NEW = "/airports/PVG/import/"


@pytest.fixture
def desk(planner):
    return logged_in(planner)


def upload(desk, kind, text):
    file = SimpleUploadedFile(f"{kind}.csv", text.encode())
    return desk.post(NEW, {"kind": kind, "file": file}).url


def change(desk, path, **fields):
    submit(desk, path, "header_row", **fields)
    return desk.get(path).context["summary"]


def confirm(desk, path, **fields):
    return change(desk, path, confirm="", **fields)


def test_nothing_is_stored_until_it_is_confirmed(desk, airport):
    path = desk.post(NEW, {"kind": "gates", "pasted": "机位\t机型\r\n101\tC\r\n"}).url
    assert desk.get(path).context["summary"].added == 1
    assert not Gate.objects.exists()
    confirm(desk, path)
    assert Gate.objects.get().name == "101"
    assert airport.uploads.get().content == b""
    assert airport.events.last().action == "import.completed"


def test_every_fault_is_listed_and_bad_rows_can_be_left_out(desk):
    path = upload(desk, "gates", "gate,max_wingspan\nA1,36\nA2,<wide>\nA1,36")
    page = text_of(desk.get(path))
    assert "&lt;wide&gt;" in page
    assert "already in row 2" in page
    assert "Confirm the import" not in page
    assert confirm(desk, path).faults
    assert change(desk, path, skip_bad_rows="on").skipped == 2
    confirm(desk, path)
    assert Gate.objects.count() == 1


def test_columns_and_date_order_are_asked_once_and_remembered(desk, airport):
    file = "Here,Gone,Code\n{0}/03/2026 08:00,{0}/03/2026 09:00,X"
    path = upload(desk, "flights", file.format("02"))
    summary = change(desk, path, column_0="on_block", column_1="off_block")
    assert [question.option for question in summary.questions] == ["date_order"]
    change(desk, path, date_order="dmy")
    confirm(desk, path)
    assert Flight.objects.get().on_block == at(airport, "08:00")

    assert str(confirm(desk, upload(desk, "flights", file.format("04"))).period[0]) == "2026-03-04"
    assert Flight.objects.count() == 2


def test_an_unknown_word_is_given_a_meaning(desk):
    path = upload(desk, "gates", "gate,size\nA1,Jumbo")
    change(desk, path, answer_0="E")
    confirm(desk, path)
    assert Gate.objects.get().size == "E"


def test_an_unknown_type_is_asked_about_once(desk, airport):
    make_gate(airport, "A1", size="C")
    file = "id,on_block,off_block,aircraft_type\nF1,2026-03-02 08:00,2026-03-02 09:00,QQQ"
    path = upload(desk, "flights", file)
    assert change(desk, path, size_0="C").unknown_types == {"QQQ": 1}
    assert not AircraftType.objects.exists()
    confirm(desk, path)
    assert AircraftType.objects.values_list("code", "size").get() == ("QQQ", "C")
    assert not desk.get(upload(desk, "flights", file)).context["summary"].unknown_types


def test_edited_choices_are_previewed_before_they_are_imported(desk):
    confirm(desk, upload(desk, "gates", "gate,terminal\nA1,T1"), column_1="taxi_lane")
    assert not Gate.objects.exists()


def test_a_preview_that_is_out_of_date_is_shown_again_and_not_stored(desk, airport):
    path = upload(desk, "gates", "gate,size\nA1,C")
    make_gate(airport, "A1", size="E")
    summary = confirm(desk, path)
    assert (summary.outdated, summary.changed, Gate.objects.get().size) == (True, 1, "E")


def test_a_double_click_imports_once(desk, airport):
    path = upload(desk, "gates", "gate\nA1")
    fields = filled_in(desk.get(path), "header_row") | {"confirm": ""}
    for _ in range(2):
        desk.post(path, fields)
    assert airport.events.filter(action="import.completed").count() == 1


def test_a_large_file_goes_through_the_worker(desk, monkeypatch):
    monkeypatch.setattr(services, "_RUN_AT_ONCE_BYTES", 0)
    path = upload(desk, "gates", "gate\nA1")
    assert "Waiting for a free worker" in text_of(desk.get(path))
    run_jobs()
    assert desk.get(f"{path}progress/")["HX-Refresh"] == "true"
    submit(desk, path, "header_row", confirm="")
    assert not Gate.objects.exists()
    run_jobs()
    assert Gate.objects.exists()


def test_someone_who_is_removed_while_their_file_waits_imports_nothing(desk, planner, monkeypatch):
    path = upload(desk, "gates", "gate\nA1")
    monkeypatch.setattr(services, "_RUN_AT_ONCE_BYTES", 0)
    submit(desk, path, "header_row", confirm="")
    planner.memberships.all().delete()
    run_jobs()
    assert not Gate.objects.exists()


def test_a_discarded_file_is_gone(desk, airport):
    desk.post(upload(desk, "gates", "gate\nA1") + "discard/")
    assert not airport.uploads.exists()
