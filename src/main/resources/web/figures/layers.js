/** @import { Row, Table } from "../tables/types.js" */
/** @import { Bound, Datum, Layer } from "./types.js" */
import { number, signed, spell } from "../tables/cells.js";
import { isKnown, titleOf, unitOf } from "../tables/quantities.js";

/**
 * The rows that have these texts in whichever of these columns the table has.
 *
 * @param {Table} table
 * @param {Record<string, string>} wanted
 */
export function rowsWhere(table, wanted) {
  const tested = table.columns.filter((column) => Object.hasOwn(wanted, column.name));
  return table.rows.filter((row) => tested.every((column) => spell(column, row[column.name]) === wanted[column.name]));
}

/**
 * @param {Layer} layer
 * @param {Table} table
 * @param {Record<string, string>} chosen
 * @returns {Bound}
 */
export function bind(layer, table, chosen) {
  const columns = Object.fromEntries(
    Object.entries(layer.roles).flatMap(([role, name]) =>
      table.columns.filter((column) => column.name === name).map((column) => [role, column]),
    ),
  );
  const bound = { mark: layer.mark, settings: layer.settings, columns };
  return { ...bound, data: rowsWhere(table, { ...chosen, ...layer.where }).map((row) => datumOf(bound, row)) };
}

/**
 * The layers of each panel, in the order in which panels first appear. A layer that names no panel is in all of them.
 *
 * @param {Bound[]} layers
 */
export function panelsOf(layers) {
  const named = new Set(layers.flatMap((layer) => layer.data.map((datum) => datum.panel)));
  named.delete("");
  return (named.size ? [...named] : [""]).map((title) => ({
    title,
    layers: layers
      .map((layer) => ({ ...layer, data: layer.data.filter((datum) => !datum.panel || datum.panel === title) }))
      .filter((layer) => layer.data.length > 0),
  }));
}

/**
 * What a reader sees on pointing at a mark.
 *
 * @param {Bound} layer
 * @param {Datum} datum
 */
export function describe(layer, datum) {
  const lines = ["name", "x", "y", "azimuth", "elevation", "value"]
    .filter((role) => role in layer.columns)
    .map((role) => {
      const column = layer.columns[role];
      return `${titleOf(column.name)}: ${spell(column, role === "azimuth" ? signed(datum[role]) : datum[role])} ${column.unit}`.trim();
    });
  return [datum.key, ...lines].filter(Boolean).join("\n");
}

/**
 * @param {Omit<Bound, "data">} layer
 * @param {Row} row
 * @returns {Datum}
 */
function datumOf({ columns, settings }, row) {
  const cells = Object.fromEntries(Object.entries(columns).map(([role, column]) => [role, row[column.name]]));
  for (const axis of ["x", "y"]) {
    if (`${axis}Error` in cells) {
      const error = number(cells[`${axis}Error`]);
      cells[`${axis}Lower`] = number(cells[axis]) - error;
      cells[`${axis}Upper`] = number(cells[axis]) + error;
    }
  }
  return Object.assign(cells, {
    key: columns.series ? labelOf(columns.series, cells.series) : (settings.label ?? ""),
    panel: columns.facet ? labelOf(columns.facet, cells.facet) : "",
    unit: typeof row.unit === "string" ? row.unit : unitOf(String(cells.facet ?? "")),
  });
}

/**
 * A bare number or "true" says nothing, so those are put after their column's name.
 *
 * @param {import("../tables/types.js").Column} column
 * @param {import("../tables/types.js").Cell} cell
 */
function labelOf(column, cell) {
  if (typeof cell === "string") return isKnown(cell) ? titleOf(cell) : cell;
  const text = typeof cell === "boolean" ? (cell ? "yes" : "no") : String(cell ?? "none");
  return `${titleOf(column.name)}: ${text} ${column.unit}`.trim();
}
