"""The board as its user handles it."""

from playwright.sync_api import expect


class Board:
    def __init__(self, page, path=None):
        self.page = page
        if path:
            page.goto(path)
        self.root = page.locator("#board[data-state=ready]")
        self.root.evaluate("board => board.scrollIntoView()")
        self.notice = self.part("notice")
        self.panel = self.part("panel")
        self.tray = self.part("tray")

    def part(self, name):
        return self.root.locator(f"[data-part={name}]")

    def row(self, gate):
        return self.root.get_by_role("group", name=f"Gate {gate}", exact=True)

    def flight(self, flight_id, within=None):
        return (within or self.root).locator(f'[data-flight="{flight_id}"]')

    def expect_on(self, flight_id, gate):
        """None is the tray."""
        expect(self.flight(flight_id, self.row(gate) if gate else self.tray)).to_be_visible()

    def lift(self, bar):
        """Press on it and begin to drag."""
        bar.hover()
        x, y = centre(bar)
        self.page.mouse.down()
        self.page.mouse.move(x + 8, y)
        self._x = x

    def carry_to(self, gate):
        _, y = centre(self.row(gate) if gate else self.tray)
        self.page.mouse.move(self._x, y, steps=4)

    def drag(self, flight_id, gate):
        self.lift(self.flight(flight_id))
        self.carry_to(gate)
        self.page.mouse.up()

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def expect_free(self, *gates):
        """That just these gates are lit."""
        expect(self.root.locator("[data-answer=free] .board-gate-name")).to_have_text(list(gates))


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
