// What the board knows. It announces "state" when the plan changes and "select" when the choice does.
import { groupBy } from "./dom.js";
import { Timeline } from "./timeline.js";

export class Board extends EventTarget {
  // An item is one bar or one chip of the tray: a flight, or one stay of a towed flight.
  items = new Map();
  // The element that shows each item, by the item's key.
  nodes = new Map();
  #selectedKey = null;
  #texts;

  constructor(root, { layout, state, texts, now }) {
    super();
    this.root = root;
    this.layout = layout;
    this.timeline = new Timeline(layout.axis, now);
    this.flights = new Map(layout.flights.map((flight) => [flight.id, labelled(flight)]));
    this.#texts = texts;
    this.update(state);
  }

  part(name) {
    return this.root.querySelector(`[data-part="${name}"]`);
  }

  text(name, values = {}) {
    return this.#texts[name].replace(/%\((\w+)\)s/g, (_hole, key) => values[key]);
  }

  on(type, listener) {
    this.addEventListener(type, listener);
  }

  announce(type) {
    this.dispatchEvent(new Event(type));
  }

  update(state) {
    this.state = state;
    this.items = new Map(itemsOf(this.flights, state).map((item) => [item.key, item]));
    this.itemsByGate = groupBy([...this.items.values()].sort(byStart), (item) => item.gate);
    if (this.#selectedKey && !this.selected) {
      // A tow was joined up, and the chosen stay with it.
      this.#selectedKey = this.#selectedKey.replace(/^\d+/, "0");
    }
    this.root.classList.toggle("is-editable", state.editable);
    this.root.dataset.revision = state.revision;
    this.announce("state");
  }

  show(item, node) {
    this.nodes.set(item.key, node);
    return node;
  }

  get selected() {
    return this.items.get(this.#selectedKey) ?? null;
  }

  select(item) {
    this.#selectedKey = item?.key ?? null;
    this.announce("select");
  }

  // In order of time. The gate `null` is the tray.
  itemsOn(gate) {
    return this.itemsByGate.get(gate) ?? [];
  }

  itemOf(flightId, stay = 0) {
    return this.items.get(keyOf(flightId, stay));
  }

  itemAt(node) {
    return this.items.get(node.closest?.("[data-key]")?.dataset.key);
  }

  staysOf(flight) {
    const stays = [];
    while (this.itemOf(flight.id, stays.length)) stays.push(this.itemOf(flight.id, stays.length));
    return stays;
  }
}

export function byStart(one, other) {
  return one.start - other.start;
}

function keyOf(flightId, stay) {
  return `${stay}:${flightId}`;
}

function labelled(flight) {
  return { ...flight, label: flight.numbers.join("/") };
}

function itemsOf(flights, state) {
  const stays = groupBy(state.stays, ([flightId]) => flightId);
  const pins = new Map(state.pins);
  const broken = new Set(state.broken);
  return [...flights.values()].flatMap((flight) => {
    const own = stays.get(flight.id) ?? [[flight.id, null, flight.start, flight.end]];
    return own.map(([, gate, start, end], index) => ({
      key: keyOf(flight.id, index),
      flight,
      gate,
      start,
      end,
      stay: own.length > 1 ? index : null,
      towedFrom: own[index - 1]?.[1],
      towedTo: own[index + 1]?.[1],
      pin: pins.get(flight.id),
      broken: broken.has(flight.id),
    }));
  });
}
