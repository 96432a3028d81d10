// What every page does: menus, confirmations, filters, and noticing a lost connection or login.

function closeMenus(except) {
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!menu.contains(except)) menu.open = false;
  }
}

document.addEventListener("click", (event) => closeMenus(event.target));

document.addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  event.target.closest("details.menu[open]")?.querySelector("summary").focus();
  closeMenus(null);
});

document.addEventListener("change", (event) => {
  const { form, type } = event.target;
  // A date reports a change at each digit typed, so it waits for the form's button.
  if (form?.matches("[data-auto-submit]") && ["select-one", "checkbox", "radio"].includes(type)) {
    form.requestSubmit();
  }
});

// Long enough to swallow a double click, short enough to free a form that gave a download.
const BUSY_MILLISECONDS = 3000;

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (event.defaultPrevented || form.getAttribute("method") !== "post") return;
  const question = event.submitter?.dataset.confirm ?? form.dataset.confirm;
  if (form.ariaBusy === "true" || (question && !window.confirm(question))) {
    event.preventDefault();
    return;
  }
  form.ariaBusy = "true";
  setTimeout(() => (form.ariaBusy = null), BUSY_MILLISECONDS);
});

document.addEventListener("htmx:beforeSwap", (event) => {
  // The session ended: show the login page whole, not inside a part of this one.
  if (new URL(event.detail.xhr.responseURL).pathname === document.body.dataset.loginUrl) {
    event.detail.shouldSwap = false;
    window.location.reload();
  }
});

// A part that is out of sight waits with refreshing itself until someone scrolls to it.
for (const part of document.querySelectorAll("[data-refresh-in-view]")) {
  const watcher = new IntersectionObserver((entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    watcher.disconnect();
    part.dispatchEvent(new Event("refresh"));
  });
  document.body.addEventListener(part.dataset.refreshInView, () => watcher.observe(part));
}

const offline = document.getElementById("offline");
document.addEventListener("htmx:sendError", () => (offline.hidden = false));
document.addEventListener("htmx:afterOnLoad", (event) => {
  offline.hidden = event.detail.xhr.status < 500;
});

document.querySelector('[aria-invalid="true"]')?.focus();
for (const link of document.querySelectorAll(":is(.bar-links, .tabs) [aria-current]")) {
  const strip = link.parentElement;
  strip.scrollLeft = link.offsetLeft - (strip.clientWidth - link.clientWidth) / 2;
}
