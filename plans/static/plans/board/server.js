// Requests. Each ends as {ok, status, body}; the status is 0 when the server cannot be reached.
const SIGNED_OUT = 401;
const PATIENCE_MS = 30_000;

export class Server {
  #urls;

  constructor(root) {
    this.#urls = root.dataset;
  }

  get(name, values = {}) {
    return send(`${this.#urls[`${name}Url`]}?${encoded(values)}`);
  }

  post(name, values) {
    const headers = { "X-CSRFToken": this.#urls.csrf };
    return send(this.#urls[`${name}Url`], { method: "POST", headers, body: encoded(values) });
  }
}

export function stayOf(item) {
  return { flight_id: item.flight.id, stay: item.stay };
}

// The server's own words where it gave any.
export function causesOf(board, { status, body }) {
  const names = { 0: "offline", [SIGNED_OUT]: "signedOut", 403: "forbidden", 404: "forbidden" };
  return body?.messages ?? [board.text(names[status] ?? "failed")];
}

function encoded(values) {
  return new URLSearchParams(Object.entries(values).filter(([, value]) => value != null));
}

async function send(url, options = {}) {
  try {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    const response = await fetch(url, { ...options, signal, redirect: "manual" });
    if (response.type === "opaqueredirect") return { ok: false, status: SIGNED_OUT };
    const isJson = response.headers.get("Content-Type") === "application/json";
    const body = await (isJson ? response.json() : response.text());
    return { ok: response.ok, status: response.status, body };
  } catch {
    return { ok: false, status: 0 };
  }
}
