// Children are nodes or text, never markup, so that users' text stays text.
export function element(tag, className, ...children) {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children.filter((child) => child || child === 0));
  return made;
}

export function button(className, ...children) {
  const made = element("button", className, ...children);
  made.type = "button";
  return made;
}

export function icon(name) {
  return element("i", `board-icon board-icon-${name}`);
}

// Gives a drawing that has no words of its own a tooltip and a name for screen readers.
export function described(node, text) {
  node.title = text;
  node.setAttribute("role", "img");
  node.setAttribute("aria-label", text);
  return node;
}

export function clamp(value, least, most) {
  return Math.max(least, Math.min(most, value));
}

export function groupBy(things, keyOf) {
  const groups = new Map();
  for (const thing of things) {
    const key = keyOf(thing);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(thing);
  }
  return groups;
}
