/** @import { Cell, Column, Row } from "./types.js" */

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

/**
 * From −180° to 180°, as maps are labelled.
 *
 * @param {Cell | undefined} azimuth
 */
export function signed(azimuth) {
  const turned = ((number(azimuth) % 360) + 360) % 360;
  return turned > 180 ? turned - 360 : turned;
}

/**
 * A trial with its azimuths as maps are labelled.
 *
 * @param {Row} trial
 * @returns {Row}
 */
export function withSignedAzimuths(trial) {
  return { ...trial, azi_target: signed(trial.azi_target), azi_response: signed(trial.azi_response) };
}
