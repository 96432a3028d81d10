// Search, the filters and the legend. Flights that do not match fade; none is ever removed.
import { byStart } from "./board.js";
import { button, element } from "./dom.js";

const FLIGHT_TESTS = {
  pinned: (item) => item.pin,
  towed: (item) => item.stay !== null,
  remote: (item, { rows }) => rows.all.get(item.gate)?.gate.contact === false,
  fragile: ({ flight }, { state }) =>
    state.fragile.some((pair) => pair.first === flight.id || pair.second === flight.id),
  broken: (item) => item.broken,
};

const GATE_TESTS = {
  used: (row, board) => board.itemsOn(row.gate.name).length > 0,
  contact: (row) => row.gate.contact,
  remote: (row) => !row.gate.contact,
};

export class Filters {
  #board;
  #rows;
  #colours;
  #hue = null;
  #matches = [];

  constructor(board, rows, colours) {
    this.#board = board;
    this.#rows = rows;
    this.#colours = colours;
    this.search = board.part("search");
    const terminals = new Set(board.layout.gates.map((gate) => gate.terminal).filter(Boolean));
    for (const name of terminals) {
      board.part("gate-filter").add(new Option(board.text("terminal", { name }), `in:${name}`));
    }
    for (const name of ["search", "gate-filter", "flight-filter"]) {
      board.part(name).addEventListener("input", () => this.apply());
    }
    board.on("colours", () => this.#drawLegend());
    this.#drawLegend();
    this.apply();
  }

  apply() {
    this.#filterGates();
    this.#fadeFlights();
  }

  // Lifts the gate filter if it hides this row.
  uncover(row) {
    if (!row.node.hidden) return;
    this.#board.part("gate-filter").value = "";
    this.#filterGates();
  }

  // The match after the selected one, or before it for a direction of -1.
  step(direction) {
    const board = this.#board;
    const count = this.#matches.length;
    if (!count) return null;
    const at = this.#matches.indexOf(board.selected);
    const next = at < 0 ? 0 : (at + direction + count) % count;
    board.part("found").textContent = board.text("foundAt", { position: next + 1, count });
    return this.#matches[next];
  }

  // The row whose name is just what was searched for.
  get namedRow() {
    const wanted = folded(this.search.value);
    return [...this.#rows.all.values()].find((row) => folded(row.gate.name) === wanted);
  }

  get firstMatch() {
    return this.#matches[0];
  }

  #filterGates() {
    const choice = this.#board.part("gate-filter").value;
    const test = GATE_TESTS[choice] ?? ((row) => !choice || choice === `in:${row.gate.terminal}`);
    for (const { node, rows } of this.#rows.groups) {
      for (const row of rows) row.node.hidden = !test(row, this.#board);
      node.hidden = rows.every((row) => row.node.hidden);
    }
    this.#board.part("no-gates").hidden = this.#rows.shown.length > 0;
    this.#board.announce("rows");
  }

  #fadeFlights() {
    const board = this.#board;
    const tests = this.#flightTests();
    const matches = [];
    for (const item of board.items.values()) {
      const matched = tests.every((test) => test(item));
      board.nodes.get(item.key).classList.toggle("is-faded", !matched);
      if (matched && tests.length) matches.push(item);
    }
    this.#matches = matches.sort(byStart);
    const count = new Set(matches.map((item) => item.flight)).size;
    board.part("found").textContent = tests.length ? board.text("found", { count }) : "";
  }

  #flightTests() {
    const typed = this.search.value;
    const chosen = FLIGHT_TESTS[this.#board.part("flight-filter").value];
    return [
      typed.trim() && ((item) => mentions(item, typed)),
      chosen && ((item) => chosen(item, { rows: this.#rows, state: this.#board.state })),
      this.#hue !== null && ((item) => this.#colours.hueOf(item.flight) === this.#hue),
    ].filter(Boolean);
  }

  #drawLegend() {
    this.#hue = null;
    const entries = this.#colours.key.map(({ name, hue, count }) => {
      const swatch = element("i", "board-swatch");
      swatch.dataset.hue = hue;
      const entry = button("board-key", swatch, element("b", "", name), " ", count);
      entry.setAttribute("aria-pressed", false);
      entry.addEventListener("click", () => {
        this.#hue = this.#hue === hue ? null : hue;
        for (const each of entries) {
          each.setAttribute("aria-pressed", each === entry && this.#hue !== null);
        }
        this.apply();
      });
      return entry;
    });
    this.#board.part("colour-key").replaceChildren(...entries);
  }
}

// "mu 5101", "ＭＵ５１０１" and "MU5101" are one flight, and "B-1234" and "b1234" one aircraft.
function folded(text) {
  return text.normalize("NFKC").toLowerCase().replace(/[\s-]/g, "");
}

function mentions({ flight, gate }, typed) {
  const { label, id, registration, type, airline } = flight;
  const fields = [label, id, registration, type, airline, gate ?? ""].map(folded);
  const has = (word) => fields.some((field) => field.includes(folded(word)));
  return has(typed) || typed.trim().split(/\s+/).every(has);
}
