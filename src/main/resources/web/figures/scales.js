/** @import { Cell } from "../tables/types.js" */
/** @import { Axis, Bound, Scale } from "./types.js" */
import { number } from "../tables/cells.js";
import { isKnown, titleOf, unitOf, withUnit } from "../tables/quantities.js";
import { shortener } from "./canvas.js";
import { numberFormat, ticksWithin } from "./ticks.js";

/** A heat map with at most this many numbers on an axis takes them as categories. */
const FEW_CELLS = 12;
const MARGIN = 0.05;
const TICK_SPACING = 60;

/**
 * What an axis spans, before it has a length.
 *
 * @typedef {object} Span
 * @property {Cell[]} categories empty on a numeric axis
 * @property {number[]} range
 * @property {boolean} logarithmic
 * @property {boolean} reversed
 * @property {boolean} whole
 * @property {string} unit
 * @property {string} title
 */

/**
 * @param {"x" | "y"} role
 * @param {Axis} axis
 * @param {Bound[]} layers of the panel
 * @param {Bound[]} spanned the layers whose data must fit
 * @param {number[]} guides further values that must fit
 * @returns {Span}
 */
export function spanOf(role, axis, layers, spanned, guides) {
  const leading = layers.find((layer) => !layer.settings.faint) ?? layers[0];
  const column = leading.columns[role];
  const cells = [...new Set(spanned.flatMap((layer) => layer.data.map((datum) => datum[role])))];
  const worded = column.type === "text" || column.type === "boolean";
  const counted = leading.mark === "cells" && cells.length <= FEW_CELLS;
  const inherits = !worded && !counted && column.type !== "integer";
  const unit = column.unit || unitOf(column.name) || (inherits ? leading.data[0].unit : "");
  return {
    categories: worded ? cells : counted ? d3.sort(cells, number) : [],
    range: axis.range.length ? axis.range : rangeOf(role, axis.logarithmic, spanned, guides),
    logarithmic: axis.logarithmic,
    reversed: axis.reversed !== (worded && role === "y"),
    whole: column.type === "integer",
    unit,
    title: withUnit(axis.label || titleOf(column.name), unit),
  };
}

/**
 * @param {"x" | "y"} role
 * @param {Span} span
 * @param {number} length in pixels
 * @returns {Scale}
 */
export function scaleOf(role, span, length) {
  const pixels = (role === "y") === span.reversed ? [0, length] : [length, 0];
  if (span.categories.length) {
    const short = shortener(span.categories.map(categoryText));
    const bands = d3.scaleBand(span.categories.map(String), pixels);
    return {
      at: (cell) => (bands(String(cell)) ?? NaN) + bands.step() / 2,
      band: bands.step(),
      length,
      ticks: span.categories.map((value) => ({ value, text: short(categoryText(value)) })),
    };
  }
  const scale = span.logarithmic ? d3.scaleLog(span.range, pixels) : d3.scaleLinear(span.range, pixels);
  const values = ticksWithin(span.range, Math.max(4, Math.round(length / TICK_SPACING)), span);
  const format = numberFormat(values);
  return {
    at: (cell) => scale(number(cell)) ?? NaN,
    band: 0,
    length,
    ticks: values.map((value) => ({ value, text: format(value) })),
  };
}

/**
 * Every number that the layers place on an axis, with the ends of intervals.
 *
 * @param {"x" | "y"} role
 * @param {Bound[]} layers
 */
export function valuesOf(role, layers) {
  const roles = [role, `${role}Lower`, `${role}Upper`];
  return layers.flatMap((layer) => layer.data.flatMap((datum) => roles.map((name) => number(datum[name]))));
}

/** @param {Cell} cell */
function categoryText(cell) {
  const text = String(cell ?? "");
  return isKnown(text) ? titleOf(text) : text;
}

/**
 * @param {"x" | "y"} role
 * @param {boolean} logarithmic
 * @param {Bound[]} layers
 * @param {number[]} guides
 */
function rangeOf(role, logarithmic, layers, guides) {
  const values = valuesOf(role, layers)
    .concat(guides)
    .map((value) => (logarithmic ? Math.log(value) : value))
    .filter(Number.isFinite);
  const [low = 0, high = 0] = d3.extent(values);
  // A heat map ends half a cell beyond its outermost centres.
  const share = layers.some((layer) => layer.mark === "cells") ? 0.5 / (new Set(values).size - 1) : MARGIN;
  const margin = high > low ? (high - low) * share : logarithmic ? 0.5 : Math.max(1, Math.abs(low) * MARGIN);
  const range = [low - margin, high + margin];
  return logarithmic ? range.map(Math.exp) : range;
}
