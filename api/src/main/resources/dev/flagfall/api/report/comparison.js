import { listed, lowered } from "../dashboard/format.js";
import { headlinesOf } from "../dashboard/kpi-terms.js";
import { currencyOf, keyLabel, keyValue, kpiQuantities, kpiQuantity, nameOf } from "../dashboard/quantities.js";
import { table } from "../dashboard/table.js";
import { caveatsOf, changeOf, differenceTable, labelsOf, unclearOf, whoGains } from "./differences.js";
import { section } from "./parts.js";

/** Such as "raises mean wait; it lowers trips served", or null if nothing clearly differs. */
function whatDiffers(changes) {
  const clause = (sign, word) => {
    const found = changes.filter((change) => change.isClear && Math.sign(change.mean) === sign);
    return found.length > 0 && `${word} ${labelsOf(found)}`;
  };
  return [clause(1, "raises"), clause(-1, "lowers")].filter(Boolean).join("; it ") || null;
}

export function comparisonReport(result) {
  const { a, b, changes: edits } = result;
  const kpis = kpiQuantities([a, b]);
  const changeIn = (key) => changeOf(kpis.get(key) ?? kpiQuantity(key), a, b, result.differences[key]);
  const all = [...kpis.keys()].map(changeIn);
  const main = headlinesOf(Object.keys(result.differences)).map(changeIn);
  const settingIn = (edit, side) => keyValue(edit.key, edit[side], currencyOf(kpiQuantities([result[side]])));

  const settings = edits.map((edit) => `${lowered(keyLabel(edit.key))} at ${settingIn(edit, "b")}`);
  const premise =
    edits.length === 1 ? `With ${settings[0]} instead of ${settingIn(edits[0], "a")}` : "Going from A to B";
  const [who, what] = [whoGains(main), whatDiffers(main)];
  const clear = all.filter((change) => change.isClear).length;
  const nothing = `no ${clear > 0 ? "main " : ""}difference can be told from noise`;
  const columns = [
    { head: "Setting", cell: ({ key }) => nameOf({ key, label: keyLabel(key), unit: "" }) },
    { head: "A", kind: "free", cell: (edit) => settingIn(edit, "a") },
    { head: "B", kind: "free", cell: (edit) => settingIn(edit, "b") },
  ];
  const sideOf = ({ scenario, description }) => [scenario, description].filter(Boolean).join(": ");
  return {
    subject: `${a.scenario} (A) and ${b.scenario} (B)`,
    answer: who || !what ? `${premise}, ${who ?? nothing}.` : `B ${what}.`,
    details: [
      edits.length > 1 && edits.length <= 4 && `B has ${listed(settings)}.`,
      who && `B ${what}.`,
      ...caveatsOf(main, changeIn),
      unclearOf(main),
      result.replications < 2 && "One replication gives no intervals. Run more with --replications.",
    ],
    sections: [
      edits.length > 0
        ? section("changes", "What was changed", null, table("Changed settings", columns, edits))
        : section("changes", "What was changed", "Nothing: both sides have the same settings."),
      section(
        "differences",
        "Main differences",
        "Both sides ran on the same random draws, and each difference is B minus A. It is within noise where its " +
          "95% interval, the thin line, includes zero.",
        differenceTable(main, "A", "B"),
      ),
      section(
        "kpis",
        "All figures",
        `Distinguishable from noise: ${clear} of ${all.length}. Of figures that do not really differ, about one in ` +
          "twenty will seem to by chance.",
        differenceTable(all, "A", "B"),
      ),
    ],
    facts: [
      ["A", sideOf(a)],
      ["B", sideOf(b)],
    ],
  };
}
