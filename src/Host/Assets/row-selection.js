// Keeps the three ways of selecting (rows, the page, everything) in step, and the actions off while nothing is selected.
// A list whose actions take only ticked rows has no "everything".
//
// Ticks last through paging and sorting, in this tab. They belong to one search and filter, and end with an action.

/** @typedef {{ list: string, ids: string[], everything: boolean, count: number }} Ticks */

const storageKey = `mila.ticks:${location.pathname}`;
const keepsTheRows = ["page", "page_size", "sort_field", "sort_order", "columns", "handler"];

/** @type {Ticks} */
let ticks = { list: "", ids: [], everything: false, count: 0 };

/** How many ticks a changed search or filter has ended, until something is ticked again. */
let dropped = 0;

/** @param {string} selector */
const inputs = (selector) => /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);

const rowBoxes = () => inputs("input[type=checkbox][name=ids]");

/** @param {HTMLFormElement} form @returns {string} The search and the filters. */
function listOf(form) {
  const parameters = [...new URL(form.action).searchParams].filter(([name, value]) => value && !keepsTheRows.includes(name));
  return JSON.stringify(parameters.sort());
}

/** @param {Ticks | null} kept */
function store(kept) {
  try {
    sessionStorage.setItem(storageKey, JSON.stringify(kept));
  } catch {
    // A browser that refuses storage keeps the ticks until the page is left.
  }
}

/** @returns {Ticks | null} */
function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(storageKey) ?? "null");
  } catch {
    return ticks;
  }
}

function restore() {
  const form = document.getElementById("selection");
  if (!(form instanceof HTMLFormElement)) return;

  const list = listOf(form);
  const kept = stored();
  ticks = kept?.list === list ? kept : { list, ids: [], everything: false, count: 0 };
  if (kept && kept !== ticks) dropped = kept.count || dropped;

  const ids = new Set(ticks.ids);
  inputs("#selection [name=everything]").forEach((box) => (box.checked = ticks.everything));
  rowBoxes().forEach((row) => (row.checked = ticks.everything || ids.has(row.value)));
  update();
}

/** Takes this page's boxes into the ticks, and shows what is selected. */
function update() {
  const [everything] = inputs("#selection [name=everything]");
  const [page] = inputs("#select-page");
  const rows = rowBoxes();
  const here = new Set(rows.map((row) => row.value));
  const ticked = rows.filter((row) => row.checked).map((row) => row.value);
  if (everything) everything.checked &&= ticked.length === rows.length;
  page.checked = ticked.length === rows.length;
  page.indeterminate = ticked.length > 0 && !page.checked;

  const elsewhere = ticks.everything || everything?.checked ? [] : ticks.ids.filter((id) => !here.has(id));
  const ids = [...elsewhere, ...ticked];
  const count = everything?.checked ? Number(document.getElementById("selected-count")?.dataset.total) : ids.length;
  ticks = { list: ticks.list, ids, everything: everything?.checked ?? false, count };
  store(ticks);

  inputs("#selection [type=hidden][name=ids]").forEach((input) => input.remove());
  const hidden = elsewhere.map((value) => Object.assign(document.createElement("input"), { type: "hidden", name: "ids", value }));
  document.getElementById("selection")?.append(...hidden);
  showCount(ticked.length);
}

/** @param {number} onThisPage */
function showCount(onThisPage) {
  const [count] = inputs("#selected-count");
  const selected = ticks.count;
  if (selected > 0) dropped = 0;

  /** @param {string | undefined} text @param {number} first @param {number} second */
  const say = (text, first, second = 0) => {
    const language = document.documentElement.lang;
    count.textContent = (text ?? "").replace("#", first.toLocaleString(language)).replace("§", second.toLocaleString(language));
  };

  if (selected > onThisPage) say(count.dataset.elsewhere, selected, selected - onThisPage);
  else if (selected > 0) say(count.dataset.text, selected);
  else say(dropped > 0 ? count.dataset.dropped : "", dropped);

  inputs("#selection button").forEach((action) => (action.disabled = selected === 0));
  inputs("#clear-selection").forEach((button) => (button.hidden = selected === 0));
}

document.addEventListener("change", ({ target }) => {
  if (!(target instanceof HTMLInputElement) || !target.matches("#select-page, #selection [name=everything], [name=ids]")) return;
  if (target.name !== "ids") rowBoxes().forEach((row) => (row.checked = target.checked));
  update();
});

document.addEventListener("click", ({ target }) => {
  if (!(target instanceof Element) || !target.closest("#clear-selection")) return;
  store(null);
  restore();
  rowBoxes()[0]?.focus();
});

document.addEventListener("submit", ({ target }) => {
  if (target === document.getElementById("selection")) store(null);
});

document.addEventListener("htmx:afterSwap", restore);
addEventListener("pageshow", restore);
restore();
