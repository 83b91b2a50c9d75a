/** @import { Child } from "../../page/element.js" */
/** @import { Cell } from "../../tables/types.js" */
import { filterBox, h, setText } from "../../page/element.js";
import { query, remember } from "../router.js";
import { refill } from "./status.js";
import { counted } from "./words.js";

/** As in dashboard.css. */
const ROW_HEIGHT = 38;
const ROWS_DRAWN = 32;
const ROWS_ABOVE = 8;
const WIDEST_COLUMN = 60;
/** In pixels: a character, and the most that pinned columns may take. */
const CHARACTER = 8;
const MOST_PINNED = 480;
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
 * @property {string} [explanation] shown on pointing at the heading
 * @property {boolean} [names] whether it says what a row is about, so that it stays in view and the filter finds its numbers
 * @property {boolean} [stretches] whether it takes all the room that is left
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
  /** While the pointer is over the rows, none moves, so that a click hits the row that it was meant for. */
  let held = false;
  let order = query().get(`${name}.sort`) ?? "";

  const filter = filterBox(
    `Filter ${title}`,
    query().get(`${name}.filter`) ?? "",
    (text) => rearrange("filter", text),
    { class: "small", placeholder: "Filter" },
  );
  const count = h("span", { class: "note count" });
  const headings = h("tr");
  const body = h("tbody", { onkeydown: moveFocus });
  const table = h("table", { "aria-label": title }, h("thead", {}, headings), body);
  const extent = h("div", {}, table);
  const hold = (/** @type {boolean} */ pointing) => {
    held = pointing;
    if (!held) arrange();
  };
  const viewport = h(
    "div",
    {
      class: "scroll",
      tabindex: 0,
      onscroll: draw,
      onpointerenter: () => hold(true),
      onpointerleave: () => hold(false),
    },
    extent,
  );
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
    const changed =
      String(newColumns.map((c) => c.name + c.heading)) !== String(columns.map((c) => c.name + c.heading));
    columns = newColumns;
    all = rows.map((row, index) => ({ id: key(row, index), row }));
    if (changed) {
      headings.replaceChildren(...columns.map(headingOf));
      drawn = new Map();
    }
    element.style.setProperty("--width", `${fitColumns(headings, columns, rows)}px`);
    arrange(held);
  }

  /** @param {GridColumn<R>} column */
  function headingOf({ name: column, heading, numeric, explanation }) {
    const onclick = () => {
      order = order === column ? `-${column}` : order === `-${column}` ? "" : column;
      rearrange("sort", order);
    };
    return h(
      "th",
      { scope: "col", title: explanation || null, class: classOf({ heading, numeric }) },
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

  /** @param {boolean} [still] whether rows keep their places, so that new ones come last */
  function arrange(still = false) {
    const places = new Map(shown.map(({ id }, index) => [id, index]));
    const words = filter.value.toLowerCase().split(/\s+/).filter(Boolean);
    const worded = columns.filter((column) => !column.numeric && column.heading);
    const numbered = columns.filter((column) => column.numeric && column.names);
    const has = (/** @type {R} */ row, /** @type {string} */ word) =>
      worded.some((column) => column.text(row).toLowerCase().includes(word)) ||
      numbered.some((column) => column.text(row) === word);
    shown = all.filter(({ row }) => words.every((word) => has(row, word)));
    const descending = order.startsWith("-");
    const sorted = columns.find((column) => column.name === order.replace(/^-/, ""));
    const value = sorted?.value ?? sorted?.text;
    if (value) shown.sort((a, b) => compare(value(a.row), value(b.row), descending));
    const proper = shown;
    if (still) shown = d3.sort(shown, ({ id }) => places.get(id) ?? places.size);
    const postponed = shown.some((item, index) => item !== proper[index]) ? " · order held" : "";
    columns.forEach((column, index) => {
      headings.cells[index].ariaSort = column !== sorted ? null : descending ? "descending" : "ascending";
    });
    filter.hidden = worded.length + numbered.length === 0;
    setText(count, (words.length ? `${shown.length} of ` : "") + counted(all.length, noun) + postponed);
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
      [...row.cells].forEach((cell, column) => pin(cell, headings.cells[column].style.left));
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
 * Widths come from the data and not from the rows in view, so that columns stand still while they scroll. The first
 * column is pinned, and so are names that follow it.
 *
 * @template R
 * @param {HTMLTableRowElement} headings
 * @param {GridColumn<R>[]} columns
 * @param {R[]} rows
 * @returns {number} the width of all
 */
function fitColumns(headings, columns, rows) {
  let [left, pinning] = [0, true];
  const measured = rows.slice(0, ROWS_MEASURED);
  columns.forEach((column, index) => {
    const longest = column.width ?? d3.max(measured, (row) => column.text(row).length) ?? 0;
    const word = Math.max(column.heading.length / 2, ...column.heading.split(" ").map((part) => part.length));
    const width = CHARACTER * (Math.min(Math.max(longest, word + 1), WIDEST_COLUMN) + 3);
    pinning &&= (index === 0 || Boolean(column.names)) && left + width <= MOST_PINNED;
    headings.cells[index].style.width = column.stretches ? "" : `${width}px`;
    pin(headings.cells[index], pinning ? `${left}px` : "");
    left += width;
  });
  return left;
}

/**
 * @param {HTMLElement} cell
 * @param {string} left empty for a cell that scrolls
 */
function pin(cell, left) {
  cell.style.left = left;
  cell.classList.toggle("pinned", left !== "");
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
