import { byId, element } from "../dashboard/dom.js";
import { comparisonReport } from "./comparison.js";
import { horizonReport } from "./horizon.js";
import { methodSection, warningsOf } from "./parts.js";
import { runReport } from "./run.js";
import { studyReport } from "./study.js";
import { subsidyReport } from "./subsidy.js";
import { sweepReport } from "./sweep.js";

// Each gives `{subject, description, answer, details, sections, facts}`. A section that does not apply is null.
const REPORTS = { run: runReport, comparison: comparisonReport, sweep: sweepReport, study: studyReport };

const { kind, result, series } = JSON.parse(byId("data").textContent);
const special = kind === "study" && ((result.horizon && horizonReport) || (result.tradeOff && subsidyReport));
const report = special || REPORTS[kind];
const { subject, description, answer, details, sections, facts } = report(result, series);
const shown = [...sections, methodSection(result, facts)].filter(Boolean);

document.title = `${subject} – flagfall ${kind}`;
const links = shown.map((node) => element("a", { href: `#${node.id}` }, node.querySelector("h2").textContent));
const lead = element(
  "div",
  { class: "lead" },
  element("p", { class: "subject" }, element("strong", {}, subject), description ? `: ${description}` : ""),
  element("h1", {}, answer),
  ...details.filter(Boolean).map((sentence) => element("p", { class: "detail" }, sentence)),
  warningsOf(result),
  element("nav", { "aria-label": "Sections" }, ...links),
);
byId("kind").append(`${kind} report`);
byId("report").replaceChildren(lead, ...shown);

addEventListener("beforeprint", () => {
  for (const folded of document.querySelectorAll("details:not(:has(.graph))")) {
    folded.open = true;
  }
});
