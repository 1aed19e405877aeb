import { element, setText } from "./dom.js";
import { number } from "./format.js";
import { estimate, titleOf } from "./quantities.js";

const PAGE = 100;

/** A column is `{head, cell(row), kind}`, where `kind` is a class for its cells. The first column names the row. */
function rowOf(columns, row) {
  const cells = columns.map(({ cell, kind = "" }, index) =>
    element(index === 0 ? "th" : "td", index === 0 ? { scope: "row", class: kind } : { class: kind }, cell(row)),
  );
  return element("tr", {}, ...cells);
}

function frameOf(label, heads, body) {
  const table = element("table", { class: "figures" }, element("thead", {}, element("tr", {}, ...heads)), body);
  return element("div", { class: "figures-frame", tabindex: 0, role: "region", "aria-label": label }, table);
}

const headOf = ({ kind = "" }, content) => element("th", { scope: "col", class: kind }, content);

export function table(label, columns, rows) {
  const body = element("tbody", {}, ...rows.map((row) => rowOf(columns, row)));
  const heads = columns.map((column) => headOf(column, column.head));
  return frameOf(label, heads, body);
}

export function columnOf(quantity) {
  return { head: titleOf(quantity), key: quantity.key, cell: (point) => estimate(quantity, point), rank: quantity.of };
}

/** A table that shows its first rows until asked for more. It sorts by any column that has a `key` and `rank(row)`. */
export class LongTable {
  #body = element("tbody");
  #more = element("button", { type: "button", class: "figures-more" });
  #columns;
  #heads;
  #rows = [];
  #pinned = [];
  #view;

  /** `view` is `{key, sign, limit}`. The table keeps it up to date, so that another can start from it. */
  constructor(label, columns, view) {
    this.#columns = columns;
    this.#view = view;
    this.#heads = columns.map((column) => headOf(column, column.rank ? this.#sorter(column) : column.head));
    this.#more.addEventListener("click", () => {
      view.limit += PAGE;
      this.show(this.#rows, this.#pinned);
    });
    this.node = element("div", {}, frameOf(label, this.#heads, this.#body), this.#more);
  }

  /** The `pinned` rows stay at the top. */
  show(rows, pinned = []) {
    const { key, sign, limit } = this.#view;
    const sorted = this.#columns.find((column) => column.rank && column.key === key);
    const ranked = rows.map((row) => ({ row, rank: sorted ? sign * sorted.rank(row) : 0 }));
    ranked.sort((a, b) => Number.isNaN(a.rank) - Number.isNaN(b.rank) || a.rank - b.rank);
    this.#rows = rows;
    this.#pinned = pinned;
    const shown = [...pinned, ...ranked.slice(0, limit).map(({ row }) => row)];
    this.#body.replaceChildren(...shown.map((row) => rowOf(this.#columns, row)));
    this.#heads.forEach((head, index) => {
      const order = sign > 0 ? "ascending" : "descending";
      head.ariaSort = this.#columns[index] === sorted ? order : null;
    });
    this.#more.hidden = rows.length <= limit;
    setText(this.#more, `Show more (${number(limit)} of ${number(rows.length)} shown)`);
  }

  #sorter({ head, key }) {
    const button = element("button", { type: "button", title: key }, head);
    button.addEventListener("click", () => {
      Object.assign(this.#view, { key, sign: this.#view.key === key ? -this.#view.sign : 1 });
      this.show(this.#rows, this.#pinned);
    });
    return button;
  }
}
