import { element } from "./dom.js";

function shellWord(text) {
  return /^[\w.,:=%+@/-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The options that give a scenario these values, quoted for a POSIX shell. */
export function setOptionsOf(variables) {
  const written = (value) => (typeof value === "string" ? value : JSON.stringify(value));
  return Object.entries(variables)
    .map(([key, value]) => `--set ${shellWord(`${key}=${written(value)}`)}`)
    .join(" ");
}

/** Where the browser withholds the clipboard, the button selects the text instead. */
export function copyBox(text, label) {
  const code = element("code", {}, text);
  const button = element("button", { type: "button", "aria-live": "polite" }, label);
  button.addEventListener("click", async () => {
    getSelection().selectAllChildren(code);
    try {
      await navigator.clipboard.writeText(text);
      button.textContent = "Copied";
    } catch {
      button.textContent = "Selected, to copy";
    }
  });
  button.addEventListener("blur", () => button.replaceChildren(label));
  return element("div", { class: "copy-box" }, code, button);
}
