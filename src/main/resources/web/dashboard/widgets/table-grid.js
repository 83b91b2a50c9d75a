/** @import { Child } from "../../page/element.js" */
/** @import { Row, Table } from "../../tables/types.js" */
/** @import { GridColumn } from "./grid.js" */
import { h } from "../../page/element.js";
import { spell } from "../../tables/cells.js";
import { textColumn, withUnit } from "../../tables/quantities.js";
import { grid } from "./grid.js";

/**
 * A result table, headed as in its CSV file.
 *
 * @param {Table} table
 * @param {string} title
 * @param {object} [options]
 * @param {Child[]} [options.actions]
 * @param {(row: Row) => string} [options.link] where a participant's name leads
 */
export function tableGrid(table, title, { actions, link } = {}) {
  /** @type {GridColumn<Row>[]} */
  const columns = table.columns.map((column) => ({
    name: column.name,
    heading: withUnit(column.name, column.unit),
    numeric: column.type !== "text",
    text: (row) => spell(column, row[column.name]),
    value: (row) => row[column.name],
    render:
      link && column.name === "participant" ? (row) => h("a", { href: link(row) }, String(row.participant)) : undefined,
  }));
  const view = grid({
    name: table.name,
    title,
    noun: "row",
    key: (/** @type {Row} */ _, index) => String(index),
    actions,
  });
  view.show(columns, table.rows);
  return view.element;
}

/**
 * What a run will work on, such as which participant gets which HRTF; nothing for kinds that have no such rows.
 *
 * @param {Row[]} rows
 */
export function overviewGrid(rows) {
  const columns = Object.entries(rows[0] ?? {}).map(([name, cell]) =>
    typeof cell === "number"
      ? { name, unit: "", type: /** @type {const} */ ("significant"), digits: 10 }
      : textColumn(name),
  );
  return rows.length > 0 && tableGrid({ name: "overview", columns, rows }, "What the run works on");
}
