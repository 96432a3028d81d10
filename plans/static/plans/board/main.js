// Fetches the plan and puts the board together.
import { Board } from "./board.js";
import { Colours } from "./colours.js";
import { Editor, tellPage } from "./editor.js";
import { Filters } from "./filters.js";
import { Hand } from "./hand.js";
import { listenToKeyboard } from "./keyboard.js";
import { Notices } from "./notices.js";
import { Panel } from "./panel.js";
import { listenToPointer } from "./pointer.js";
import { Rows } from "./rows.js";
import { Ruler } from "./ruler.js";
import { Selection } from "./selection.js";
import { Server } from "./server.js";
import { Tray } from "./tray.js";
import { Viewport } from "./viewport.js";

const FLIGHT_LINK = "#flight=";

function assemble(board, server) {
  const colours = new Colours(board, board.part("colour-by").value);
  const rows = new Rows(board, colours);
  const tray = new Tray(board, colours);
  const viewport = new Viewport(board, new Ruler(board));
  const filters = new Filters(board, rows, colours);
  const selection = new Selection(board, rows, viewport, filters);
  const notices = new Notices(board);
  const editor = new Editor(board, server, notices);
  const parts = { board, server, colours, rows, tray, viewport, filters, selection, notices, editor };
  parts.hand = new Hand(parts);
  parts.panel = new Panel(parts);
  return parts;
}

function redraw({ board, rows, tray, filters, selection }) {
  const focused = document.activeElement.dataset?.key;
  rows.draw();
  tray.draw();
  filters.apply();
  if (board.items.has(focused)) selection.focus(board.items.get(focused));
}

function showFirstMatch({ filters, selection }) {
  const { namedRow, firstMatch } = filters;
  if (namedRow) selection.revealRow(namedRow);
  else if (firstMatch) selection.reveal(firstMatch);
}

// A link to "#flight=ID", on this page or from another, opens that flight.
function followLink({ board, selection }, hash) {
  if (!hash?.startsWith(FLIGHT_LINK)) return;
  const item = board.itemOf(new URLSearchParams(hash.slice(1)).get("flight"));
  if (!item) return;
  board.root.scrollIntoView();
  selection.choose(item);
  selection.focus(item);
}

function listen(parts) {
  const { board, colours, filters } = parts;
  board.on("state", () => redraw(parts));
  board.on("colours", () => redraw(parts));
  board.part("colour-by").addEventListener("input", ({ target }) => colours.choose(target.value));
  filters.search.addEventListener("input", () => showFirstMatch(parts));
  document.addEventListener("click", (event) => {
    const link = event.target.closest(`a[href^="${FLIGHT_LINK}"]`);
    if (!link) return;
    event.preventDefault();
    followLink(parts, link.hash);
  });
  listenToPointer(parts);
  listenToKeyboard(parts);
}

async function start(root) {
  const server = new Server(root);
  const { ok, body } = await server.get("data");
  root.dataset.state = ok ? "ready" : "failed";
  if (!ok) return;
  if (body.state.revision !== Number(root.dataset.revision)) tellPage(body.state.revision);
  const parts = assemble(new Board(root, body), server);
  listen(parts);
  followLink(parts, location.hash);
}

start(document.getElementById("board"));
