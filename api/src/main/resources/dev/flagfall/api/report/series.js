import { HOUR, MINUTE } from "../dashboard/format.js";
import { legendOfLines, lineGraph } from "../dashboard/line-graph.js";
import { kpiQuantity } from "../dashboard/quantities.js";

/**
 * A graph for each chart that has a column in the rows. A chart is `{label, unit, lines}`, with a label for each column.
 * `isRate` divides by the minutes of a row, and `isStepped` holds each value through its row.
 */
export function seriesGraphs(rows, charts) {
  const [size, unit] = rows.at(-1).time > 3 * HOUR ? [HOUR, "h"] : [MINUTE, "min"];
  const x = { ...kpiQuantity("time", unit), label: "Time since the start", fromZero: true };
  return charts.flatMap((chart) => {
    const y = { ...kpiQuantity("", chart.unit), label: chart.label, fromZero: true };
    const pointsOf = (name) =>
      rows.flatMap((row, index) => {
        const since = rows[index - 1]?.time ?? 0;
        const per = chart.isRate ? (row.time - since) / MINUTE : 1;
        const point = { x: row.time / size, y: y.scaled(row[name]) / per, margin: y.scaled(row[`${name}.ci95`]) / per };
        return chart.isStepped ? [{ ...point, x: since / size }, point] : [point];
      });
    const lines = Object.entries(chart.lines)
      .filter(([name]) => Object.hasOwn(rows[0], name))
      .map(([name, label]) => ({ label, points: pointsOf(name) }));
    const key = lines.length > 1 ? legendOfLines(lines, false) : null;
    return lines.length > 0 ? [lineGraph({ x, y, lines, key, dots: false })] : [];
  });
}
