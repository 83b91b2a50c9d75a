/** @import { Cell, Column } from "./types.js" */

/**
 * The cell as a number; NaN where it is empty.
 *
 * @param {Cell | undefined} cell
 */
export function number(cell) {
  return cell === null || cell === undefined || cell === "" ? NaN : Number(cell);
}

/**
 * The cell with its column's digits.
 *
 * @param {Pick<Column, "type" | "digits">} column
 * @param {Cell | undefined} cell
 */
export function spell(column, cell) {
  if (typeof cell !== "number") return String(cell ?? "");
  if (column.type === "decimal") return cell.toFixed(column.digits);
  return column.type === "significant" ? String(Number(cell.toPrecision(column.digits))) : String(cell);
}
