/** @import { Column } from "./types.js" */

/** A report carries the glossary inside itself. */
const embedded = document.getElementById("glossary")?.textContent;
const glossary = embedded ? JSON.parse(embedded) : await (await fetch("tables/glossary.tsv")).text();
const terms = d3.tsvParseRows(glossary).slice(1);
const KNOWN = new Map(terms.map(([name, heading, unit, explanation]) => [name, { heading, unit, explanation }]));

const INITIALS = /\b(itd|ild|bic|hrtf|dtf|sh|sd|se|rmse)\b/g;

/** @param {string} name of a column, a parameter or a metric */
export function isKnown(name) {
  return KNOWN.has(name);
}

/** @param {string} name with underscores */
export function titleOf(name) {
  const words = name.replaceAll("_", " ").replace(INITIALS, (word) => word.toUpperCase());
  return KNOWN.get(name)?.heading ?? words.charAt(0).toUpperCase() + words.slice(1);
}

/** @param {string} name */
export function unitOf(name) {
  return KNOWN.get(name)?.unit ?? "";
}

/** @param {string} name */
export function explanationOf(name) {
  return KNOWN.get(name)?.explanation ?? "";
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
