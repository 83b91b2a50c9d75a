/** @import { Child } from "../../page/element.js" */
/** @import { Cell } from "../../tables/types.js" */
import { h, setText } from "../../page/element.js";
import { query, remember } from "../router.js";
import { refill } from "./status.js";
import { counted } from "./words.js";

/** As in dashboard.css. */
const ROW_HEIGHT = 38;
const ROWS_DRAWN = 32;
const ROWS_ABOVE = 8;
const WIDEST_COLUMN = 60;
const ROWS_MEASURED = 2000;
const COLLATOR = new Intl.Collator("en", { numeric: true });

/**
 * @template R
 * @typedef {object} GridColumn
 * @property {string} name
 * @property {string} heading
 * @property {(row: R) => string} text what a cell says; it is drawn again when this changes
 * @property {(row: R) => Cell} [value] what it sorts by, if not the text
 * @property {(row: R) => Child | Child[]} [render]
 * @property {boolean} [numeric]
 * @property {number} [width] in characters, if not the longest text's
 */

/**
 * A table that sorts and filters, and draws only the rows in view, so that its length costs nothing.
 *
 * @template R
 * @param {object} options
 * @param {string} options.name under which the address remembers its order and filter
 * @param {string} options.title
 * @param {string} options.noun for one row
 * @param {(row: R, index: number) => string} options.key tells a row from the others across updates
 * @param {Child[]} [options.actions]
 */
export function grid({ name, title, noun, key, actions = [] }) {
  /** @type {GridColumn<R>[]} */
  let columns = [];
  /** @type {{ id: string, row: R }[]} */
  let all = [];
  let shown = all;
  /** @type {Map<string, HTMLTableRowElement>} */
  let drawn = new Map();
  let order = query().get(`${name}.sort`) ?? "";

  const filter = h("input", {
    type: "search",
    class: "small",
    placeholder: "Filter",
    "aria-label": `Filter ${title}`,
    value: query().get(`${name}.filter`),
    oninput: (event) => rearrange("filter", event.target.value),
  });
  const count = h("span", { class: "note count" });
  const headings = h("tr");
  const body = h("tbody", { onkeydown: moveFocus });
  const table = h("table", { "aria-label": title }, h("thead", {}, headings), body);
  const extent = h("div", {}, table);
  const viewport = h("div", { class: "scroll", tabindex: 0, onscroll: draw }, extent);
  const element = h(
    "section",
    { class: "card grid", "data-grid": name },
    h("header", {}, h("h2", {}, title), count, filter, actions),
    viewport,
  );

  /**
   * @param {GridColumn<R>[]} newColumns
   * @param {R[]} rows
   */
  function show(newColumns, rows) {
    const changed = String(newColumns.map((c) => c.name)) !== String(columns.map((c) => c.name));
    columns = newColumns;
    all = rows.map((row, index) => ({ id: key(row, index), row }));
    if (changed) {
      headings.replaceChildren(...columns.map(headingOf));
      drawn = new Map();
    }
    fitColumns(headings, columns, rows);
    arrange();
  }

  /** @param {GridColumn<R>} column */
  function headingOf({ name: column, heading, numeric }) {
    const onclick = () => {
      order = order === column ? `-${column}` : order === `-${column}` ? "" : column;
      rearrange("sort", order);
    };
    return h(
      "th",
      { scope: "col", class: classOf({ heading, numeric }) },
      heading && h("button", { type: "button", onclick }, heading),
    );
  }

  /**
   * @param {string} setting
   * @param {string} value
   */
  function rearrange(setting, value) {
    remember(`${name}.${setting}`, value);
    viewport.scrollTop = 0;
    arrange();
  }

  function arrange() {
    const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    const worded = columns.filter((column) => !column.numeric && column.heading);
    const has = (/** @type {R} */ row, /** @type {string} */ word) =>
      worded.some((column) => column.text(row).toLowerCase().includes(word));
    shown = all.filter(({ row }) => words.every((word) => has(row, word)));
    const descending = order.startsWith("-");
    const sorted = columns.find((column) => column.name === order.replace(/^-/, ""));
    const value = sorted?.value ?? sorted?.text;
    if (value) shown.sort((a, b) => compare(value(a.row), value(b.row), descending));
    columns.forEach((column, index) => {
      headings.cells[index].ariaSort = column !== sorted ? null : descending ? "descending" : "ascending";
    });
    filter.hidden = worded.length === 0;
    setText(count, (words.length ? `${shown.length} of ` : "") + counted(all.length, noun));
    table.ariaRowCount = String(shown.length + 1);
    draw();
  }

  function draw() {
    const top = Math.floor(viewport.scrollTop / ROW_HEIGHT) - ROWS_ABOVE;
    const first = Math.max(0, Math.min(top, shown.length - ROWS_DRAWN));
    const visible = shown.slice(first, first + ROWS_DRAWN);
    extent.style.paddingTop = `${first * ROW_HEIGHT}px`;
    extent.style.paddingBottom = `${(shown.length - first - visible.length) * ROW_HEIGHT}px`;
    drawn = new Map(visible.map(({ id, row }) => [id, drawRow(columns, row, drawn.get(id))]));
    const rows = [...drawn.values()];
    const focused = document.activeElement;
    [...body.rows].filter((row) => !rows.includes(row)).forEach((row) => row.remove());
    rows.forEach((row, index) => {
      row.ariaRowIndex = String(first + index + 2);
      if (body.rows[index] !== row) body.insertBefore(row, body.rows[index] ?? null);
    });
    if (focused instanceof HTMLElement && body.contains(focused)) focused.focus({ preventScroll: true });
  }

  return { element, show };
}

/**
 * @template R
 * @param {GridColumn<R>[]} columns
 * @param {R} row
 * @param {HTMLTableRowElement} [element] from the last time that the row was drawn
 */
function drawRow(
  columns,
  row,
  element = h(
    "tr",
    {},
    columns.map((column) => h("td", { class: classOf(column) })),
  ),
) {
  columns.forEach((column, index) => {
    const [cell, text] = [element.cells[index], column.text(row)];
    if (cell.dataset.text === text) return;
    cell.dataset.text = text;
    cell.title = column.heading && text.length > (column.width ?? WIDEST_COLUMN) ? text : "";
    refill(cell, column.render ? column.render(row) : text);
  });
  return element;
}

/** @param {{ heading: string, numeric?: boolean }} column one without a heading holds buttons */
function classOf({ heading, numeric }) {
  return heading ? numeric && "number" : "controls";
}

/**
 * Widths come from the data and not from the rows in view, so that columns stand still while they scroll.
 *
 * @template R
 * @param {HTMLTableRowElement} headings
 * @param {GridColumn<R>[]} columns
 * @param {R[]} rows
 */
function fitColumns(headings, columns, rows) {
  const measured = rows.slice(0, ROWS_MEASURED);
  columns.forEach((column, index) => {
    const longest = column.width ?? d3.max(measured, (row) => column.text(row).length) ?? 0;
    const word = Math.max(column.heading.length / 2, ...column.heading.split(" ").map((part) => part.length));
    headings.cells[index].style.width = `${Math.min(Math.max(longest, word + 1), WIDEST_COLUMN) + 3}ch`;
  });
}

/**
 * Empty cells come last either way.
 *
 * @param {Cell} a
 * @param {Cell} b
 * @param {boolean} descending
 */
function compare(a, b, descending) {
  const empty = (/** @type {Cell} */ cell) => Number(cell === null || cell === "");
  const order = typeof a === "number" && typeof b === "number" ? a - b : COLLATOR.compare(String(a), String(b));
  return empty(a) - empty(b) || (descending ? -order : order);
}

/**
 * The up and down arrows go from row to row.
 *
 * @param {KeyboardEvent} event
 */
function moveFocus(event) {
  const row = /** @type {Element} */ (event.target).closest("tr");
  const next =
    event.key === "ArrowDown" ? row?.nextElementSibling : event.key === "ArrowUp" && row?.previousElementSibling;
  const link = next && next.querySelector("a");
  if (link) {
    event.preventDefault();
    link.focus();
  }
}
