"""A planner and a supervisor go through their day on a real site, with its real worker."""

import pytest
from playwright.sync_api import expect

from tests.browser.board import Board
from tests.browser.checks import serious_findings, sideways_scroll
from tests.system.site import PASSWORD, Site

GATES = "机位,机型,航站楼\n101,C,T1\n102,C,T1\n103,E,T2\n104,E,T2".encode("gbk")
FLIGHTS = """Arr flight\tDep flight\tA/C type\tSTA\tSTD
MU101\tMU102\t320\t0800\t{}
CA201\tCA202\t738\t0830\t1200
CZ301\tCZ302\t77W\t0900\t1300
MU401\tMU402\t320\t1130\t1400
EK501\tEK502\t388\t1500\t1800
"""
DAY = "2026-03-02"
PHONE = {"width": 375, "height": 740}
PAGES = (
    "flights flights/1 flights/1/relink flights/1/delete aircraft-types gates gates/1 closures"
    " closures/add adjacency adjacency/split-stand preferences preferences/add plans plans/new"
    " batches/new compare trends history import import/2"
)
PLAN_PAGES = "review replan demand slices graph history"
ADMIN_PAGES = "airports/add airports/XYZ/members users users/1 history"


@pytest.fixture(scope="module")
def site():
    with Site() as site:
        site.add_airport("XYZ", "Asia/Shanghai")
        site.serve()
        yield site


@pytest.fixture
def log_in(site, new_page):
    def open_as(username, **options):
        page = new_page(site.url, **options)
        page.goto("/")
        page.locator("[name=username]").fill(username)
        page.locator("[name=password]").fill(PASSWORD)
        page.keyboard.press("Enter")
        page.wait_for_url(lambda url: "login" not in url)
        return page

    return open_as


def press(page, name):
    buttons = page.locator("main :is(a, button, summary):visible")
    buttons.get_by_text(name, exact=True).first.click()


def paste_flights(page, first_off_block):
    page.goto("/airports/XYZ/import/?kind=flights")
    page.get_by_label("Or paste").fill(FLIGHTS.format(first_off_block))
    press(page, "Preview")
    page.get_by_label("Day, if the file has only times").fill(DAY)
    assert not serious_findings(page)
    press(page, "Update the preview")
    press(page, "Confirm the import")
    expect(page.get_by_text("The file was imported.")).to_be_visible()


def submit(page):
    press(page, "Submit…")
    press(page, "Submit for approval")
    expect(page.locator("h1")).to_contain_text("Submitted")


def decide(page, decision, comment):
    page.goto("/")
    press(page, "Review")
    page.get_by_label("Comment").fill(comment)
    press(page, decision)


def plan_the_day(page):
    press(page, "Import gates")
    file = {"name": "机位.csv", "mimeType": "text/csv", "buffer": GATES}
    page.get_by_label("File", exact=True).set_input_files(file)
    press(page, "Preview")
    press(page, "Confirm the import")
    expect(page.get_by_text("The file was imported.")).to_be_visible()
    paste_flights(page, "1100")
    press(page, "Generate a plan")
    press(page, "Generate")
    expect(page.locator("#verdict")).to_have_text("Proven optimal")
    expect(page.locator("#plan-head")).to_contain_text("4 of 5")
    Board(page).expect_on("EK501-20260302", None)


def move_to_a_free_gate(page):
    board = Board(page)
    board.lift(board.flight("CA201-20260302"))
    free = board.root.locator("[data-answer=free] .board-gate-name").first.inner_text()
    board.carry_to(free)
    page.mouse.up()
    board.expect_on("CA201-20260302", free)
    expect(board.part("undo")).to_be_enabled()


def look_at_every_page(page, paths):
    findings = []
    for path in paths:
        assert page.goto(path).ok
        if page.locator("#board").count():
            Board(page)
        findings += serious_findings(page)
        findings += [f"{path} scrolls sideways"] if sideways_scroll(page) else []
    assert not findings


def test_from_an_empty_airport_to_a_replanned_day(log_in):
    planner, supervisor = log_in("planner"), log_in("supervisor")
    plan_the_day(planner)
    submit(planner)
    decide(supervisor, "Reject", "Move CA201")
    planner.reload()
    press(planner, "Copy to a new draft")
    expect(planner.locator("h1")).to_contain_text("version 2")
    move_to_a_free_gate(planner)
    planner.reload()
    submit(planner)
    decide(supervisor, "Approve", "EK501 diverts")
    expect(supervisor.locator("h1")).to_contain_text("Approved")
    press(supervisor, "Export")
    with supervisor.expect_download() as download:
        press(supervisor, "PDF, for printing")
    assert download.value.suggested_filename == f"XYZ-{DAY}-v2.pdf"

    paste_flights(planner, "1145")
    planner.goto("/plans/2/")
    press(planner, "New version")
    press(planner, "Replan, moving the fewest flights")
    planner.get_by_role("button", name="Replan", exact=True).click()
    expect(planner.locator("#plan-head")).to_contain_text("Flights moved")
    submit(planner)
    decide(supervisor, "Approve", "As before")

    paths = ["/", "/notifications/", "/account/", "/plans/3/", f"/airports/XYZ/today/?date={DAY}"]
    paths += [f"/airports/XYZ/{page}/" for page in PAGES.split()]
    paths += [f"/plans/3/{page}/" for page in PLAN_PAGES.split()]
    look_at_every_page(planner, paths)
    at_night = log_in("planner", viewport=PHONE, locale="zh-CN", color_scheme="dark")
    look_at_every_page(at_night, paths)


def test_the_administrators_pages_and_the_api_reference(log_in):
    page = log_in("admin")
    look_at_every_page(page, ["/admin/", *(f"/admin/{name}/" for name in ADMIN_PAGES.split())])
    page.goto("/api/v1/docs/")
    expect(page.get_by_text("/api/v1/airports/", exact=True).first).to_be_visible()
