// Keeps the three ways of selecting (rows, the page, everything) in step, and the actions off while nothing is selected.

/** @param {string} selector */
const inputs = (selector) => /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);

/** @param {EventTarget | null} changed */
function update(changed) {
  const [everything] = inputs("#selection [name=everything]");
  const [page] = inputs("#select-page");
  const count = document.getElementById("selected-count");
  const rows = inputs("input[name=ids]");
  if (!everything || !page || !count) return;

  if (changed === everything || changed === page) {
    const { checked } = changed === page ? page : everything;
    rows.forEach((row) => (row.checked = checked));
  }

  const ticked = rows.filter((row) => row.checked).length;
  everything.checked &&= ticked === rows.length;
  page.checked = ticked === rows.length;
  page.indeterminate = ticked > 0 && !page.checked;

  const selected = everything.checked ? Number(count.dataset.total) : ticked;
  count.textContent = selected ? (count.dataset.text ?? "").replace("#", selected.toLocaleString(document.documentElement.lang)) : "";
  inputs("#selection button").forEach((action) => (action.disabled = selected === 0));
}

document.addEventListener("change", (event) => update(event.target));
document.addEventListener("htmx:afterSwap", () => update(null));
addEventListener("pageshow", () => update(null));
update(null);
