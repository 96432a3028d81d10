// What the board has to say. A refusal or a colleague's change stays until it is dismissed.
import { button, element } from "./dom.js";

const BRIEF_MS = 6000;

export class Notices {
  #board;
  #timer;

  constructor(board) {
    this.#board = board;
    this.node = board.part("notice");
    board.part("notice-close").addEventListener("click", () => this.clear());
  }

  get tone() {
    return this.node.dataset.tone;
  }

  // The tone is "done", "help", "refused", "changed" or "offline". An offer is {label, act}.
  show(tone, lines, offer) {
    const board = this.#board;
    clearTimeout(this.#timer);
    const title = (tone === "refused" || tone === "changed") && board.text(tone);
    this.node.dataset.tone = tone;
    board.part("notice-text").replaceChildren(
      ...(title ? [element("strong", "", title)] : []),
      ...lines.map((line) => element("p", "", line)),
    );
    board.part("notice-offer").replaceChildren(...(offer ? [offerButton(offer)] : []));
    if (tone === "done") this.#timer = setTimeout(() => this.clear(), BRIEF_MS);
  }

  clear() {
    delete this.node.dataset.tone;
    this.#board.part("notice-text").replaceChildren();
    this.#board.part("notice-offer").replaceChildren();
  }
}

function offerButton({ label, act }) {
  const node = button("button small", label);
  node.addEventListener("click", act, { once: true });
  return node;
}
