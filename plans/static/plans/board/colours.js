// What the colours stand for. Each bar also prints its value, so colour is never the only sign.
import { groupBy } from "./dom.js";

const HUES = 8;
const NEUTRAL = "none";
// A size keeps its colour from one day, and one airport, to the next.
const SIZE_HUES = new Map(Object.entries({ A: 6, B: 1, C: 0, D: 4, E: 2, F: 3, S: 1, M: 0, L: 2 }));
const SIZE_ORDER = [...SIZE_HUES.keys()];

export class Colours {
  #board;
  #hues;

  constructor(board, field) {
    this.#board = board;
    this.choose(field);
  }

  choose(field) {
    this.field = field;
    const groups = groupBy(this.#board.flights.values(), (flight) => flight[field]);
    groups.delete("");
    const commonest = [...groups.keys()].sort((a, b) => groups.get(b).length - groups.get(a).length);
    const hues =
      field === "size"
        ? SIZE_ORDER.filter((size) => groups.has(size)).map((size) => [size, SIZE_HUES.get(size)])
        : commonest.slice(0, HUES).map((value, hue) => [value, hue]);
    this.#hues = new Map(hues);
    this.#board.announce("colours");
  }

  valueFor(flight) {
    return flight[this.field];
  }

  hueOf(flight) {
    return this.#hues.get(this.valueFor(flight)) ?? NEUTRAL;
  }

  // For the legend: each colour in use, with its name and its number of flights.
  get key() {
    const groups = groupBy(this.#board.flights.values(), (flight) => this.hueOf(flight));
    const entries = [...this.#hues].map(([name, hue]) => ({ name, hue }));
    if (groups.has(NEUTRAL)) {
      const known = groups.get(NEUTRAL).some((flight) => this.valueFor(flight));
      entries.push({ name: this.#board.text(known ? "others" : "notKnown"), hue: NEUTRAL });
    }
    return entries.map((entry) => ({ ...entry, count: groups.get(entry.hue).length }));
  }
}
