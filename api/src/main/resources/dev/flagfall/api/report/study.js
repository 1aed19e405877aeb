import { setOptionsOf } from "../dashboard/copy-box.js";
import { element } from "../dashboard/dom.js";
import { capitalized, counted, listed, lowered, number } from "../dashboard/format.js";
import { amount } from "../dashboard/quantities.js";
import { readStudy } from "../dashboard/study.js";
import { Explorer } from "../dashboard/study-explorer.js";
import { progressGraph, progressOf } from "../dashboard/study-progress.js";
import { LongTable } from "../dashboard/table.js";
import { caveatsOf, labelsOf, sizeOf, unclearOf, whoGains } from "./differences.js";
import { courseSection } from "./fluid.js";
import { note, section } from "./parts.js";
import {
  bestSection,
  changesOf,
  constraintSection,
  constraintsOf,
  gainsSection,
  isExact,
  mainKpisOf,
  policySection,
} from "./study-decision.js";
import { effectSection } from "./study-effects.js";

export const METHODS = {
  bayes: "Bayesian optimization",
  warped: "Bayesian optimization on warped axes",
  genetic: "A genetic algorithm",
  nsga2: "NSGA-II",
  spsa: "Simultaneous perturbation (SPSA)",
  sobol: "A Sobol sequence",
  random: "Random policies",
};
const FIRST_FAILURES = 5;

const policies = (count) => counted(count, "policy", "policies");

/** A large study lists only some of its evaluations. */
const countOf = (json) => json.evaluated ?? json.evaluations.length;

function answerOf(study) {
  const { json, objectives, tried } = study;
  if (json.status === "partial") {
    return `This study is not finished: ${number(countOf(json))} of ${policies(json.budget)} tried so far.`;
  }
  if (!json.recommended && json.front.length > 0) {
    return "There is no recommendation: the leading policies were not feasible when they were run again.";
  }
  if (!json.recommended) {
    const reason = tried.length > 0 ? "meets every constraint" : "gave a result";
    return `There is no recommendation: none of the ${policies(countOf(json))} tried ${reason}.`;
  }
  const changes = changesOf(study, objectives);
  if (changes.every(({ mean }) => Number.isNaN(mean))) {
    return `Policy ${json.recommended.number} is recommended. It could not be compared with today’s.`;
  }
  if (!changes.some(({ isClear }) => isClear)) {
    return "The recommended policy cannot be told from today’s on any objective.";
  }
  if (objectives.length > 1 && objectives.every(({ who }) => who)) {
    return `Under the recommended policy, ${whoGains(changes)}.`;
  }
  const clause = (tone, verb) => {
    const found = changes.filter((change) => change.tone === tone);
    return found.length > 0 && `${verb} ${labelsOf(found)}${changes.length === 1 ? ` by ${sizeOf(found[0])}` : ""}`;
  };
  return `The recommended policy ${[clause("good", "improves"), clause("bad", "worsens")].filter(Boolean).join(", but ")}.`;
}

function detailsOf(study) {
  const { json, objectives, today, choice } = study;
  if (!json.recommended) {
    return [json.status === "partial" && "Nothing is recommended yet. The same command resumes the search."];
  }
  const rule = json.ruleKpi && study.kpi(json.ruleKpi);
  const figures = rule && today && `: ${amount(rule, rule.of(choice))}, against ${amount(rule, rule.of(today))} today`;
  const main = changesOf(study, mainKpisOf(study));
  const who = whoGains(main);
  const isSaid = objectives.length > 1 && objectives.every((objective) => objective.who);
  const harmed = main.filter(({ tone, quantity }) => tone === "bad" && !quantity.who);
  const sideEffects = harmed.filter(({ quantity }) => !objectives.includes(quantity));
  const broken = constraintsOf(study).filter(({ slackOf }) => slackOf(choice) < 0);
  return [
    `Of ${policies(countOf(json))} tried, it was chosen for ${json.rule}${figures || ""}.`,
    broken.length > 0 && `When it was run again, it broke the constraint on ${labelsOf(broken)}.`,
    who && !isSaid && `${capitalized(who)}.`,
    ...caveatsOf(main, (name) => changesOf(study, [study.kpi(name)])[0]),
    sideEffects.length > 0 && `Beyond the objectives, it is worse than today on ${labelsOf(sideEffects)}.`,
    unclearOf(changesOf(study, objectives)),
    json.replications < 2 && !isExact(json) && "One replication gives no intervals. Run more with --replications.",
  ];
}

function explorerSection(study) {
  const explorer = new Explorer();
  explorer.show(study);
  const hasFront = study.objectives.length > 1 && study.json.front.length > 0;
  const front = "A policy is on the front if no other is as good on every objective and better on one. ";
  return section(
    "front",
    hasFront ? "The trade-offs" : "The policies tried",
    `${hasFront ? front : ""}Each line is a policy, through its results and then its settings. Drag along an axis, ` +
      "or move its handles with the arrow keys, to keep a range. Filters compare the means that the search measured." +
      (countOf(study.json) > study.json.evaluations.length ? " Only milestones of the search are shown." : "") +
      (study.json.recommended && !isExact(study.json)
        ? " The star shows the fresh figures, which can differ from its row."
        : ""),
    explorer.node,
  );
}

function progressSection(study) {
  const { json, objectives } = study;
  const { values } = progressOf(study);
  if (!values.some(Number.isFinite)) {
    return null;
  }
  const last = json.evaluations[values.findLastIndex((value, index) => !Object.is(value, values[index - 1]))].number;
  const late = Math.floor(countOf(json) / 4);
  const before = values[json.evaluations.findLastIndex((point) => point.number <= countOf(json) - late)];
  const lateShare = 100 * (1 - before / values.at(-1));
  const reference = objectives.map(
    (by) => `${lowered(by.label)} ${amount(by, by.scaled(json.hypervolume?.reference[by.key]))}`,
  );
  const intro =
    objectives.length === 1
      ? `The best policy came at evaluation ${number(last)} of ${number(countOf(json))}.`
      : "Hypervolume measures how much the front offers on all objectives together. While it still climbs, more " +
        "evaluations are likely to find better trade-offs." +
        (late > 1 && lateShare >= 0
          ? ` The last ${number(late)} evaluations gave ${number(lateShare, 1)}% of it.`
          : "");
  const from = objectives.length > 1 && note(`It is measured from ${listed(reference)}.`);
  return section("progress", "How the search went", intro, progressGraph(study), from);
}

export function failureSection(failed) {
  const optionsOf = (point) => element("p", { class: "quiet" }, element("code", {}, setOptionsOf(point.variables)));
  const columns = [
    { head: "Policy", cell: (point) => String(point.number) },
    { head: "What went wrong", kind: "prose free", cell: (point) => element("div", {}, point.error, optionsOf(point)) },
  ];
  const table = new LongTable("Failed evaluations", columns, { limit: FIRST_FAILURES });
  table.show(failed);
  const intro = `${policies(failed.length)} gave no result. The charts leave such policies out.`;
  return section("failures", "Failed evaluations", intro, table.node);
}

export function describeObjective({ name, goal, sum }) {
  const terms = Object.entries(sum ?? {}).map(
    ([kpi, weight]) => `${weight < 0 ? "−" : "+"} ${Math.abs(weight)} × ${kpi}`,
  );
  const formula = terms.length > 0 ? ` = ${terms.join(" ").replace(/^\+ /, "")}` : "";
  return `${goal === "min" ? "Lowest" : "Highest"} ${name}${formula}`;
}

export function studyReport(json, series) {
  const study = readStudy(json);
  const failed = json.evaluations.filter((point) => point.error);
  const usedUp = json.status === "exhausted" ? ", which used up the possible policies" : "";
  return {
    subject: json.study,
    description: json.description,
    answer: answerOf(study),
    details: detailsOf(study),
    sections: [
      study.choice && policySection(study),
      study.choice && gainsSection(study),
      series && courseSection(series.series, study.kpis),
      json.constraints.length > 0 && constraintSection(study),
      study.tried.length > 0 && explorerSection(study),
      study.objectives.length > 1 && Object.keys(json.best).length > 0 && bestSection(study),
      json.effects.length > 0 && effectSection(study),
      progressSection(study),
      failed.length > 0 && failureSection(failed),
    ],
    facts: [
      ["Scenario", json.scenario],
      ["Objectives", json.objectives.map(describeObjective).join("\n")],
      ["Rule", capitalized(json.rule)],
      ["Search", METHODS[json.method] ?? json.method],
      ["Seed of the fresh draws", json.status !== "partial" && !isExact(json) && json.freshSeed?.toString()],
      ["Evaluations", `${number(countOf(json))} of ${number(json.budget)}${usedUp}`],
    ],
  };
}
