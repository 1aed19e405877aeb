import { element, setOptions, setText } from "./dom.js";
import { counted, number } from "./format.js";
import { legend, lineSample, markSample } from "./marks.js";
import { signOf } from "./study.js";
import { Filter } from "./study-filter.js";
import { parallelCoordinates } from "./study-parallel.js";
import { policyTable } from "./study-policies.js";
import { scatterPlots, shapeOf } from "./study-scatter.js";

const FIRST_ROWS = 10;

/** The sets of policies that are worth choosing between, the narrowest first. */
function scopesOf({ tried, objectives, isOnFront }) {
  const feasible = tried.filter((point) => point.feasible);
  const scopes = [
    { id: "front", label: "Policies on the front", points: objectives.length > 1 ? tried.filter(isOnFront) : [] },
    {
      id: "feasible",
      label: "Policies within the constraints",
      points: feasible.length < tried.length ? feasible : [],
    },
  ];
  return [...scopes.filter(({ points }) => points.length > 0), { id: "all", label: "All policies", points: tried }];
}

function legendOf(study, points) {
  const shapes = new Set(points.map((point) => shapeOf(study, point)));
  const both = (label, shape) => [label, lineSample(`line-${shape}`), markSample(shape)];
  const entries = [
    study.today && both("Today", "today"),
    study.choice && both(study.choiceLabel, "star"),
    shapes.has("dot") && [study.objectives.length > 1 ? "On the front" : "A policy", markSample("dot")],
    shapes.has("ring") && ["Beaten by another", markSample("ring")],
    shapes.has("cross") && ["Breaks a constraint", markSample("cross")],
    ["Filtered out", markSample("speck")],
    both("Selected", "picked"),
    study.today && ["Better than today", lineSample("better-sample")],
  ];
  return legend(entries.filter(Boolean));
}

/** Parallel coordinates, scatter plots and a table that share one filter. */
export class Explorer {
  node = element("div", { class: "explorer" });
  #filter = new Filter(() => this.#draw());
  #scope = element("select", { "aria-label": "Policies to show" });
  #noWorse = element("button", { type: "button", class: "no-worse" });
  #clear = element("button", { type: "button", class: "clear-filters" }, "Clear filters");
  #count = element("p", { class: "explorer-count", role: "status" });
  #body = element("div");
  #wantedScope = null;
  #tableView;
  #study;
  #points;
  #views;

  constructor() {
    this.#scope.addEventListener("change", () => {
      this.#wantedScope = this.#scope.value;
      this.show(this.#study);
    });
    this.#noWorse.addEventListener("click", () => {
      this.#filter.toggleNoWorseThan(this.#study.today, this.#study.objectives);
    });
    this.#clear.addEventListener("click", () => this.#filter.clear());
    const bar = element("div", { class: "explorer-bar" }, this.#scope, this.#noWorse, this.#clear, this.#count);
    this.node.append(bar, this.#body);
  }

  /** Takes what readStudy gives. Call it again as the study grows: the filters, selection and order stay. */
  show(study) {
    const scopes = scopesOf(study);
    const { id, points } = scopes.find((scope) => scope.id === this.#wantedScope) ?? scopes[0];
    const order = study.outcomes.find(({ key }) => key === study.json.ruleKpi) ?? study.objectives[0];
    this.#tableView ??= { key: order.key, sign: -signOf(order), limit: FIRST_ROWS };
    this.#study = study;
    this.#points = points;
    const options = scopes.map((scope) => [scope.id, scope.label]);
    setOptions(this.#scope, options, id);
    this.#scope.hidden = scopes.length === 1;
    setText(this.#noWorse, study.objectives.length > 1 ? "No one worse off than today" : "No worse than today");
    this.#noWorse.hidden = !study.objectives.every((objective) => Number.isFinite(objective.of(study.today)));
    this.#views = [
      parallelCoordinates(study, points, this.#filter),
      scatterPlots(study, points, this.#filter),
      policyTable(study, this.#filter, this.#tableView),
    ];
    const [parallel, scatters, table] = this.#views.map((view) => view.node);
    const charts = element("div", { class: "explorer-charts" }, parallel, scatters);
    this.#body.replaceChildren(legendOf(study, points), charts, table);
    this.#draw();
  }

  #draw() {
    const { outcomes, variables, objectives, today, tried } = this.#study;
    const kept = this.#filter.keep(this.#points, [...outcomes, ...variables]);
    const isKept = new Set(kept);
    const dropped = this.#points.filter((point) => !isKept.has(point));
    const picked = tried.find((point) => point.number === this.#filter.picked);
    for (const view of this.#views) {
      view.draw({ kept, dropped, picked });
    }
    const all = counted(this.#points.length, "policy", "policies");
    const advice = kept.length === 0 ? ". Move a handle to allow more." : "";
    setText(this.#count, this.#filter.isEmpty ? all : `${number(kept.length)} of ${all} left${advice}`);
    this.#noWorse.ariaPressed = this.#filter.isNoWorseThan(today, objectives);
    this.#clear.disabled = this.#filter.isEmpty;
  }
}
