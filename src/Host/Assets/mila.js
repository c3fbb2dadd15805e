// What every page gains from scripts. Each page also works without them.

/** @param {Event} event @param {string} selector */
const closest = (event, selector) => (event.target instanceof Element ? event.target.closest(selector) : null);

document.documentElement.classList.add("scripted");

/** @type {HTMLElement | null} */ (document.querySelector("[aria-invalid=true]"))?.focus();

// A click anywhere on a row follows its main link, unless it hit a control or ended a text selection.
document.addEventListener("click", (event) => {
  const link = closest(event, "tr")?.querySelector("a.row-link");
  if (link instanceof HTMLElement && !closest(event, "a, button, input, label, select, summary") && !getSelection()?.toString()) {
    link.click();
  }
});

// Drop-downs are <details>: they close on a click elsewhere and on Escape.
document.addEventListener("click", (event) => {
  for (const dropdown of document.querySelectorAll("details.drop[open]")) {
    if (!event.composedPath().includes(dropdown)) dropdown.removeAttribute("open");
  }
});

document.addEventListener("keydown", (event) => {
  const dropdown = closest(event, "details.drop[open]");
  if (event.key === "Escape" && dropdown) {
    dropdown.removeAttribute("open");
    dropdown.querySelector("summary")?.focus();
  }
});

// A double click must not send a form twice.
document.addEventListener("submit", (event) => {
  const form = event.target;
  if (!(form instanceof HTMLFormElement) || form.method !== "post" || event.defaultPrevented) return;
  if (form.ariaBusy) return event.preventDefault();
  form.ariaBusy = "true";
  // A download leaves the page as it is.
  setTimeout(() => (form.ariaBusy = null), 1500);
});

// Nor may a delayed preview follow a form that has just been sent.
document.addEventListener("htmx:confirm", (event) => {
  if (closest(event, "form[aria-busy]")) event.preventDefault();
});

// Where htmx gets a refusal or the sign-in page instead of its fragment, the whole answer is shown.
document.addEventListener("htmx:beforeSwap", (event) => {
  const detail = /** @type {CustomEvent} */ (event).detail;
  if (new URL(detail.xhr.responseURL).pathname === "/sign-in") {
    detail.shouldSwap = false;
    location.reload();
  } else if (detail.xhr.status >= 400) {
    Object.assign(detail, { shouldSwap: true, target: document.querySelector("main"), selectOverride: "main", swapOverride: "outerHTML" });
  }
});

document.addEventListener("htmx:sendError", () => {
  const text = document.body.dataset.offlineText;
  const note = Object.assign(document.createElement("div"), { id: "offline", className: "note note-danger", textContent: text });
  document.getElementById("notices")?.replaceChildren(note);
});

// Any answer shows that Mila is there again.
document.addEventListener("htmx:beforeOnLoad", () => document.getElementById("offline")?.remove());
