import { showChanges } from "./changes.js";
import { byId, setOptions } from "./dom.js";
import { LeverForm } from "./lever-form.js";
import { LiveMap } from "./live-map.js";
import { RunBar } from "./run-bar.js";
import { Runs } from "./runs.js";
import { startDialogOfRuns } from "./start-run.js";
import { showTiles } from "./tiles.js";
import { takeTokenFromAddress } from "./token.js";
import { Trends } from "./trends.js";
import { showConnection } from "./trouble.js";

// Figures that change faster cannot be read, and the map needs the time.
const RENDER_GAP_MS = 400;

let renderTimer = null;
let renderedAt = -Infinity;

takeTokenFromAddress();

const runs = new Runs(renderSoon);
const runBar = new RunBar((id) => runs.remove(id));
const map = new LiveMap();
const leverForm = new LeverForm();
const trends = new Trends();
const startDialog = startDialogOfRuns((run) => runs.add(run));

byId("new-run").addEventListener("click", () => startDialog.open());
byId("first-run").addEventListener("click", () => startDialog.open());
byId("run-choice").addEventListener("change", ({ target }) => {
  // Choosing the overlaid run swaps the two.
  runs.choose(target.value, target.value === runs.overlaid?.id ? runs.chosen.id : runs.overlaid?.id);
});
byId("overlay-choice").addEventListener("change", ({ target }) => runs.choose(runs.chosen.id, target.value));
addEventListener("hashchange", () => {
  takeTokenFromAddress();
  runs.chooseFromAddress();
});

function renderSoon() {
  if (renderTimer !== null) return;
  renderTimer = setTimeout(render, Math.max(0, renderedAt + RENDER_GAP_MS - performance.now()));
}

function render() {
  renderTimer = null;
  renderedAt = performance.now();
  const { list, chosen, overlaid, failure } = runs;
  const ready = Boolean(chosen?.run);
  const empty = list?.length === 0;
  showConnection(failure);
  showPickers(list ?? [], chosen, overlaid);
  byId("empty").hidden = !empty;
  // The last run stays up while the next loads, but takes no input.
  byId("board").hidden = empty || (!ready && byId("board").hidden);
  byId("board").inert = !ready;
  byId("loading").hidden = empty || !byId("board").hidden;
  document.title = ready ? `${chosen.run.name} · flagfall` : "flagfall";
  if (ready) {
    runBar.show(chosen, failure !== null);
    showTiles(chosen.run);
    map.show(chosen);
    leverForm.show(chosen);
    showChanges(chosen.run);
    trends.show(overlaid?.run ? [chosen, overlaid] : [chosen]);
  }
}

function showPickers(list, chosen, overlaid) {
  const options = list.map(({ id, name, status }) => [
    id,
    `${id}. ${name}${status === "running" ? "" : ` (${status})`}`,
  ]);
  const others = options.filter(([id]) => id !== chosen?.id);
  byId("pickers").hidden = list.length === 0;
  setOptions(byId("run-choice"), options, chosen?.id);
  setOptions(
    byId("overlay-choice"),
    [["", others.length > 0 ? "None" : "No other run"], ...others],
    overlaid?.id ?? "",
  );
  byId("overlay-choice").disabled = others.length === 0;
}
