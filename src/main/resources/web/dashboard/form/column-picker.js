/** @import { Draft } from "./draft.js" */
import { fill, h } from "../../page/element.js";
import { get, messageOf, url } from "../client/api.js";

/** @typedef {{ name: string, role: string, cells: string[] }} HeadColumn */

const ROLES = [
  ["", "(other)"],
  ["participant", "Participant"],
  ...[
    ["azi", "azimuth"],
    ["ele", "elevation"],
    ["lat", "lateral angle"],
    ["pol", "polar angle"],
  ].flatMap(([prefix, angle]) => [
    [`${prefix}_target`, `Target ${angle}`],
    [`${prefix}_response`, `Response ${angle}`],
  ]),
];

/**
 * A table's first rows, under menus that say what each column is.
 *
 * @param {string} id of the uploaded table
 * @param {Draft} draft
 * @param {(pairs: string[]) => void} onPick is given ROLE=HEADER for each column that is not what its header says
 */
export function columnPicker(id, draft, onPick) {
  const element = h("div", { class: "scroll picker" });
  const [sheet] = draft.texts.get("sheet") ?? [];
  get(url`files/${id}/columns` + (sheet ? url`?sheet=${sheet}` : "")).then(
    (columns) => fill(element, table(columns, draft.texts.get("column") ?? [], onPick)),
    (thrown) => fill(element, h("p", { class: "error" }, messageOf(thrown))),
  );
  return element;
}

/**
 * @param {HeadColumn[]} columns
 * @param {string[]} given
 * @param {(pairs: string[]) => void} onPick
 */
function table(columns, given, onPick) {
  const once = (/** @type {"name" | "role"} */ part, /** @type {HeadColumn} */ column) =>
    columns.filter((other) => other[part] === column[part]).length === 1;
  const headers = columns.map((column, index) =>
    once("name", column) && !/[,=]/.test(column.name) ? column.name : String(index + 1),
  );
  const evident = columns.map((column) => (once("role", column) ? column.role : ""));
  const menus = columns.map((column, index) => {
    const picked = ROLES.find(([role]) => given.includes(`${role}=${headers[index]}`))?.[0];
    const taken = given.some((pair) => pair.startsWith(`${evident[index]}=`));
    const current = picked ?? (taken ? "" : evident[index]);
    return h(
      "select",
      { class: "small", "aria-label": `What ${column.name} is`, onchange: (event) => pick(event.target) },
      ROLES.map(([value, words]) => h("option", { value, selected: value === current }, words)),
    );
  });

  /** @param {HTMLSelectElement} changed */
  function pick(changed) {
    menus.filter((menu) => menu !== changed && menu.value === changed.value).forEach((menu) => (menu.value = ""));
    onPick(
      menus.flatMap(({ value }, index) => (value && value !== evident[index] ? `${value}=${headers[index]}` : [])),
    );
  }

  // A line for each column, since a form is narrow and a table may be wide.
  const line = (/** @type {HeadColumn} */ { name, cells }, /** @type {number} */ index) =>
    h(
      "tr",
      {},
      h("td", {}, menus[index]),
      h("td", {}, h("b", {}, name)),
      cells.map((cell) => h("td", { class: "note" }, cell)),
    );
  return h("table", { "aria-label": "The table's columns" }, h("tbody", {}, columns.map(line)));
}
