// What lies on a gate's row besides this plan's flights.
import { described, element, icon } from "./dom.js";

export function closureMark(board, closure) {
  const words = element("span", "board-label", closure.reason || board.text("closed"));
  const mark = board.timeline.place(element("div", "board-closure", words), closure);
  return described(mark, board.text("closedPeriod", closure));
}

export function carriedMark(board, stay) {
  const { timeline } = board;
  const words = element("span", "board-label", icon("moon"), stay.label);
  const mark = timeline.place(element("div", "board-carried", words), stay);
  const times = { start: timeline.label(stay.start), end: timeline.label(stay.end) };
  return described(mark, board.text("carried", { flight: stay.label, ...times }));
}

export function fragileMark(board, pair) {
  const [first, second] = [pair.first, pair.second].map((id) => board.flights.get(id));
  const next = board.itemsOn(pair.gate).find((item) => item.flight === second);
  const mark = element("div", "board-fragile", icon("fragile"));
  board.timeline.placeAt(mark, next.start - pair.gap / 2);
  const chance = `${Math.max(1, Math.round(100 * pair.probability))}%`;
  const values = { gap: pair.gap, first: first.label, second: second.label, chance };
  return described(mark, board.text("fragile", values));
}
