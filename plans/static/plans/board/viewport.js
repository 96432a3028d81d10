// Which part of the board is in view: zoom, scrolling, and filling the window.
import { clamp } from "./dom.js";

// In pixels to the minute.
const CLOSEST = 8;
const CLOSEST_AT_FIRST = 1.6;
const ZOOM_STEP = 1.4;
// A bar of this many pixels has room for a flight number.
const READABLE = 50;
const EDGE = 16;

export class Viewport {
  #board;
  #ruler;
  #scale = 1;

  constructor(board, ruler) {
    this.#board = board;
    this.#ruler = ruler;
    this.scroller = board.part("scroller");
    const actions = {
      "zoom-in": () => this.zoom(1),
      "zoom-out": () => this.zoom(-1),
      "zoom-fit": () => this.#showDay(),
      "go-now": () => this.#scrollTo(board.timeline.now, 1 / 4),
      expand: () => this.expand(!this.expanded),
    };
    for (const [name, act] of Object.entries(actions)) {
      board.part(name).addEventListener("click", act);
    }
    this.scroller.addEventListener("wheel", (event) => this.#onWheel(event), { passive: false });
    this.#open();
  }

  get expanded() {
    return this.#board.root.classList.contains("is-expanded");
  }

  // The part of the window in which rows can be seen.
  get box() {
    const { left, top } = this.scroller.getBoundingClientRect();
    const corner = this.#board.part("corner").getBoundingClientRect();
    const { clientWidth, clientHeight } = this.scroller;
    return { left: corner.right, top: corner.bottom, right: left + clientWidth, bottom: top + clientHeight };
  }

  expand(on) {
    this.#board.root.classList.toggle("is-expanded", on);
    this.#board.part("expand").setAttribute("aria-pressed", on);
  }

  // The time that is `anchor` pixels from the left edge stays where it is.
  zoom(steps, anchor = this.#width / 2) {
    const minutes = (this.scroller.scrollLeft + anchor) / this.#scale;
    this.#setScale(this.#scale * ZOOM_STEP ** steps);
    this.scroller.scrollLeft = minutes * this.#scale - anchor;
  }

  // Scrolls as little as will show the period, or some of one that is longer than the view.
  showPeriod(period) {
    const { timeline } = this.#board;
    const { start, end } = timeline.drawn(period);
    const [left, right] = [start, end].map((minute) => (minute - timeline.start) * this.#scale);
    const limits = [left - EDGE, right + EDGE - this.#width];
    const seen = this.scroller.scrollLeft;
    const inView = Math.min(right, seen + this.#width) - Math.max(left, seen);
    if (inView >= Math.min(right - left, 3 * READABLE)) return;
    this.scroller.scrollLeft = clamp(seen, Math.min(...limits), Math.max(...limits));
  }

  showRow(row) {
    const { scrollLeft } = this.scroller;
    row.node.scrollIntoView({ block: "nearest" });
    this.scroller.scrollLeft = scrollLeft;
  }

  get #width() {
    const { left, right } = this.box;
    return Math.max(1, right - left);
  }

  get #dayScale() {
    const { dayStart, dayEnd } = this.#board.timeline;
    return (this.#width - 3 * EDGE) / (dayEnd - dayStart);
  }

  // The whole day if most of its bars can then be read. Else closer, at now or the first wave.
  #open() {
    const { timeline, layout } = this.#board;
    const shortStay = quantile(layout.flights.map(({ start, end }) => end - start), 0.2);
    const readable = Math.min(READABLE / shortStay || 0, CLOSEST_AT_FIRST);
    if (readable <= this.#dayScale) return this.#showDay();
    this.#setScale(readable);
    const { now, dayStart, dayEnd } = timeline;
    if (dayStart <= now && now < dayEnd) return this.#scrollTo(now, 1 / 4);
    const arrivals = layout.flights.map(({ start }) => start).filter((start) => start >= dayStart);
    return this.#scrollTo(quantile(arrivals, 0.05) ?? dayStart, 1 / 12);
  }

  #showDay() {
    const { dayStart, dayEnd } = this.#board.timeline;
    this.#setScale(this.#dayScale);
    this.#scrollTo((dayStart + dayEnd) / 2, 1 / 2);
  }

  #setScale(scale) {
    const { minutes } = this.#board.timeline;
    this.#scale = clamp(scale, this.#width / minutes, CLOSEST);
    const track = this.#scale * minutes;
    this.#board.part("canvas").style.width = `calc(var(--gate-width) + ${track}px)`;
    this.#ruler.draw(this.#scale);
  }

  #scrollTo(minute, share) {
    const pixels = (minute - this.#board.timeline.start) * this.#scale;
    this.scroller.scrollLeft = pixels - share * this.#width;
  }

  #onWheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoom(clamp(-event.deltaY / 100, -1, 1), event.clientX - this.box.left);
  }
}

function quantile(numbers, share) {
  return numbers.sort((a, b) => a - b)[Math.floor(numbers.length * share)];
}
