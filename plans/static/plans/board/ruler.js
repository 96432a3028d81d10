// The dates and hours above the rows, the lines that run down from them, and the "now" line.
import { described, element } from "./dom.js";

const DAY = 24 * 60;
const QUARTER = 15;
const STEPS = [15, 30, 60, 120, 180, 360];
const LABEL_PIXELS = 42;
const NOW_EVERY_MS = 20_000;

export class Ruler {
  #board;
  #quarters = [];
  #step = null;

  constructor(board) {
    this.#board = board;
    const { timeline } = board;
    for (let minute = timeline.start; minute <= timeline.end; minute += 1) {
      if (timeline.local(minute) % QUARTER === 0) this.#quarters.push(minute);
    }
    board.part("dates").append(...this.#dates(), ...this.#clockChanges());
    board.part("other-days").append(...this.#otherDays());
    this.#showNow();
    setInterval(() => this.#showNow(), NOW_EVERY_MS);
  }

  // As many labels as there is room for.
  draw(pixelsPerMinute) {
    const step = STEPS.find((each) => each * pixelsPerMinute >= LABEL_PIXELS) ?? STEPS.at(-1);
    if (step === this.#step) return;
    this.#step = step;
    const { timeline } = this.#board;
    const ticks = this.#quarters.filter((minute) => timeline.local(minute) % step === 0);
    const label = (minute) => element("span", "board-hour", timeline.timeOf(minute));
    const line = (minute) => element("i", timeline.local(minute) % DAY ? "" : "is-midnight");
    const placed = (make) => ticks.map((minute) => timeline.placeAt(make(minute), minute));
    this.#board.part("hours").replaceChildren(...placed(label));
    this.#board.part("lines").replaceChildren(...placed(line));
  }

  #dates() {
    const { timeline } = this.#board;
    const isNewDay = (minute) => timeline.dateOf(minute) !== timeline.dateOf(minute - 1);
    const starts = [...new Set([timeline.start, ...this.#quarters.filter(isNewDay)])];
    const weekday = new Intl.DateTimeFormat(document.documentElement.lang || undefined, {
      weekday: "short",
      timeZone: "UTC",
    });
    return starts
      .filter((start) => start < timeline.end)
      .map((start, index) => {
        const date = timeline.dateOf(start);
        const words = element("span", "", `${weekday.format(new Date(date))} ${date}`);
        const node = element("div", "board-date", words);
        node.classList.toggle("is-planned", date === timeline.date);
        return timeline.place(node, { start, end: starts[index + 1] ?? timeline.end });
      });
  }

  #clockChanges() {
    const board = this.#board;
    return board.timeline.clockChanges.map(([minute, ahead]) => {
      const offset = `UTC${ahead < 0 ? "−" : "+"}${hoursAndMinutes(Math.abs(ahead))}`;
      const mark = element("span", "board-clock-change", offset);
      return described(board.timeline.placeAt(mark, minute), board.text("clockChange", { offset }));
    });
  }

  #otherDays() {
    const { timeline } = this.#board;
    return [
      { start: timeline.start, end: timeline.dayStart },
      { start: timeline.dayEnd, end: timeline.end },
    ].map((period) => timeline.place(element("i"), period));
  }

  #showNow() {
    const board = this.#board;
    const { timeline } = board;
    const { now } = timeline;
    board.root.classList.toggle("has-now", timeline.shows(now));
    timeline.placeAt(board.part("now-line"), now);
    timeline.placeAt(board.part("now-time"), now).textContent = timeline.timeOf(now);
  }
}

function hoursAndMinutes(minutes) {
  return new Date(minutes * 60_000).toISOString().slice(11, 16);
}
