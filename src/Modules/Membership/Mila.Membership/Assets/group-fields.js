// A custom field that is only for a group shows while that group is ticked, and whenever it has a value or an error.

const selector = '[data-group-input^="groups."]';

const follow = () => {
  const inputs = /** @type {HTMLInputElement[]} */ ([...document.querySelectorAll(selector)]);
  for (const input of inputs) {
    const box = input.form?.elements.namedItem(input.dataset.groupInput ?? "");
    if (box instanceof HTMLInputElement) {
      const isShown = box.checked || input.value !== "" || input.hasAttribute("aria-invalid");
      input.closest(".field")?.classList.toggle("d-none", !isShown);
    }
  }
  for (const section of document.querySelectorAll("[data-field-section]")) {
    section.classList.toggle("d-none", section.querySelector(".field:not(.d-none)") === null);
  }
};

document.addEventListener("change", (event) => {
  if (event.target instanceof HTMLInputElement && event.target.type === "checkbox") follow();
});

follow();
