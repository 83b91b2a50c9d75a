/** @import { Table } from "../tables/types.js" */
/** @import { Axis, Figure, Frame, Layer } from "./types.js" */
import { compose, paragraph } from "./canvas.js";
import { drawCorner } from "./corner.js";
import { bind } from "./layers.js";
import { drawPlot } from "./plot.js";
import { drawSphere } from "./sphere.js";

const KINDS = { plot: drawPlot, sphere: drawSphere, corner: drawCorner };

/** @type {Axis} */
export const LINEAR = { label: "", logarithmic: false, range: [], reversed: false };

/** @type {Axis} */
export const LOG = { ...LINEAR, logarithmic: true };

/**
 * The figure as an SVG that needs no style sheet, or null if there are no rows to draw.
 *
 * @param {Figure} figure
 * @param {Table[]} tables
 * @param {Record<string, string>} [chosen] a value for each of the figure's `choose` columns
 * @param {boolean} [standalone] whether it carries its title, its choices and its caption, as when it leaves the page
 */
export function drawFigure(figure, tables, chosen = {}, standalone = false) {
  const layers = figure.layers
    .flatMap((layer) => tables.filter(({ name }) => name === layer.table).map((table) => bind(layer, table, chosen)))
    .filter((layer) => layer.data.length > 0);
  if (layers.length === 0) return null;
  const blocks = KINDS[figure.kind](layers, figure.frame);
  if (!standalone) return compose(figure.title, blocks);
  const width = Math.max(...blocks.map((block) => block.width));
  const choices = Object.values(chosen).filter(Boolean).join(", ");
  return compose(figure.title, [
    paragraph(figure.title, width, true),
    paragraph(choices, width),
    ...blocks,
    paragraph(figure.caption, width),
  ]);
}

/**
 * Declares a figure in the browser, for live data that is in no result table yet.
 *
 * @param {Pick<Figure, "name" | "kind" | "title" | "caption">} heading
 * @param {(Pick<Layer, "mark" | "table" | "roles"> & Partial<Layer>)[]} layers
 * @param {Partial<Frame>} [frame]
 * @returns {Figure}
 */
export function declareFigure(heading, layers, frame = {}) {
  return {
    ...heading,
    layers: layers.map((layer) => ({ where: {}, settings: {}, ...layer })),
    choose: [],
    frame: { x: LINEAR, y: LINEAR, guides: [], sameScales: false, ...frame },
  };
}
