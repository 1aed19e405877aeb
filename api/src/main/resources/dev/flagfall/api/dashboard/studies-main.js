import { download, get, send } from "./api.js";
import { byId, setMessage, setOptions, setText } from "./dom.js";
import { counted, duration, number, words } from "./format.js";
import { confirmRemoval } from "./removal.js";
import { StartDialog } from "./start-dialog.js";
import { Studies, studyPath } from "./studies.js";
import { Findings } from "./study-findings.js";
import { takeTokenFromAddress } from "./token.js";
import { attempt, showConnection } from "./trouble.js";

const NOTICES = {
  queued: "One study runs at a time. This one starts when those before it are finished or paused.",
  paused: "Every finished evaluation is kept.",
  failed: "This study failed. Resuming tries it again.",
};

takeTokenFromAddress();

const studies = new Studies(render);
const findings = new Findings();
const startDialog = new StartDialog(
  () => get("/api/built-in-studies"),
  "hangzhou-regulation",
  async (study, set) => studies.choose((await send("POST", "/api/studies", { study, set })).id),
);

const onClick = (id, action) => byId(id).addEventListener("click", () => attempt(() => action(studies.chosen)));
const isActive = ({ status }) => status === "running" || status === "queued";

onClick("new-run", () => startDialog.open());
onClick("first-run", () => startDialog.open());
onClick("pause", (study) => studies.pause(study.id, isActive(study)));
onClick("report", ({ id }) => download(studyPath(id, "/report"), `flagfall-study-${id}.html`));
onClick("recommended", ({ id }) => download(studyPath(id, "/recommended"), `flagfall-study-${id}.yaml`));
onClick("stop", async ({ id, study }) => {
  const warning = "Its evaluations are deleted for everyone. To keep its findings, download the report first.";
  if (await confirmRemoval("study", `Delete “${study}”?`, warning)) {
    await send("DELETE", studyPath(id));
    await studies.refresh();
  }
});
byId("study-choice").addEventListener("change", ({ target }) => studies.choose(target.value));
addEventListener("hashchange", () => {
  takeTokenFromAddress();
  studies.refresh();
});

function render() {
  const { list, chosen, result, failure } = studies;
  showConnection(failure);
  const options = (list ?? []).map(({ id, study, status }) => [id, `${id}. ${study} (${status})`]);
  setOptions(byId("study-choice"), options, chosen?.id);
  byId("pickers").hidden = !chosen;
  byId("board").hidden = !chosen;
  byId("empty").hidden = list?.length !== 0;
  if (chosen) {
    showBar(chosen, result, failure ? "offline" : chosen.status);
    findings.show(result);
  }
}

function showBar(study, result, status) {
  const { evaluated, budget, secondsLeft } = study;
  setText(byId("study-name"), study.study);
  setText(byId("study-description"), result.description ?? "");
  setText(byId("study-status"), words(status));
  byId("study-status").className = `status ${status}`;
  Object.assign(byId("progress"), { max: Math.max(1, budget), value: evaluated });
  const left = status === "running" && secondsLeft !== null ? `, about ${duration(secondsLeft)} left` : "";
  setText(byId("pace"), `${number(evaluated)} of ${counted(budget, "policy", "policies")} tried${left}`);
  const lines = [NOTICES[status], study.error, ...(result.warnings ?? []).map((warning) => `Warning: ${warning}`)];
  setMessage(byId("study-notice"), lines.filter(Boolean).join("\n"));
  byId("study-notice").className = `notice ${status === "failed" ? "failed" : "paused"}`;
  setText(byId("pause"), isActive(study) || status === "finished" ? "Pause" : "Resume");
  byId("pause").disabled = status === "finished";
  byId("report").disabled = evaluated === 0;
  byId("recommended").disabled = status !== "finished" || !result.recommended;
}
