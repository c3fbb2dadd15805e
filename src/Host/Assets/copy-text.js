// <button data-copy="id"> copies that field's text, and shows the element named by data-copied.

document.addEventListener("click", async (event) => {
  const button = event.target instanceof Element ? event.target.closest("[data-copy]") : null;
  if (!(button instanceof HTMLElement)) return;

  const field = /** @type {HTMLTextAreaElement} */ (document.getElementById(button.dataset.copy ?? ""));
  field.select();
  // The clipboard API exists only on HTTPS and localhost.
  await (navigator.clipboard?.writeText(field.value) ?? document.execCommand("copy"));
  document.getElementById(button.dataset.copied ?? "")?.removeAttribute("hidden");
});
