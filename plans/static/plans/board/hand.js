// A flight that has been picked up, by pointer or by keyboard, and the gates that would take it.
import { bar } from "./bars.js";
import { clamp, element } from "./dom.js";
import { stayOf } from "./server.js";

const HINT_GAP = 12;

export class Hand {
  item = null;
  // A row, the tray, or null for nowhere.
  target = null;
  #parts;
  #choices = new Map();
  #loading;
  #ghost;

  constructor(parts) {
    this.#parts = parts;
  }

  async pickUp(item) {
    const { board, server, colours, editor, selection, notices } = this.#parts;
    this.putBack();
    this.item = item;
    editor.paused = true;
    notices.clear();
    const node = board.nodes.get(item.key);
    this.#ghost = ghostOf(bar(board, colours, item));
    node.classList.add("is-lifted");
    board.root.classList.add("is-moving");
    selection.showBand(item);

    const loading = choicesFor(server, item);
    this.#loading = loading;
    const choices = await loading;
    if (this.#loading === loading) this.#light(choices);
  }

  isFree(row) {
    return this.#choices.get(row.gate.name)?.refusal === "";
  }

  aim(target) {
    this.target?.node.classList.remove("is-target");
    this.target = target;
    target?.node.classList.add("is-target");
    if (target?.track) target.track.append(this.#ghost);
    else this.#ghost.remove();
    this.#hint();
  }

  // The ghost stays where it was dropped until the server has answered.
  async drop({ swap = false } = {}) {
    const { board, editor } = this.#parts;
    const { item, target } = this;
    const [ghost, loading] = [this.#ghost, this.#loading];
    const gate = target?.gate?.name ?? null;
    this.putBack();
    if (!target || gate === item.gate) return false;
    target.track?.append(ghost);
    const partner = loading.then((choices) => board.flights.get(choices.get(gate)?.partner));
    const other = swap && (await partner);
    const done = await (other ? editor.swap(item, other) : editor.move(item, gate, partner));
    ghost.remove();
    return done;
  }

  putBack() {
    if (!this.item) return;
    const { board, editor, selection } = this.#parts;
    board.root.querySelector(".is-lifted")?.classList.remove("is-lifted");
    board.root.classList.remove("is-moving");
    this.aim(null);
    this.#light(new Map());
    this.item = this.#loading = null;
    editor.paused = false;
    selection.showBand(board.selected);
  }

  #light(choices) {
    this.#choices = choices;
    for (const [name, { node }] of this.#parts.rows.all) {
      const choice = choices.get(name);
      if (!choice) delete node.dataset.answer;
      else if (!choice.refusal) node.dataset.answer = "free";
      else node.dataset.answer = choice.partner ? "swap" : "refused";
    }
    this.#hint();
  }

  #hint() {
    const hint = this.#parts.board.part("hint");
    const lines = this.target ? this.#verdict() : [];
    const words = lines.join("\n");
    // Screen readers repeat whatever is written here, so the same words are not written twice.
    if (hint.dataset.words !== words) {
      hint.replaceChildren(...lines.map((line) => element("p", "", line)));
    }
    hint.dataset.words = words;
    hint.dataset.answer = this.target?.node.dataset.answer ?? "";
    if (this.target) this.#placeHint(hint);
  }

  #verdict() {
    const { board } = this.#parts;
    const gate = this.target.gate?.name;
    if (gate === undefined) return this.item.gate === null ? [] : [board.text("takeOff")];
    if (gate === this.item.gate) return [board.text("ownGate", { gate })];
    const { refusal, partner } = this.#choices.get(gate) ?? {};
    const swap = partner ? [board.text("canSwap", { flight: board.flights.get(partner).label })] : [];
    return [refusal || board.text("moveTo", { gate }), ...swap];
  }

  // Beside the ghost, so that it covers none of the rows' bars at this flight's time.
  #placeHint(hint) {
    const { left, right } = this.#parts.viewport.box;
    const beside = (this.target.track ? this.#ghost : this.target.node).getBoundingClientRect();
    const { width, height } = hint.getBoundingClientRect();
    const x = [beside.right + HINT_GAP, beside.left - HINT_GAP - width].find(
      (each) => each >= left && each + width <= right,
    );
    const y = beside.bottom + HINT_GAP / 3;
    hint.style.left = `${x ?? Math.max(0, (left + right - width) / 2)}px`;
    hint.style.top = `${y + height > innerHeight ? beside.top - height : clamp(y, 0, innerHeight)}px`;
  }
}

function ghostOf(node) {
  node.classList.add("is-ghost");
  node.inert = true;
  delete node.dataset.key;
  delete node.dataset.flight;
  return node;
}

// With no answer nothing lights up, and the server still judges the drop.
async function choicesFor(server, item) {
  const { ok, body } = await server.get("options", stayOf(item));
  return new Map(ok ? body.map((choice) => [choice.gate, choice]) : []);
}
