from playwright.sync_api import expect

from flights.models import Flight
from gates.models import Gate
from tests.reference import reference


def test_brussels_as_saved_comes_in_through_the_mapping_page(page_of, planner):
    page = page_of(planner)

    def preview(kind):
        page.goto(f"/airports/PVG/import/?kind={kind}")
        path = reference("data", "brussels", "as-saved", f"{kind}.csv")
        page.get_by_label("File", exact=True).set_input_files(path)
        page.get_by_role("button", name="Preview").click()

    def confirm():
        page.get_by_role("button", name="Update the preview").first.click()
        page.get_by_role("button", name="Confirm the import").click()
        expect(page.get_by_text("The file was imported.")).to_be_visible()

    preview("gates")
    for value in ("2", "-1"):
        page.get_by_label(f"read “{value}” as").select_option("D I")
    page.get_by_label("Max length (m)").select_option("size")
    confirm()
    assert Gate.objects.values_list("size", "max_length").get(name="140") == ("C", None)

    preview("flights")
    page.get_by_label("Day, if the file has only times").fill("2024-06-01")
    confirm()
    assert Flight.objects.count() == 171
    assert not Flight.objects.filter(arrival_flight__contains="/").exists()
