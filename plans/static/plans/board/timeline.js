// Times are the engine's: minutes since 1970 in UTC. The server says how the airport's clocks read.
import { clamp } from "./dom.js";

const MILLISECONDS = 60_000;
// What lies wholly outside the window is drawn this long, in minutes, at the window's edge.
const STUB = 55;

export class Timeline {
  #offsets;
  #skew;

  constructor({ date, day, window, offsets }, serverSeconds) {
    this.date = date;
    [this.dayStart, this.dayEnd] = day;
    [this.start, this.end] = window;
    this.minutes = this.end - this.start;
    this.clockChanges = offsets.slice(1).filter(([minute]) => this.shows(minute));
    this.#offsets = offsets;
    this.#skew = serverSeconds * 1000 - Date.now();
  }

  get now() {
    return Math.floor((Date.now() + this.#skew) / MILLISECONDS);
  }

  shows(minute) {
    return this.start <= minute && minute <= this.end;
  }

  local(minute) {
    const [, offset] = this.#offsets.findLast(([from]) => from <= minute) ?? this.#offsets[0];
    return minute + offset;
  }

  timeOf(minute) {
    return this.#iso(minute).slice(11, 16);
  }

  dateOf(minute) {
    return this.#iso(minute).slice(0, 10);
  }

  // With its date only on other days, as the server's messages have it.
  label(minute) {
    const iso = this.#iso(minute);
    return iso.startsWith(this.date) ? iso.slice(11, 16) : iso.slice(0, 16).replace("T", " ");
  }

  // The part of a period that is drawn, which is never nothing.
  drawn({ start, end }) {
    if (end <= this.start) return { start: this.start, end: this.start + STUB };
    if (start >= this.end) return { start: this.end - STUB, end: this.end };
    return { start: Math.max(start, this.start), end: Math.min(end, this.end) };
  }

  fraction(minute) {
    return clamp((minute - this.start) / this.minutes, 0, 1);
  }

  // In percentages, so that zooming changes one width and nothing else.
  place(node, period) {
    const { start, end } = this.drawn(period);
    node.style.left = `${100 * this.fraction(start)}%`;
    node.style.width = `${(100 * (end - start)) / this.minutes}%`;
    return node;
  }

  placeAt(node, minute) {
    node.style.left = `${100 * this.fraction(minute)}%`;
    return node;
  }

  #iso(minute) {
    return new Date(this.local(minute) * MILLISECONDS).toISOString();
  }
}
