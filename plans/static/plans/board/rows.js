// The gates, grouped by terminal. After an edit only the rows that differ are drawn again.
import { bar } from "./bars.js";
import { byStart } from "./board.js";
import { described, element, groupBy, icon } from "./dom.js";
import { carriedMark, closureMark, fragileMark } from "./marks.js";

export class Rows {
  // By gate name, in the order shown.
  all = new Map();
  groups = [];
  #board;
  #colours;
  #closures;
  #carried;

  constructor(board, colours) {
    const { gates, closures, carried } = board.layout;
    this.#board = board;
    this.#colours = colours;
    this.#closures = groupBy(closures, (closure) => closure.gate);
    this.#carried = groupBy(carried, (stay) => stay.gate);
    for (const [title, own] of groupBy(gates, (gate) => groupTitle(board, gate))) {
      this.groups.push(this.#group(title, own));
    }
    const longest = Math.max(...gates.map((gate) => gate.name.length));
    board.root.style.setProperty("--name-length", longest);
    this.draw();
    board.part("rows").append(...this.groups.map((group) => group.node));
  }

  get shown() {
    return [...this.all.values()].filter((row) => !row.node.hidden);
  }

  draw() {
    const board = this.#board;
    const fragile = groupBy(board.state.fragile, (pair) => pair.gate);
    for (const [name, row] of this.all) {
      const [items, pairs] = [board.itemsOn(name), fragile.get(name) ?? []];
      const look = JSON.stringify([this.#colours.field, items.map(lookOf), pairs]);
      if (look !== row.look) this.#fill(row, items, pairs);
      row.look = look;
    }
    for (const { rows, usage } of this.groups) {
      const used = rows.filter((row) => board.itemsOn(row.gate.name).length).length;
      usage.textContent = board.text("inUse", { used, total: rows.length });
    }
  }

  #group(title, gates) {
    const rows = gates.map((gate) => emptyRow(this.#board, gate));
    for (const row of rows) this.all.set(row.gate.name, row);
    const usage = element("span", "board-usage");
    const words = element("span", "", element("strong", "", title), usage);
    const heading = element("div", "board-group-title", words);
    const node = element("div", "board-group", heading, ...rows.map((row) => row.node));
    return { title, node, rows, usage };
  }

  #fill({ gate, node, track }, items, fragilePairs) {
    const board = this.#board;
    const stays = [
      ...items.map((item) => [item, board.show(item, bar(board, this.#colours, item))]),
      ...(this.#carried.get(gate.name) ?? []).map((stay) => [stay, carriedMark(board, stay)]),
    ];
    const lanes = stack(stays.map(([stay, mark]) => ({ ...board.timeline.drawn(stay), mark })));
    node.style.setProperty("--lanes", lanes);
    node.classList.toggle("is-unused", !items.length);
    track.replaceChildren(
      ...(this.#closures.get(gate.name) ?? []).map((closure) => closureMark(board, closure)),
      ...stays.map(([, mark]) => mark),
      ...fragilePairs.map((pair) => fragileMark(board, pair)),
    );
  }
}

function lookOf({ key, start, end, towedFrom, towedTo, pin, broken }) {
  return [key, start, end, towedFrom, towedTo, pin, broken];
}

function groupTitle(board, gate) {
  if (gate.terminal) return board.text("terminal", { name: gate.terminal });
  return board.text(gate.contact ? "contactGates" : "remoteStands");
}

function emptyRow(board, gate) {
  const kind = gate.contact ? "contact" : "remote";
  const title = board.text("gate", { gate: gate.name });
  const head = element(
    "div",
    "board-gate",
    element("span", "board-gate-name", gate.name),
    gate.size && element("span", "board-gate-size", gate.size),
    described(icon(kind), board.text(kind)),
  );
  head.title = [title, ...gate.limits.map(([name, value]) => `${name}: ${value}`)].join("\n");
  const track = element("div", "board-track");
  const node = element("div", "board-row", head, track);
  node.dataset.gate = gate.name;
  node.setAttribute("role", "group");
  node.setAttribute("aria-label", title);
  return { gate, node, track };
}

// Stays that overlap, as those of a plan made by hand may, go under one another. Returns the depth.
function stack(stays) {
  const ends = [];
  for (const { start, end, mark } of stays.sort(byStart)) {
    const free = ends.findIndex((taken) => taken <= start);
    const lane = free < 0 ? ends.length : free;
    ends[lane] = end;
    if (lane) mark.style.setProperty("--lane", lane);
  }
  return Math.max(1, ends.length);
}
