// How one flight looks: as a bar on its gate, or as a chip in the tray.
import { button, element, icon } from "./dom.js";

export function bar(board, colours, item) {
  const { timeline, layout } = board;
  const node = timeline.place(flightButton("board-bar", board, colours, item), item);
  node.append(element("span", "board-label", ...lines(colours, item)));
  const { start, end } = timeline.drawn(item);
  node.classList.toggle("is-cut-before", item.start < timeline.start);
  node.classList.toggle("is-cut-after", item.end > timeline.end);
  node.classList.toggle("is-towed-in", Boolean(item.towedFrom));
  node.classList.toggle("is-towed-out", Boolean(item.towedTo));
  // The stylesheet draws the buffer after the bar, as a share of the bar's own width.
  const buffer = Math.min(layout.buffer, timeline.end - end);
  node.style.setProperty("--buffer", `${(100 * buffer) / (end - start)}%`);
  return node;
}

export function chip(board, colours, item) {
  const node = flightButton("board-chip", board, colours, item);
  const [numbers, facts] = lines(colours, item);
  const { timeline } = board;
  facts.append(element("span", "", `${timeline.timeOf(item.start)}–${timeline.timeOf(item.end)}`));
  node.append(element("span", "board-label", numbers, facts));
  return node;
}

function flightButton(className, board, colours, item) {
  const node = button(className);
  node.tabIndex = -1;
  node.dataset.key = item.key;
  node.dataset.flight = item.flight.id;
  node.dataset.hue = colours.hueOf(item.flight);
  node.classList.toggle("is-broken", item.broken);
  node.title = description(board, item);
  node.setAttribute("aria-label", node.title);
  return node;
}

// The weightiest words first: whatever does not fit drops out whole, and is never cut short.
function lines(colours, item) {
  const { flight } = item;
  const word = (text, className = "") => text && element("span", className, text);
  const tow = (name, gate) => gate && element("span", "board-tow", icon(name), gate);
  return [
    element("span", "board-numbers", ...flight.numbers.map(flightNumber)),
    element(
      "span",
      "board-facts",
      item.broken && icon("broken"),
      item.pin && icon(item.pin === "planner" ? "pin" : "lock"),
      word(colours.valueFor(flight), "board-value"),
      word(flight.type),
      tow("tow-in", item.towedFrom),
      tow("tow-out", item.towedTo),
    ),
  ];
}

// Where the whole does not fit, its digits alone may.
function flightNumber(text, index) {
  const parts = index === 0 && /^([A-Z]{3}|[A-Z0-9]{2})(\d{1,4}[A-Z]?)$/.exec(text);
  if (!parts) return element("span", "", text);
  return element("span", "board-number", ...parts.slice(1).map((part) => element("span", "", part)));
}

function description(board, { flight, gate, start, end, towedFrom, towedTo, pin, broken }) {
  const times = { start: board.timeline.label(start), end: board.timeline.label(end) };
  const aircraft = [flight.type, flight.size, flight.airline, flight.kind, flight.registration];
  return [
    board.text(gate === null ? "unplaced" : "placed", { flight: flight.label, gate, ...times }),
    aircraft.filter(Boolean).join(" · "),
    towedFrom && board.text("towedFrom", { gate: towedFrom }),
    towedTo && board.text("towedTo", { gate: towedTo }),
    pin && board.text(pin),
    broken && board.text("broken"),
  ]
    .filter(Boolean)
    .join("\n");
}
