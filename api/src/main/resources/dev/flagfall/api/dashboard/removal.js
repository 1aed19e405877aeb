import { element } from "./dom.js";

/** Resolves to whether the user wants the run or the study deleted. */
export function confirmRemoval(noun, title, warning) {
  const dialog = element(
    "dialog",
    { id: "stop-dialog", "aria-labelledby": "stop-title", "aria-describedby": "stop-warning" },
    element(
      "form",
      { method: "dialog" },
      element("h2", { id: "stop-title" }, title),
      element("p", { id: "stop-warning" }, warning),
      element(
        "div",
        { class: "dialog-actions" },
        element("button", { id: "stop-cancel", value: "keep", autofocus: "" }, `Keep the ${noun}`),
        element("button", { id: "stop-confirm", value: "delete", class: "danger" }, `Delete the ${noun}`),
      ),
    ),
  );
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => {
    dialog.addEventListener("close", () => {
      dialog.remove();
      resolve(dialog.returnValue === "delete");
    });
  });
}
