// A list can be dropped anywhere on the page, and one that is too large is refused before it is sent.

const input = /** @type {HTMLInputElement} */ (document.getElementById("file"));

const checkSize = () => {
  const isTooLarge = (input.files?.[0]?.size ?? 0) > Number(input.dataset.maxBytes);
  input.setCustomValidity(isTooLarge ? (input.dataset.tooLarge ?? "") : "");
};

input.addEventListener("change", checkSize);

document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dragging");
});

document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));

document.addEventListener("drop", (event) => {
  const file = event.dataTransfer?.files[0];
  document.body.classList.remove("dragging");
  if (!file) return;
  event.preventDefault();
  const first = new DataTransfer();
  first.items.add(file);
  input.files = first.files;
  checkSize();
  input.form?.requestSubmit();
});
