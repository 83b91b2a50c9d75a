/** @import { Bound, Datum, Group, Scale, Styles } from "./types.js" */
import { rules } from "./canvas.js";
import { describe } from "./layers.js";
import { keysOf, pointPainter } from "./palette.js";

/** @typedef {{ x: Scale, y: Scale, styles: Styles }} Plane */

const GOLDEN = (Math.sqrt(5) - 1) / 2;
const CAP = 3;

/**
 * @param {Group} panel
 * @param {Bound} layer
 * @param {Plane} plane
 */
export function drawLines(panel, layer, { x, y, styles }) {
  const across = (/** @type {Datum} */ datum) => x.at(datum.x);
  const line = d3
    .line(across, (datum) => y.at(datum.y))
    .defined((datum) => Number.isFinite(across(datum) + y.at(datum.y)));
  const band = d3
    .area(
      across,
      (datum) => lowerEnd(y, datum.yLower, y.length),
      (datum) => y.at(datum.yUpper),
    )
    .defined((datum) => Number.isFinite(across(datum) + y.at(datum.yUpper)));
  for (const rows of d3.group(layer.data, (datum) => datum.key).values()) {
    const data = d3.sort(rows, across);
    const style = styles(layer, data[0].key);
    panel.append("path").attr("d", band(data)).attr("fill", style.colour).attr("fill-opacity", 0.18);
    panel
      .append("path")
      .attr("d", line(data))
      .attr("fill", "none")
      .attr("stroke", style.colour)
      .attr("stroke-width", layer.settings.faint ? 1 : 2)
      .attr("stroke-opacity", layer.settings.faint ? 0.4 : 1)
      .attr("stroke-linejoin", "round");
    if (data.length === 1) drawPoints(panel, { ...layer, data }, { x, y, styles });
  }
}

/**
 * @param {Group} panel
 * @param {Bound} layer
 * @param {Plane} plane
 */
export function drawPoints(panel, layer, { x, y, styles }) {
  const { offset, width } = slots(layer, x.band || y.band);
  const paint = pointPainter(panel, layer, styles);
  layer.data.forEach((datum, index) => {
    const scatter = layer.settings.faint ? (((index * GOLDEN) % 1) - 0.5) * Math.min(0.7 * width, 44) : 0;
    const shift = offset(datum) + scatter;
    const [left, top] = [x.at(datum.x) + (x.band ? shift : 0), y.at(datum.y) + (y.band && !x.band ? shift : 0)];
    if (!Number.isFinite(left + top)) return;
    const style = styles(layer, datum.key);
    drawErrorBars(panel, datum, { x, y, styles }, left, top, style.colour)?.attr(
      "stroke-opacity",
      layer.settings.faint ? 0.4 : 0.85,
    );
    paint(datum.key, left, top).append("title").text(describe(layer, datum));
  });
}

/**
 * Places series side by side within a category.
 *
 * @param {Bound} layer
 * @param {number} band
 */
function slots(layer, band) {
  const keys = keysOf([layer]);
  const categoryOf = (/** @type {Datum} */ datum) => (typeof datum.y === "string" ? datum.y : datum.x);
  const shared = d3.groups(layer.data, categoryOf).some(([, rows]) => rows.some(({ key }) => key !== rows[0].key));
  const count = shared ? keys.length : 1;
  const width = Math.min((0.75 * band) / count, 64);
  return {
    width,
    offset: (/** @type {Datum} */ datum) => (shared ? (keys.indexOf(datum.key) - (count - 1) / 2) * width : 0),
  };
}

/**
 * @param {Group} panel
 * @param {Datum} datum
 * @param {Plane} plane
 * @param {number} left
 * @param {number} top
 * @param {string} colour
 */
function drawErrorBars(panel, datum, { x, y }, left, top, colour) {
  const segments = [];
  if (Number.isFinite(y.at(datum.yUpper))) {
    const ends = [lowerEnd(y, datum.yLower, y.length), y.at(datum.yUpper)];
    segments.push([left, ends[0], left, ends[1]], ...ends.map((end) => [left - CAP, end, left + CAP, end]));
  }
  if (Number.isFinite(x.at(datum.xUpper))) {
    const ends = [lowerEnd(x, datum.xLower, 0), x.at(datum.xUpper)];
    segments.push([ends[0], top, ends[1], top], ...ends.map((end) => [end, top - CAP, end, top + CAP]));
  }
  return segments.length ? rules(panel, segments, colour).attr("stroke-width", 1.3) : undefined;
}

/**
 * An interval that reaches 0 runs to the edge of a logarithmic axis.
 *
 * @param {Scale} scale
 * @param {import("../tables/types.js").Cell} cell
 * @param {number} edge
 */
function lowerEnd(scale, cell, edge) {
  const at = scale.at(cell);
  return Number.isFinite(at) ? at : edge;
}
