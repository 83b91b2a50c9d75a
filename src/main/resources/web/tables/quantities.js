/** @import { Column } from "./types.js" */

/** @type {Map<string, [title: string, unit: string]>} */
const KNOWN = new Map([
  ["sigma_itd", ["ITD noise", ""]],
  ["sigma_ild", ["ILD noise", "dB"]],
  ["sigma_spectral", ["Spectral noise", "dB"]],
  ["sigma_prior", ["Prior width", "°"]],
  ["sigma_motor", ["Motor noise", "°"]],
  ["kappa_motor", ["Motor concentration κ", ""]],
  ["lapse", ["Lapse rate", ""]],
  ["prior_centre", ["Prior centre", "°"]],
  ["bias_lateral", ["Lateral pointing bias", "°"]],
  ["bias_elevation", ["Elevation pointing bias", "°"]],
  ["nll", ["Negative log-likelihood", "nats"]],
  ["nll_se", ["Standard error of the nll", "nats"]],
  ["delta_bic", ["ΔBIC", ""]],
  ["log_posterior", ["Log-posterior", "nats"]],
  ["lateral_error", ["Lateral error", "°"]],
  ["polar_error", ["Polar error", "°"]],
  ["quadrant_error", ["Quadrant error", "%"]],
  ["lateral_sd", ["Lateral SD", "°"]],
  ["lateral_bias", ["Lateral bias", "°"]],
  ["polar_bias", ["Polar bias", "°"]],
  ["angular_error", ["Angular error", "°"]],
  ["local_polar_bias", ["Local polar bias", "°"]],
  ["delta_angular_error", ["Change in angular error", "°"]],
  ["lsd", ["Log-spectral distortion", "dB"]],
  ["polar_gain", ["Polar gain", ""]],
  ["precision", ["Precision", ""]],
  ["front_back", ["Front–back confusions", "%"]],
  ["in_cone", ["In-cone errors", "%"]],
  ["off_cone", ["Off-cone errors", "%"]],
  ["lateral", ["Lateral angle", "°"]],
  ["polar", ["Polar angle", "°"]],
  ["azi_target", ["Target azimuth", "°"]],
  ["ele_target", ["Target elevation", "°"]],
  ["azi_response", ["Response azimuth", "°"]],
  ["ele_response", ["Response elevation", "°"]],
]);

const INITIALS = /\b(itd|ild|bic|hrtf|dtf|sh|sd|se|rmse)\b/g;

/** @param {string} name of a column, a parameter or a metric */
export function isKnown(name) {
  return KNOWN.has(name);
}

/** @param {string} name with underscores */
export function titleOf(name) {
  const words = name.replaceAll("_", " ").replace(INITIALS, (word) => word.toUpperCase());
  return KNOWN.get(name)?.[0] ?? words.charAt(0).toUpperCase() + words.slice(1);
}

/** @param {string} name */
export function unitOf(name) {
  return KNOWN.get(name)?.[1] ?? "";
}

/**
 * @param {string} title
 * @param {string} unit
 */
export function withUnit(title, unit) {
  return unit ? `${title} (${unit})` : title;
}

/** @param {Pick<Column, "name" | "unit">} column */
export function headingOf(column) {
  return withUnit(titleOf(column.name), column.unit || unitOf(column.name));
}

/**
 * A column for figures that come by name alone, as a running fit's do.
 *
 * @param {string} name
 * @returns {Column}
 */
export function numericColumn(name) {
  const unit = unitOf(name);
  if (name === "samples" || name === "trial") return { name, unit, type: "integer", digits: 0 };
  return { name, unit, type: "decimal", digits: name === "lapse" || name === "sigma_itd" ? 3 : 2 };
}

/**
 * @param {string} name
 * @returns {Column}
 */
export function textColumn(name) {
  return { name, unit: "", type: "text", digits: 0 };
}
