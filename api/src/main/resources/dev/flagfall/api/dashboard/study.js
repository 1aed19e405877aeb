import { currencyOf, kpiQuantities, kpiQuantity, variableQuantity } from "./quantities.js";

/** A study's JSON, with quantities in place of its names. */
export function readStudy(json) {
  const { today, recommended, leader, evaluations, ruleKpi } = json;
  const tried = evaluations.filter((point) => !point.error);
  const kpis = kpiQuantities([recommended, today, leader, tried[0]], json.objectives);
  const kpi = (name, goal) => kpis.get(name) ?? kpiQuantity(name, "", goal);
  const objectives = json.objectives.map(({ name, goal }) => kpi(name, goal));
  const names = [...objectives.map(({ key }) => key), ruleKpi, ...json.constraints.map((bound) => bound.kpi)];
  const onFront = new Set(json.front.map((point) => point.number));
  return {
    json,
    kpis,
    kpi,
    objectives,
    /** The objectives, the rule's KPI and the constrained ones. */
    outcomes: [...new Set(names.filter(Boolean))].map(
      (name) => objectives.find(({ key }) => key === name) ?? kpi(name),
    ),
    variables: json.variables.map((variable, index) => variableQuantity(variable, index, currencyOf(kpis))),
    tried,
    isOnFront: (point) => onFront.has(point.number),
    today,
    choice: recommended ?? leader ?? null,
    choiceLabel: recommended ? "Recommended" : "Leading so far",
  };
}

export function signOf({ goal }) {
  return goal === "min" ? -1 : 1;
}
