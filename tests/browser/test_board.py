import pytest
from playwright.sync_api import expect

from tests.browser.board import Board
from tests.browser.checks import serious_findings
from tests.factories import make_flight, make_gate
from tests.plans.steps import gates_of, generated, reloaded, submitted


@pytest.fixture
def draft(transactional_db, airport, planner):
    """`a` on G1 and `b` on G2 are on the ground together; G3 is free, and G4 too small."""
    for name, size in (("G1", "C"), ("G2", "C"), ("G3", "E"), ("G4", "B")):
        make_gate(airport, name, size=size)
    make_flight(airport, "a", "08:00", "11:00", size="C", arrival_flight="MU101")
    make_flight(airport, "b", "08:30", "12:00", size="C", arrival_flight="CA202")
    plan = generated(planner, airport, method="fifo")
    assert gates_of(plan) == {"a": "G1", "b": "G2"}
    return plan


@pytest.fixture
def board(page_of, planner, draft):
    return Board(page_of(planner), draft.get_absolute_url())


def test_dragging_lights_the_gates_that_take_a_flight_and_moves_it(board, draft):
    board.lift(board.flight("a"))
    board.expect_free("G3")
    board.carry_to("G3")
    board.page.mouse.up()
    board.expect_on("a", "G3")
    expect(board.part("undo")).to_be_enabled()
    assert gates_of(draft)["a"] == "G3"
    board.part("undo").click()
    board.expect_on("a", "G1")


@pytest.mark.parametrize(("gate", "cause"), [("G2", "CA202"), ("G4", "size")])
def test_a_refused_move_names_its_cause_and_changes_nothing(board, draft, gate, cause):
    board.drag("a", gate)
    expect(board.notice).to_contain_text(cause)
    board.expect_on("a", "G1")
    assert reloaded(draft).revision == draft.revision


def test_a_clash_offers_a_swap(board, draft):
    board.drag("a", "G2")
    board.part("notice-offer").get_by_role("button").click()
    board.expect_on("b", "G1")
    assert gates_of(draft) == {"a": "G2", "b": "G1"}


def test_the_keyboard_moves_pins_and_unassigns(board, draft):
    board.flight("a").focus()
    board.press("m")
    board.expect_free("G3")
    board.press("ArrowRight", "Enter")
    board.expect_on("a", "G3")
    expect(board.part("undo")).to_be_enabled()
    board.press("p")
    expect(board.flight("a").locator(".board-icon-pin")).to_be_attached()
    board.flight("b").focus()
    board.press("Delete")
    board.expect_on("b", None)
    expect(board.page.locator("#plan-head")).to_contain_text("1 of 2")
    assert [pin.flight for pin in reloaded(draft).pins] == ["a"]


def test_the_lists_below_catch_up_when_they_come_into_view(board):
    board.drag("a", None)
    board.expect_on("a", None)
    board.page.locator("#plan-details").scroll_into_view_if_needed()
    expect(board.page.locator("#unassigned")).to_contain_text("MU101")


def test_the_panel_says_why_and_offers_the_other_gates(board):
    board.flight("a").click()
    expect(board.panel).to_contain_text("Why it is here")
    assert not serious_findings(board.page)
    board.panel.get_by_role("button", name="G3").click()
    board.expect_on("a", "G3")


def test_an_open_board_notices_a_colleagues_move(board, draft, page_of, supervisor):
    Board(page_of(supervisor), draft.get_absolute_url()).drag("b", "G3")
    board.page.bring_to_front()
    board.expect_on("b", "G3")
    expect(board.notice).to_contain_text("supervisor")


def test_the_later_of_two_moves_to_one_gate_is_told_what_changed(board, draft, page_of, supervisor):
    board.page.route("**/board/changes/**", lambda route: route.fulfill(status=204))
    other = Board(page_of(supervisor), draft.get_absolute_url())
    other.drag("b", "G3")
    expect(other.part("undo")).to_be_enabled()
    board.drag("a", "G3")
    expect(board.notice).to_contain_text("supervisor")
    assert gates_of(draft) == {"a": "G1", "b": "G3"}


def test_a_submitted_plan_cannot_be_dragged(page_of, planner, draft):
    board = Board(page_of(planner), submitted(planner, draft).get_absolute_url())
    expect(board.root.get_by_text("Read only")).to_be_visible()
    board.drag("a", "G3")
    board.expect_on("a", "G1")


def test_search_finds_a_flight(board):
    board.part("search").fill("ca202")
    expect(board.part("found")).to_contain_text("1")
