import { lowered, words } from "../dashboard/format.js";
import { legendOfLines, lineGraph, MOST_LINES } from "../dashboard/line-graph.js";
import { kpiQuantity } from "../dashboard/quantities.js";
import { grid } from "./parts.js";

const PERIOD = { ...kpiQuantity("period"), label: "Periods since the start", text: (value) => String(value) };

/** The charts of a market whose prices move, with a line for each fleet's column of the series. */
export function priceCharts(columns, currency) {
  const chart = (label, unit, kinds, rest) => {
    const lines = columns.flatMap((column) => {
      const [kind, fleet] = column.split(".");
      return Object.hasOwn(kinds, kind) ? [[column, `${kinds[kind]}, ${lowered(words(fleet))}`]] : [];
    });
    return { label, unit, lines: Object.fromEntries(lines.slice(0, MOST_LINES)), ...rest };
  };
  const stepped = { isStepped: true };
  return [
    chart("Fares and wages", `${currency}/km`, { farePerKm: "Fare", wagePerKm: "Wage" }, stepped),
    chart("Cancellation terms", currency, { cancelPenalty: "Penalty", cancelCompensation: "Compensation" }, stepped),
    chart("Surge across zones", "×", { meanSurge: "Mean", highestSurge: "Highest" }, stepped),
    chart("Drivers on line", "vehicles", { online: "On line" }),
    { label: "Cancellations after a match", unit: "per minute", isRate: true, lines: { canceled: "" } },
  ];
}

/** A graph for each of a study's schedules: the chosen policy's beside today's. */
export function scheduleGraphs({ variables, today, choice, choiceLabel }) {
  const graphs = variables
    .filter((variable) => variable.isSchedule)
    .map((variable) => {
      const stepsOf = (point) => {
        const value = point.variables[variable.key];
        return choice.variables[variable.key].flatMap((_, period) => {
          const y = (Array.isArray(value) ? value[period] : value) ?? NaN;
          return [period, period + 1].map((x) => ({ x, y }));
        });
      };
      const lines = [{ label: choiceLabel, points: stepsOf(choice) }];
      if (today) {
        lines.push({ label: "Today", points: stepsOf(today) });
      }
      const y = { ...variable, label: variable.ownLabel, whole: false, fromZero: true };
      return lineGraph({ x: { ...PERIOD, whole: true }, y, lines, key: legendOfLines(lines, false), dots: false });
    });
  return graphs.length > 0 ? grid("wide", graphs) : null;
}
