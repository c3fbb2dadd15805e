// Keeps the three ways of selecting (rows, the page, everything) in step, and the actions off while nothing is selected.
// A list whose actions take only ticked rows has neither "everything" nor the count.

/** @param {string} selector */
const inputs = (selector) => /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);

/** @param {EventTarget | null} changed */
function update(changed) {
  const [everything] = inputs("#selection [name=everything]");
  const [page] = inputs("#select-page");
  const count = document.getElementById("selected-count");
  const rows = inputs("input[name=ids]");
  if (!page) return;

  if (changed === page || (everything && changed === everything)) {
    const { checked } = changed === page ? page : everything;
    rows.forEach((row) => (row.checked = checked));
  }

  const ticked = rows.filter((row) => row.checked).length;
  if (everything) everything.checked &&= ticked === rows.length;
  page.checked = ticked === rows.length;
  page.indeterminate = ticked > 0 && !page.checked;

  const selected = everything?.checked ? Number(count?.dataset.total) : ticked;
  if (count) {
    count.textContent = selected ? (count.dataset.text ?? "").replace("#", selected.toLocaleString(document.documentElement.lang)) : "";
  }

  inputs("#selection button").forEach((action) => (action.disabled = selected === 0));
}

document.addEventListener("change", (event) => update(event.target));
document.addEventListener("htmx:afterSwap", () => update(null));
addEventListener("pageshow", () => update(null));
update(null);
