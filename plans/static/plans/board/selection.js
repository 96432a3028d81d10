// The chosen flight: its outline, the band that shows its time on every gate, its tows, and focus.
import { element } from "./dom.js";

export class Selection {
  #board;
  #rows;
  #viewport;
  #filters;
  // Tab stops once in the rows and once in the tray; the arrow keys do the rest.
  #tabStops = new Map();

  constructor(board, rows, viewport, filters) {
    this.#board = board;
    this.#rows = rows;
    this.#viewport = viewport;
    this.#filters = filters;
    board.on("select", () => this.draw());
    board.on("rows", () => this.draw());
    board.root.addEventListener("focusin", ({ target }) => {
      if (board.itemAt(target)) this.#setTabStop(board.itemAt(target));
    });
    this.draw();
  }

  choose(item) {
    this.#board.select(item);
    this.reveal(item);
  }

  reveal(item) {
    const row = this.#rows.all.get(item.gate);
    if (row) {
      this.revealRow(row);
    } else {
      this.#board.nodes.get(item.key).scrollIntoView({ block: "nearest", inline: "nearest" });
    }
    this.#viewport.showPeriod(item);
  }

  revealRow(row) {
    this.#filters.uncover(row);
    this.#viewport.showRow(row);
  }

  focus(item) {
    this.#board.nodes.get(item.key).focus({ preventScroll: true });
  }

  showBand(item) {
    const band = this.#board.part("band");
    band.hidden = !item;
    if (item) this.#board.timeline.place(band, item);
  }

  draw() {
    const board = this.#board;
    const { selected } = board;
    for (const node of board.root.querySelectorAll(".is-selected, .is-same-flight")) {
      node.classList.remove("is-selected", "is-same-flight");
      node.removeAttribute("aria-current");
    }
    const stays = selected ? board.staysOf(selected.flight) : [];
    for (const stay of stays) {
      const node = board.nodes.get(stay.key);
      node.classList.add(stay === selected ? "is-selected" : "is-same-flight");
      if (stay === selected) node.setAttribute("aria-current", "true");
    }
    this.showBand(selected);
    board.part("tows").replaceChildren(...stays.slice(1).flatMap((stay) => this.#towLine(stay)));
    this.#keepTabStops();
  }

  #towLine({ towedFrom, gate, start }) {
    const ends = [towedFrom, gate].map((name) => this.#rows.all.get(name).node);
    if (ends.some((node) => node.hidden)) return [];
    const [top, bottom] = ends.map((n) => n.offsetTop + n.offsetHeight / 2).sort((a, b) => a - b);
    const line = this.#board.timeline.placeAt(element("i", "board-tow-line"), start);
    Object.assign(line.style, { top: `${top}px`, height: `${bottom - top}px` });
    return [line];
  }

  #keepTabStops() {
    const board = this.#board;
    const inRows = this.#rows.shown.flatMap((row) => board.itemsOn(row.gate.name));
    for (const items of [inRows, board.itemsOn(null)].filter((each) => each.length)) {
      const kept = board.itemAt(this.#tabStops.get(items[0].gate === null) ?? board.root);
      this.#setTabStop([board.selected, kept].find((item) => items.includes(item)) ?? items[0]);
    }
  }

  #setTabStop(item) {
    const [inTray, node] = [item.gate === null, this.#board.nodes.get(item.key)];
    this.#tabStops.get(inTray)?.setAttribute("tabindex", -1);
    this.#tabStops.set(inTray, node);
    node.tabIndex = 0;
  }
}
