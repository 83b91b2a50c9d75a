/** @import { Block, Bound, Frame, Group, Ramp } from "./types.js" */
/** @import { Plane } from "./marks.js" */
/** @import { Span } from "./scales.js" */
import { drawGrid, drawXAxis, drawYAxis, overhang, roomBelow, roomLeft } from "./axes.js";
import { RULE, clipped, groupAt, newGroup, rules, shortener, widest, write } from "./canvas.js";
import { drawCells, drawSurface, rampOf } from "./heat.js";
import { panelsOf } from "./layers.js";
import { colourBar, legend } from "./legend.js";
import { drawLines, drawPoints } from "./marks.js";
import { COLOURS, stylesOf } from "./palette.js";
import { scaleOf, spanOf, valuesOf } from "./scales.js";

const GAP = 16;
const TITLE_ROOM = 24;
const CATEGORY_ROOM = 20;
/** Beyond this height, categories move closer and only some are labelled. */
const TALLEST = 4000;

/** @typedef {{ title: string, layers: Bound[], x: Span, y: Span }} Panel */

/**
 * @param {Bound[]} layers
 * @param {Frame} frame
 * @returns {Block[]}
 */
export function drawPlot(layers, frame) {
  const whole = panelsOf(layers);
  const short = shortener(whole.map(({ title }) => title));
  const panels = whole.map((panel) => ({
    ...panel,
    title: short(panel.title),
    ...spansOf(panel.layers, layers, frame),
  }));
  const columns = columnsFor(panels.length);
  const { width, height } = panelSize(panels, columns, frame);
  const styles = stylesOf(layers, COLOURS);
  const ramp = rampOf(layers);
  const planes = panels.map(({ x, y }) => ({ x: scaleOf("x", x, width), y: scaleOf("y", y, height), styles }));
  const left = Math.max(...planes.map(({ y }) => roomLeft(y)));
  const before = Math.max(left, ...planes.map(({ x }) => overhang(x)));
  const below = Math.max(...planes.map(({ x }) => roomBelow(x)));
  const above = panels[0].title ? TITLE_ROOM : 6;
  const step = { x: before + width + GAP, y: above + height + below + (panels.length > columns ? GAP / 2 : 0) };

  const group = newGroup();
  panels.forEach((panel, index) => {
    const [column, row] = [index % columns, Math.floor(index / columns)];
    const area = groupAt(group, column * step.x + before, row * step.y + above);
    const repeated = column > 0 && panels[index - 1].y.title === panel.y.title;
    drawContents(area, panel.layers, planes[index], frame, ramp);
    drawXAxis(area, planes[index].x, height, panel.x.title, below);
    drawYAxis(area, planes[index].y, repeated ? "" : panel.y.title, left);
    if (panel.title) write(area, panel.title, width / 2, -TITLE_ROOM / 2).attr("font-weight", "bold");
  });
  const block = { group, width: columns * step.x, height: Math.ceil(panels.length / columns) * step.y };
  return [...legend(layers, styles, block.width, frame.guides), block, ...colourBar(ramp)];
}

/** @param {number} panels */
function columnsFor(panels) {
  return panels === 4 ? 2 : Math.min(panels, 3);
}

/**
 * @param {Bound[]} own the panel's layers
 * @param {Bound[]} all
 * @param {Frame} frame
 */
function spansOf(own, all, frame) {
  const spanned = frame.sameScales ? all : own;
  const guides = (/** @type {string} */ kind) => frame.guides.filter((g) => g.kind === kind).map((g) => g.value);
  const x = spanOf("x", frame.x, own, spanned, guides("vertical"));
  const y = spanOf("y", frame.y, own, spanned, guides("horizontal"));
  if (hasIdentity(frame)) {
    const across = spanOf("x", frame.x, own, spanned, valuesOf("y", spanned)).range;
    const up = spanOf("y", frame.y, own, spanned, valuesOf("x", spanned)).range;
    x.range = y.range = [Math.min(across[0], up[0]), Math.max(across[1], up[1])];
  }
  return { x, y };
}

/** @param {Frame} frame */
function hasIdentity(frame) {
  return frame.guides.some((guide) => guide.kind === "identity");
}

/**
 * Panels grow until their titles and categories fit.
 *
 * @param {Panel[]} panels
 * @param {number} columns
 * @param {Frame} frame
 */
function panelSize(panels, columns, frame) {
  const [width, height] = hasIdentity(frame) ? (columns > 1 ? [240, 240] : [320, 320]) : SIZES[columns - 1];
  const most = (/** @type {"x" | "y"} */ role) => Math.max(...panels.map((panel) => panel[role].categories.length));
  return {
    width: Math.max(
      width,
      widest(panels.flatMap((panel) => [panel.x.title, panel.title])) + GAP,
      Math.min(most("x") * CATEGORY_ROOM, 960 / columns),
    ),
    height: Math.max(
      height,
      widest(panels.map((panel) => panel.y.title)),
      Math.min(most("y") * CATEGORY_ROOM, TALLEST / Math.ceil(panels.length / columns)),
    ),
  };
}

/** Of a panel, for one, two and three in a row. */
const SIZES = [
  [430, 270],
  [360, 220],
  [260, 200],
];

/**
 * @param {Group} area
 * @param {Bound[]} layers
 * @param {Plane} plane
 * @param {Frame} frame
 * @param {Ramp | undefined} ramp
 */
function drawContents(area, layers, plane, frame, ramp) {
  const { x, y } = plane;
  if (!ramp) drawGrid(area, x, y);
  const bounded = frame.x.range.length + frame.y.range.length > 0;
  const inside = bounded ? clipped(area, `M-4,-4H${x.length + 4}V${y.length + 4}H-4Z`) : area;
  const guides = frame.guides.map(({ kind, value }) => {
    if (kind === "horizontal") return [0, y.at(value), x.length, y.at(value)];
    if (kind === "vertical") return [x.at(value), 0, x.at(value), y.length];
    return frame.x.reversed === frame.y.reversed ? [0, y.length, x.length, 0] : [0, 0, x.length, y.length];
  });
  rules(inside, guides, RULE).attr("stroke-dasharray", "4 3");
  for (const layer of layers) {
    const group = inside.append("g").attr("class", layer.mark);
    if (layer.mark === "line") drawLines(group, layer, plane);
    else if (layer.mark === "points") drawPoints(group, layer, plane);
    else if (ramp) (layer.mark === "cells" ? drawCells : drawSurface)(group, layer, plane, ramp);
  }
}
