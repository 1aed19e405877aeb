import { get, send } from "./api.js";
import { byId, setOptions } from "./dom.js";
import { chosenSpeed, DEFAULT_SPEED, speedOptions } from "./speeds.js";
import { StartDialog } from "./start-dialog.js";

export function startDialogOfRuns(onStarted) {
  setOptions(byId("start-speed"), speedOptions(DEFAULT_SPEED), DEFAULT_SPEED);
  const start = async (scenario, set) => {
    const run = await send("POST", "/api/runs", {
      scenario,
      name: byId("start-name").value.trim() || undefined,
      speed: chosenSpeed(byId("start-speed")),
      paused: byId("start-paused").checked,
      set,
    });
    byId("start-name").value = "";
    onStarted(run);
  };
  return new StartDialog(() => get("/api/scenarios"), "hangzhou-live", start);
}
