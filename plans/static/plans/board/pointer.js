// Clicking and dragging. A finger scrolls the board, and drags only the flight that it has chosen.
const DRAG_AFTER_PIXELS = 5;
const SCROLL_ZONE = 36;
const FASTEST_SCROLL = 22;

export function listenToPointer(parts) {
  const { board, selection } = parts;
  let dragged = false;

  board.root.addEventListener("pointerdown", (event) => {
    dragged = false;
    parts.hand.putBack();
    const item = board.itemAt(event.target);
    if (!item || !board.state.editable || event.button !== 0) return;
    if (event.pointerType === "touch" && item !== board.selected) return;
    follow(parts, item, event, () => (dragged = true));
  });

  board.root.addEventListener("click", (event) => {
    // A click from the keyboard has a count of 0, and no drag before it.
    if (dragged && event.detail) return;
    const item = board.itemAt(event.target);
    if (item) selection.choose(item);
    else if (event.target.matches(".board-track")) board.select(null);
  });
}

function follow(parts, item, down, onDrag) {
  const { hand, viewport } = parts;
  const ending = new AbortController();
  const listen = (type, listener) => addEventListener(type, listener, { signal: ending.signal });
  let latest = down;
  let dragging = false;

  function eachFrame() {
    if (ending.signal.aborted || !hand.item) return;
    const target = targetAt(parts, latest);
    if (target !== parts.tray) scrollNearEdges(viewport, latest, down);
    hand.aim(target);
    requestAnimationFrame(eachFrame);
  }

  listen("pointermove", (event) => {
    if (event.pointerId !== down.pointerId) return;
    latest = event;
    const distance = Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY);
    if (dragging || distance < DRAG_AFTER_PIXELS) return;
    dragging = true;
    onDrag();
    if (item.gate === null) viewport.showPeriod(item);
    hand.pickUp(item);
    eachFrame();
  });
  listen("pointerup", (event) => {
    ending.abort();
    if (!hand.item) return;
    hand.aim(targetAt(parts, event));
    hand.drop({ swap: event.shiftKey });
  });
  listen("pointercancel", () => {
    ending.abort();
    hand.putBack();
  });
}

function targetAt({ rows, tray }, { clientX, clientY }) {
  const under = document.elementFromPoint(clientX, clientY);
  if (tray.node.contains(under)) return tray;
  return rows.all.get(under?.closest(".board-row")?.dataset.gate) ?? null;
}

// Only up and down, since a move never changes a flight's times. The page gives way last.
function scrollNearEdges(viewport, { clientY }, down) {
  const { top, bottom } = viewport.box;
  const above = Math.max(top, 0) + SCROLL_ZONE / 2 - clientY;
  const below = clientY - Math.min(bottom, innerHeight) + SCROLL_ZONE;
  const heading = Math.sign(clientY - down.clientY);
  const depth = Math.max(above, below);
  const direction = above > below ? -1 : 1;
  // A drag that merely begins near an edge, or comes down from the tray, scrolls nothing.
  const justBegun = heading !== direction && Math.abs(clientY - down.clientY) < 3 * SCROLL_ZONE;
  if (depth <= 0 || justBegun) return;
  const pixels = direction * Math.ceil(FASTEST_SCROLL * Math.min(1, depth / SCROLL_ZONE / 1.5));
  const { scroller } = viewport;
  const before = scroller.scrollTop;
  scroller.scrollTop += pixels;
  const cutOff = direction > 0 ? bottom > innerHeight : top < 0;
  if (scroller.scrollTop === before && cutOff) scrollBy(0, pixels);
}
