// Sends edits one at a time, each with the revision that its user saw, and watches for others'.
import { causesOf, stayOf } from "./server.js";

const POLL_MS = 2500;
const CONFLICT = 409;
const BROKEN_RULE = 400;

export class Editor {
  // Set while a flight is in the hand, when the board must not change under it.
  paused = false;
  #board;
  #server;
  #notices;
  #queue = Promise.resolve();
  #waiting = 0;
  #surprises = 0;

  constructor(board, server, notices) {
    this.#board = board;
    this.#server = server;
    this.#notices = notices;
    board.part("undo")?.addEventListener("click", () => this.undo());
    board.on("state", () => this.#showState());
    this.#showState();
    this.#watch();
  }

  // `gate` is null for the tray. `partner` promises a flight to offer a swap with, if refused.
  move(item, gate, partner) {
    const stay = gate === null ? { flight_id: item.flight.id } : stayOf(item);
    return this.#send("move", { ...stay, gate }, async () => this.#swapOffer(item, await partner));
  }

  swap(item, other) {
    return this.#send("swap", { flight_id: item.flight.id, other_id: other.id });
  }

  togglePin(item) {
    return this.#send(item.pin ? "unpin" : "pin", { flight_id: item.flight.id });
  }

  undo() {
    return this.#send("undo", {});
  }

  // Resolves to whether the edit was made.
  #send(action, values, offerInstead) {
    if (!this.#board.state.editable) return Promise.resolve(false);
    const surprises = this.#surprises;
    this.#waiting += 1;
    this.#queue = this.#queue
      // An edit that waited behind a conflict was meant for a plan that is gone.
      .then(() => surprises === this.#surprises && this.#post(action, values, offerInstead))
      .finally(() => (this.#waiting -= 1));
    return this.#queue;
  }

  async #post(action, values, offerInstead) {
    const board = this.#board;
    const answer = await this.#server.post(action, { ...values, revision: board.state.revision });
    if (answer.ok) {
      this.#adopt(answer.body.state);
      const undo = action !== "undo" && { label: board.text("undo"), act: () => this.undo() };
      if (answer.body.messages.length) this.#notices.show("done", answer.body.messages, undo);
      return true;
    }
    if (answer.status === CONFLICT) {
      this.#surprises += 1;
      this.#adopt(answer.body.state);
    }
    const offer = answer.status === BROKEN_RULE && (await offerInstead?.());
    // With no answer the edit may yet have been made, which the next poll will tell.
    this.#notices.show(answer.status ? "refused" : "offline", causesOf(board, answer), offer);
    return false;
  }

  #swapOffer(item, other) {
    const label = other && this.#board.text("swapWith", { flight: other.label });
    return other && { label, act: () => this.swap(item, other) };
  }

  #adopt(state) {
    if (state.revision === this.#board.state.revision) return;
    this.#board.update(state);
    tellPage(state.revision);
  }

  #showState() {
    const board = this.#board;
    const { undo, revision } = board.state;
    if (!board.part("undo")) return;
    board.part("undo").disabled = !undo;
    board.part("undo").title = undo ? board.text("undoThis", { change: undo }) : "";
    board.part("revision").value = revision;
  }

  async #watch() {
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      if (!document.hidden && !this.#busy) await this.#poll();
    }
  }

  get #busy() {
    return this.paused || this.#waiting > 0;
  }

  async #poll() {
    const board = this.#board;
    const seen = board.state;
    const answer = await this.#server.get("changes", { revision: seen.revision });
    if (this.#busy || board.state !== seen) return;
    if (!answer.ok) return this.#notices.show("offline", causesOf(board, answer));
    if (this.#notices.tone === "offline") this.#notices.clear();
    const { state, messages } = answer.body;
    if (!state) return;
    this.#adopt(state);
    const status = state.status === seen.status ? [] : [board.text("status", state)];
    this.#notices.show("changed", [...messages.slice(-5), ...status]);
  }
}

// The page's header, figures and lists fetch themselves again on this.
export function tellPage(revision) {
  const detail = { revision };
  document.body.dispatchEvent(new CustomEvent("plan-changed", { bubbles: true, detail }));
}
