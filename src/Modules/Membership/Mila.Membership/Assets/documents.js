// Files that are chosen, dropped or photographed add up in one list. One that Mila would refuse is named before anything is sent.

const form = /** @type {HTMLFormElement} */ (document.getElementById("upload"));
const picker = /** @type {HTMLInputElement} */ (document.getElementById("files"));
const camera = /** @type {HTMLInputElement} */ (document.getElementById("photo"));
const list = /** @type {HTMLElement} */ (document.getElementById("chosen-files"));
const { maxBytes, maxTotal, maxFiles, empty = "", tooLarge = "", tooMuch = "", remove = "" } = form.dataset;

/** @type {File[]} */
let chosen = [];

/** @param {File} file */
const faultOf = (file) => {
  if (file.size === 0) return empty;
  return file.size > Number(maxBytes) ? tooLarge : "";
};

const faultOfAll = () => {
  const faulty = chosen.find(faultOf);
  if (faulty) return `${faulty.name}: ${faultOf(faulty)}`;
  const total = chosen.reduce((sum, file) => sum + file.size, 0);
  return chosen.length > Number(maxFiles) || total > Number(maxTotal) ? tooMuch : "";
};

/** @param {File} file */
const rowOf = (file) => {
  const name = Object.assign(document.createElement("div"), { className: "text-break", textContent: file.name });
  if (faultOf(file)) name.append(Object.assign(document.createElement("div"), { className: "field-error", textContent: faultOf(file) }));

  const button = Object.assign(document.createElement("button"), { type: "button", className: "btn flex-shrink-0", textContent: remove });
  button.ariaLabel = `${remove}: ${file.name}`;
  button.addEventListener("click", () => {
    choose(chosen.filter((other) => other !== file));
    picker.focus();
  });

  const row = Object.assign(document.createElement("li"), { className: "d-flex gap-2 justify-content-between align-items-center mb-2" });
  row.append(name, button);
  return row;
};

/** @param {File[]} files */
const choose = (files) => {
  chosen = files;
  const transfer = new DataTransfer();
  chosen.forEach((file) => transfer.items.add(file));
  picker.files = transfer.files;
  picker.setCustomValidity(faultOfAll());
  list.replaceChildren(...chosen.map(rowOf));
};

/** @param {File} one @param {File} other */
const isSame = (one, other) => one.name === other.name && one.size === other.size && one.lastModified === other.lastModified;

/** @param {FileList | null} files */
const add = (files) => choose([...chosen, ...[...(files ?? [])].filter((file) => !chosen.some((other) => isSame(file, other)))]);

// The browser may have kept a choice across Back.
add(picker.files);
picker.addEventListener("change", () => add(picker.files));

// Emptied, so that the next page can be photographed.
camera.addEventListener("change", () => {
  add(camera.files);
  camera.value = "";
});

document.addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dragging");
});

document.addEventListener("dragleave", () => document.body.classList.remove("dragging"));

// Nothing is sent yet: whether to share is still to be chosen.
document.addEventListener("drop", (event) => {
  document.body.classList.remove("dragging");
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  add(event.dataTransfer.files);
  form.querySelector(".card-footer button")?.scrollIntoView({ block: "nearest" });
  picker.focus({ preventScroll: true });
});
