/** @import { Child } from "../../page/element.js" */
/** @import { Column, Row, Table } from "../../tables/types.js" */
/** @import { KeyColumn } from "../client/types.js" */
/** @import { GridColumn } from "./grid.js" */
import { h, setText } from "../../page/element.js";
import { spell } from "../../tables/cells.js";
import { explanationOf, headingOf, textColumn, withUnit } from "../../tables/quantities.js";
import { query, remember } from "../router.js";
import { grid } from "./grid.js";

/** Their cells are the names of parameters or metrics. */
const NAMING_QUANTITIES = ["parameter", "metric"];
const NUMBERING = ["trial", "row", "rank"];

/**
 * A result table. It opens on its key columns if it has some; in full it is headed as in its CSV file.
 *
 * @param {Table} table
 * @param {string} title
 * @param {object} [options]
 * @param {Child[]} [options.actions]
 * @param {(row: Row) => string} [options.link] where a participant's name leads
 * @param {KeyColumn[]} [options.keys]
 */
export function tableGrid(table, title, { actions = [], link, keys = [] } = {}) {
  const firstValue = table.columns.findIndex(({ name, type }) => type !== "text" && !NUMBERING.includes(name));
  const all = table.columns.map((column, index) => ({
    ...gridColumn(column, link),
    names: index < firstValue || NUMBERING.includes(column.name),
  }));
  const few = keys.flatMap((key) =>
    table.columns.filter(({ name }) => name === key.name).map((column) => keyColumn(column, key, link)),
  );
  const setting = `${table.name}.columns`;
  const toggle = h("button", { type: "button", class: "small", onclick: () => show(!explanations.hidden) });
  const explanations = h(
    "ul",
    { class: "note explanations" },
    few
      .filter(({ explanation }) => explanation)
      .map(({ heading, explanation }) => h("li", {}, `${heading}: ${explanation}`)),
  );
  const view = grid({
    name: table.name,
    title,
    noun: "row",
    key: (/** @type {Row} */ _, index) => String(index),
    actions: [few.length > 0 && toggle, ...actions],
  });
  toggle.addEventListener("click", () => remember(setting, explanations.hidden ? "all" : ""));

  /** @param {boolean} whole */
  function show(whole) {
    explanations.hidden = whole;
    setText(toggle, whole ? "Key columns" : `All ${all.length} columns`);
    view.show(whole ? all : few, table.rows);
  }

  view.element.append(explanations);
  show(few.length === 0 || query().get(setting) === "all");
  return view.element;
}

/**
 * What a run will work on, such as which participant gets which HRTF; nothing for kinds that have no such rows.
 *
 * @param {Row[]} rows
 */
export function overviewGrid(rows) {
  const names = Object.keys(rows[0] ?? {}).filter((name) => rows.some((row) => row[name] !== ""));
  const columns = names.map((name) => ({
    ...gridColumn({ ...textColumn(name), ...(typeof rows[0][name] === "number" && { type: "integer" }) }),
    heading: headingOf(textColumn(name)),
  }));
  const view = grid({
    name: "overview",
    title: "What the run works on",
    noun: "row",
    key: (/** @type {Row} */ _, index) => String(index),
  });
  view.show(
    columns,
    d3.sort(rows, (row) => !row.problem),
  );
  return rows.length > 0 && view.element;
}

/**
 * @param {Column} column
 * @param {(row: Row) => string} [link]
 * @returns {GridColumn<Row>}
 */
function gridColumn(column, link) {
  const linked = link && column.name === "participant";
  return {
    name: column.name,
    heading: withUnit(column.name, column.unit),
    explanation: explanationOf(column.name),
    numeric: column.type !== "text",
    text: (row) => spell(column, row[column.name]),
    value: (row) => row[column.name],
    render: linked
      ? (row) => row.participant !== "" && h("a", { href: link(row) }, String(row.participant))
      : undefined,
  };
}

/**
 * @param {Column} column
 * @param {KeyColumn} key
 * @param {(row: Row) => string} [link]
 * @returns {GridColumn<Row>}
 */
function keyColumn(column, { heading, explanation, digits, names }, link) {
  const plain = { ...gridColumn({ ...column, digits }, link), heading, explanation, names };
  if (column.type === "boolean")
    return { ...plain, text: (row) => (row[column.name] === null ? "" : row[column.name] ? "yes" : "no") };
  if (!NAMING_QUANTITIES.includes(column.name)) return plain;
  return { ...plain, text: (row) => headingOf(textColumn(String(row[column.name]))) };
}
