import { explain, Refusal } from "./api.js";
import { byId, setMessage } from "./dom.js";

/** Says under the controls why an action failed. */
export async function attempt(action) {
  setMessage(byId("run-error"), null);
  try {
    await action();
  } catch (error) {
    setMessage(byId("run-error"), explain(error));
  }
}

/** `failure` is null while the server answers. */
export function showConnection(failure) {
  const cause = failure instanceof Refusal ? failure.message : "The server cannot be reached.";
  setMessage(byId("banner"), failure && `Disconnected. ${cause} Nothing here is live. Trying again…`);
  document.body.classList.toggle("disconnected", failure !== null);
}
