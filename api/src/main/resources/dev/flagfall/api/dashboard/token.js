import { byId, element, setText } from "./dom.js";

const STORAGE_KEY = "flagfall.token";
const FITS_A_HEADER = /^[ -~]+$/;

const dialog = element(
  "dialog",
  { id: "token-dialog", "aria-labelledby": "token-title" },
  element(
    "form",
    { id: "token-form" },
    element("h2", { id: "token-title" }, "This server needs a token"),
    element(
      "p",
      {},
      "It follows “#token=” in the address that the server printed. This tab keeps it until you close it.",
    ),
    element("label", { for: "token" }, "Access token"),
    element("input", {
      id: "token",
      type: "password",
      autocomplete: "off",
      "aria-describedby": "token-error",
      required: "",
    }),
    element("p", { id: "token-error", class: "error", role: "alert" }),
    element("div", { class: "dialog-actions" }, element("button", { id: "connect", class: "primary" }, "Connect")),
  ),
);
document.body.append(dialog);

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
