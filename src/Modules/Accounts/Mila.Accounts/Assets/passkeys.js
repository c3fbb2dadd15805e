// <form data-passkey="create|get" data-challenge-url="…"> asks the device first, and then sends its answer with the form.

/** @param {ArrayBuffer | ArrayLike<number> | null | undefined} bytes A password manager may give a plain array. */
function base64Url(bytes) {
  if (!bytes) return undefined;
  const text = Array.from(new Uint8Array(bytes), (byte) => String.fromCharCode(byte)).join("");
  return btoa(text).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/**
 * JSON.stringify(credential) would call toJSON, which throws "Illegal invocation" on the look-alikes that some password managers give.
 * @param {PublicKeyCredential} credential
 */
function describe(credential) {
  const response = /** @type {Partial<AuthenticatorAttestationResponse & AuthenticatorAssertionResponse>} */ (credential.response);
  return {
    id: credential.id,
    rawId: base64Url(credential.rawId),
    type: credential.type,
    // Mila asks for no extension.
    clientExtensionResults: {},
    response: {
      clientDataJSON: base64Url(response.clientDataJSON),
      attestationObject: base64Url(response.attestationObject),
      transports: transportsOf(response),
      authenticatorData: base64Url(response.authenticatorData),
      signature: base64Url(response.signature),
      userHandle: base64Url(response.userHandle),
    },
  };
}

/**
 * They are only a hint, so a look-alike that lacks the method does without.
 * @param {Partial<AuthenticatorAttestationResponse>} response
 */
function transportsOf(response) {
  try {
    return response.getTransports?.();
  } catch {
    return undefined;
  }
}

/** @param {HTMLFormElement} form */
async function askDevice(form) {
  const response = await fetch(form.dataset.challengeUrl ?? "", { method: "POST", body: new FormData(form) });
  // The password is to be entered again first.
  if (response.redirected) return location.assign(response.url);
  const { options, ticket } = await response.json();
  const credential =
    form.dataset.passkey === "create"
      ? await navigator.credentials.create({ publicKey: PublicKeyCredential.parseCreationOptionsFromJSON(JSON.parse(options)) })
      : await navigator.credentials.get({ publicKey: PublicKeyCredential.parseRequestOptionsFromJSON(JSON.parse(options)) });
  form.challenge.value = ticket;
  form.answer.value = JSON.stringify(describe(/** @type {PublicKeyCredential} */ (credential)));
  form.submit();
}

for (const form of /** @type {NodeListOf<HTMLFormElement>} */ (document.querySelectorAll("form[data-passkey]"))) {
  const failure = /** @type {HTMLElement} */ (form.querySelector("[data-failure]"));
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    failure.textContent = "";
    try {
      await askDevice(form);
    } catch {
      failure.textContent = failure.dataset.failure ?? "";
    }
  });
}
