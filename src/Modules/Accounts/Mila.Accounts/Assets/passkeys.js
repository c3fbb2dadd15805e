// <form data-passkey="create|get" data-challenge-url="…"> asks the device first, and then sends its answer with the form.

/** @param {HTMLFormElement} form */
async function askDevice(form) {
  const response = await fetch(form.dataset.challengeUrl ?? "", { method: "POST", body: new FormData(form) });
  const { options, ticket } = await response.json();
  const credential =
    form.dataset.passkey === "create"
      ? await navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(JSON.parse(options)) })
      : await navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(JSON.parse(options)) });
  form.challenge.value = ticket;
  form.answer.value = JSON.stringify(credential);
}

for (const form of /** @type {NodeListOf<HTMLFormElement>} */ (document.querySelectorAll("form[data-passkey]"))) {
  const failure = /** @type {HTMLElement} */ (form.querySelector("[data-failure]"));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    failure.textContent = "";
    try {
      await askDevice(form);
      form.submit();
    } catch {
      failure.textContent = failure.dataset.failure ?? "";
    }
  });
}
