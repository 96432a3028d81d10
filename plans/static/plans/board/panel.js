// The side panel. The server writes it; its buttons name what they do in `data-act`.
import { element } from "./dom.js";
import { causesOf, stayOf } from "./server.js";

export class Panel {
  #parts;
  #node;
  #body;
  #asked = null;

  constructor(parts) {
    const { board } = parts;
    this.#parts = parts;
    this.#node = board.part("panel");
    this.#body = board.part("panel-body");
    board.on("select", () => this.#load());
    board.on("state", () => this.#load());
    this.#node.addEventListener("click", ({ target }) => {
      const pressed = target.closest("[data-act]");
      if (pressed) this.#act(pressed.dataset);
    });
    this.#node.addEventListener("input", ({ target }) => {
      board.part("why-not").textContent = target.value;
    });
  }

  async #load() {
    const { board, server } = this.#parts;
    const item = board.selected;
    this.#node.hidden = !item;
    if (item === this.#asked) return;
    const sameFlight = item?.flight === this.#asked?.flight;
    this.#asked = item;
    if (!item) return this.#body.replaceChildren();
    // Until the answer comes its buttons are another flight's, or an older plan's.
    this.#body.setAttribute("aria-busy", true);
    const answer = await server.get("panel", stayOf(item));
    if (item !== this.#asked) return;
    const hadFocus = this.#body.contains(document.activeElement);
    if (answer.ok) this.#body.innerHTML = answer.body;
    else this.#body.replaceChildren(element("p", "board-panel-section", ...causesOf(board, answer)));
    this.#body.removeAttribute("aria-busy");
    if (!sameFlight) this.#node.scrollTop = 0;
    if (hadFocus) this.#node.focus({ preventScroll: true });
  }

  async #act({ act, gate, other, stay }) {
    const { board, editor, selection, rows } = this.#parts;
    const item = board.selected;
    if (act === "close") {
      selection.focus(item);
      return board.select(null);
    }
    if (this.#body.hasAttribute("aria-busy")) return;
    const actions = {
      move: () => editor.move(item, gate),
      "move-whole": () => editor.move({ ...item, stay: null }, gate),
      unassign: () => editor.move(item, null),
      swap: () => editor.swap(item, board.flights.get(other)),
      pin: () => editor.togglePin(item),
      stay: () => selection.choose(board.itemOf(item.flight.id, Number(stay))),
      show: () => selection.revealRow(rows.all.get(gate)),
    };
    const edited = await actions[act]();
    if (edited && board.selected) selection.reveal(board.selected);
  }
}
