// The flights that have no gate, in order of time.
import { chip } from "./bars.js";

export class Tray {
  #board;
  #colours;

  constructor(board, colours) {
    this.#board = board;
    this.#colours = colours;
    this.node = board.part("tray");
    const toggle = board.part("tray-toggle");
    toggle.addEventListener("click", () => {
      toggle.setAttribute("aria-expanded", this.node.classList.toggle("is-open"));
    });
    this.draw();
  }

  draw() {
    const board = this.#board;
    const items = board.itemsOn(null);
    const chips = items.map((item) => board.show(item, chip(board, this.#colours, item)));
    board.part("chips").replaceChildren(...chips);
    board.part("tray-count").textContent = items.length;
    this.node.classList.toggle("is-empty", !items.length);
  }
}
