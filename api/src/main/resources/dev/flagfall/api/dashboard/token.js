import { byId, setText } from "./dom.js";

const STORAGE_KEY = "flagfall.token";
const FITS_A_HEADER = /^[ -~]+$/;

const dialog = byId("token-dialog");
const waiting = [];

export function token() {
  return sessionStorage.getItem(STORAGE_KEY);
}

/** Moves a token out of the address bar, where it would be seen and bookmarked. */
export function takeTokenFromAddress() {
  // In a token, a plus sign is not a space.
  const fragment = new URLSearchParams(location.hash.slice(1).replaceAll("+", "%2B"));
  if (fragment.has("token")) {
    accept(fragment.get("token"));
    fragment.delete("token");
    history.replaceState(null, "", `#${fragment}`);
  }
}

/** Resolves when a token has been entered. Requests that are refused together share one prompt. */
export function askForToken() {
  if (waiting.length === 0) {
    setText(byId("token-error"), token() ? "The server refused that token." : "");
    byId("token").value = "";
    dialog.showModal();
  }
  return new Promise((resolve) => waiting.push(resolve));
}

function accept(text) {
  if (!FITS_A_HEADER.test(text)) {
    setText(byId("token-error"), "A token has only ASCII letters, digits and punctuation.");
    return;
  }
  sessionStorage.setItem(STORAGE_KEY, text);
  for (const resolve of waiting.splice(0)) resolve();
  dialog.close();
}

byId("token-form").addEventListener("submit", (event) => {
  event.preventDefault();
  accept(byId("token").value.trim());
});

// Nothing works without a token, so Escape does not dismiss the prompt.
dialog.addEventListener("close", () => {
  if (waiting.length > 0 && !dialog.open) {
    dialog.showModal();
  }
});
