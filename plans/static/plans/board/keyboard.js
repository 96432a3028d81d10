// All that a pointer can do, from the keyboard. Letters act only while focus is in the board.
const TYPING = "input, select, textarea";

export function listenToKeyboard(parts) {
  const { board, hand } = parts;
  board.root.addEventListener("keydown", (event) => {
    const act = actionFor(parts, event);
    if (!act) return;
    event.preventDefault();
    act();
  });
  // A drag can begin without the board taking focus, and Escape must still end it.
  addEventListener("keydown", (event) => event.key === "Escape" && hand.putBack());
}

function actionFor(parts, event) {
  const key = event.key?.length === 1 ? event.key.toLowerCase() : event.key;
  if (event.target === parts.filters.search) return searchKeys(parts, event)[key];
  if (event.target.matches(TYPING) || event.altKey) return null;
  if (event.ctrlKey || event.metaKey) {
    return key === "z" && !event.shiftKey && !parts.hand.item && (() => parts.editor.undo());
  }
  if (parts.hand.item) return carryingKeys(parts, event)[key];
  const item = parts.board.itemAt(event.target);
  return (item && flightKeys(parts, item)[key]) ?? boardKeys(parts)[key];
}

function searchKeys({ filters, selection }, event) {
  if (event.isComposing) return {};
  return {
    Enter() {
      const item = filters.step(event.shiftKey ? -1 : 1);
      if (item) selection.choose(item);
    },
  };
}

function boardKeys({ board, filters, viewport, notices, selection }) {
  return {
    "/": () => filters.search.select(),
    "+": () => viewport.zoom(1),
    "=": () => viewport.zoom(1),
    "-": () => viewport.zoom(-1),
    Escape() {
      if (notices.tone) return notices.clear();
      if (!board.selected) return viewport.expand(false);
      selection.focus(board.selected);
      return board.select(null);
    },
  };
}

function flightKeys(parts, item) {
  const { board, editor, selection } = parts;
  const beside = board.itemsOn(item.gate);
  const goTo = (next) => {
    if (!next) return;
    if (board.selected) board.select(next);
    selection.reveal(next);
    selection.focus(next);
  };
  return {
    ArrowLeft: () => goTo(beside[beside.indexOf(item) - 1]),
    ArrowRight: () => goTo(beside[beside.indexOf(item) + 1]),
    ArrowUp: () => goTo(nearestOnNextGate(parts, item, -1)),
    ArrowDown: () => goTo(nearestOnNextGate(parts, item, 1)),
    Home: () => goTo(beside[0]),
    End: () => goTo(beside.at(-1)),
    m: () => pickUp(parts, item),
    p: () => editor.togglePin(item),
    Delete: () => editor.move(item, null),
    Backspace: () => editor.move(item, null),
  };
}

function nearestOnNextGate({ board, rows }, item, direction) {
  const gates = [null, ...rows.shown.map((row) => row.gate.name)];
  const inUse = gates.filter((gate) => board.itemsOn(gate).length);
  const gate = inUse[inUse.indexOf(item.gate) + direction];
  const distance = (other) => Math.abs(other.start + other.end - item.start - item.end);
  return gate === undefined
    ? null
    : board.itemsOn(gate).reduce((best, other) => (distance(other) < distance(best) ? other : best));
}

function pickUp({ board, hand, rows, tray, viewport, notices }, item) {
  if (!board.state.editable) return;
  viewport.showPeriod(item);
  hand.pickUp(item);
  hand.aim(rows.all.get(item.gate) ?? tray);
  notices.show("help", [board.text("pickedUp", { flight: item.flight.label })]);
}

function carryingKeys({ board, hand, rows, tray, viewport, selection, notices }, event) {
  const { item } = hand;
  const targets = [tray, ...rows.shown];
  const at = targets.indexOf(hand.target);
  const isFree = (target) => target !== tray && hand.isFree(target);
  const aim = (target) => {
    if (!target) return;
    if (target !== tray) viewport.showRow(target);
    hand.aim(target);
  };
  const end = async (ending) => {
    notices.clear();
    await ending();
    const landed = board.items.get(item.key) ?? board.itemOf(item.flight.id);
    selection.reveal(landed);
    selection.focus(landed);
  };
  const drop = () => end(() => hand.drop({ swap: event.shiftKey }));
  const leave = () => end(() => hand.putBack());
  return {
    ArrowUp: () => aim(targets[at - 1]),
    ArrowDown: () => aim(targets[at + 1]),
    ArrowLeft: () => aim(targets.slice(0, at).findLast(isFree)),
    ArrowRight: () => aim(targets.slice(at + 1).find(isFree)),
    Home: () => aim(targets[1]),
    End: () => aim(targets.at(-1)),
    Enter: drop,
    " ": drop,
    Escape: leave,
    Tab: leave,
  };
}
