// Leads the way back from a member to the list that this tab showed last. Without scripts it is the list that the member was opened from.

const storageKey = "mila.list";

/** @param {string} address */
function rememberIfList(address) {
  const url = new URL(address || "/", location.href);
  if (url.origin !== location.origin || url.pathname !== "/members") return;
  url.searchParams.delete("handler");
  sessionStorage.setItem(storageKey, url.pathname + url.search);
}

// A tab that was opened from a list knows only its referrer.
rememberIfList(document.referrer);
addEventListener("pagehide", () => rememberIfList(location.href));

const list = sessionStorage.getItem(storageKey);
if (list) {
  for (const link of document.querySelectorAll("main a")) {
    if (link instanceof HTMLAnchorElement && link.matches(".back-link, [data-to-list]") && link.pathname === "/members") link.href = list;
  }

  document.querySelectorAll("input[name=list_url]").forEach((input) => input.setAttribute("value", list));
}
