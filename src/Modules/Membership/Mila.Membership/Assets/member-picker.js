// Turns the member field of a user's form into a combobox, as the ARIA Authoring Practices describe it.
/** @param {string} id */
const element = (id) => /** @type {HTMLInputElement} */ (document.getElementById(id));
const [input, picked, popup, status] = ["member", "member_id", "picker-popup", "picker-status"].map(element);
const options = () => /** @type {HTMLElement[]} */ ([...popup.querySelectorAll("[role=option]")]);
const activeIndex = () => options().findIndex((option) => option.ariaSelected === "true");
let search = new AbortController();

/** @param {boolean} isOpen */
function show(isOpen) {
  popup.hidden = !isOpen;
  input.ariaExpanded = String(isOpen && options().length > 0);
  input.removeAttribute("aria-activedescendant");
}

function close() {
  search.abort();
  show(false);
}

async function open() {
  search.abort();
  search = new AbortController();
  const parameters = new URLSearchParams({ query: picked.value ? "" : input.value, email: element("email").value });
  try {
    const response = await fetch(`/members/unlinked?${parameters}`, { signal: search.signal, redirect: "error" });
    if (!response.ok) return;
    const html = await response.text();

    // An arrow key may have been quicker than this answer.
    const activeId = options()[activeIndex()]?.dataset.id;
    const wasShown = !popup.hidden;
    popup.innerHTML = html;
    status.textContent = popup.querySelector("p")?.textContent ?? "";
    show(true);
    if (wasShown && activeId) activate(options().find((option) => option.dataset.id === activeId));
  } catch {
    // Overtaken by the next key, or offline: the field still takes a name or a number.
  }
}

/** @param {1 | -1} step */
function move(step) {
  const all = options();
  activate(all.at((Math.max(activeIndex(), step > 0 ? -1 : 0) + step) % all.length));
}

/** @param {HTMLElement | undefined} next */
function activate(next) {
  options().forEach((option) => (option.ariaSelected = String(option === next)));
  if (!next) return input.removeAttribute("aria-activedescendant");
  input.setAttribute("aria-activedescendant", next.id);
  next.scrollIntoView({ block: "nearest" });
}

/** @param {HTMLElement | null | undefined} option */
function choose(option) {
  if (!option) return;
  input.value = option.dataset.name ?? "";
  picked.value = option.dataset.id ?? "";
  close();
}

Object.assign(input, { role: "combobox", ariaAutoComplete: "list", ariaExpanded: "false" });
input.setAttribute("aria-controls", "picker-options");
input.addEventListener("focus", open);
input.addEventListener("blur", close);
input.addEventListener("input", () => {
  picked.value = "";
  activate(undefined);
  open();
});
input.addEventListener("keydown", (event) => {
  if (event.key === "ArrowDown" || event.key === "ArrowUp") {
    event.preventDefault();
    popup.hidden ? open() : move(event.key === "ArrowDown" ? 1 : -1);
  } else if (event.key === "Enter") {
    event.preventDefault();
    if (!popup.hidden) choose(options()[activeIndex()]);
  } else if (event.key === "Escape") {
    close();
  }
});

// On mousedown, since a click would come after the field has lost the focus and closed the list.
popup.addEventListener("mousedown", (event) => {
  event.preventDefault();
  choose(event.target instanceof Element ? /** @type {HTMLElement | null} */ (event.target.closest("[role=option]")) : null);
});
