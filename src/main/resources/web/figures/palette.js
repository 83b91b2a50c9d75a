/** @import { Bound, Group, Style, Styles } from "./types.js" */
import { INK, RULE, round } from "./canvas.js";

/** Okabe and Ito's colours, which colour-blind readers can tell apart. Series differ in symbol too. */
export const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", INK];

/** Those of them that stand out on a blue field. */
export const COLOURS_ON_FIELD = ["#d55e00", INK, "#e69f00", "#cc79a7", "#009e73"];

const SYMBOLS = [d3.symbolCircle, d3.symbolDiamond, d3.symbolSquare, d3.symbolTriangle, d3.symbolCross, d3.symbolWye];

/**
 * The lines of the legend, in the order in which they first appear.
 *
 * @param {Bound[]} layers
 */
export function keysOf(layers) {
  return [...new Set(layers.flatMap((layer) => layer.data.map((datum) => datum.key)))].filter(Boolean);
}

/**
 * @param {Bound[]} layers
 * @param {string[]} colours
 * @returns {Styles}
 */
export function stylesOf(layers, colours) {
  const keys = keysOf(layers);
  const places = new Map(keys.map((key, index) => [key, index]));
  return (layer, key) => {
    const index = places.get(key);
    if (index === undefined) {
      const background = layer.settings.faint && layers.length > 1;
      return { colour: background ? RULE : keys.length ? INK : colours[0], symbol: SYMBOLS[0] };
    }
    const colour = keys.length > colours.length ? d3.interpolateViridis((0.9 * index) / keys.length) : colours[index];
    return { colour, symbol: SYMBOLS[index % SYMBOLS.length] };
  };
}

/**
 * @param {Group} parent
 * @param {Style} style
 * @param {number} x
 * @param {number} y
 * @param {number} area in square pixels
 */
export function drawSymbol(parent, style, x, y, area) {
  return parent
    .append("path")
    .attr("d", d3.symbol(style.symbol, area).digits(2)())
    .attr("transform", `translate(${round(x)},${round(y)})`)
    .attr("fill", style.colour);
}

/**
 * Draws the rows of a layer as symbols. The more rows a series has the smaller they are, so that none hides the others.
 *
 * @param {Group} parent
 * @param {Bound} layer
 * @param {Styles} styles
 */
export function pointPainter(parent, layer, styles) {
  const counts = d3.rollup(
    layer.data,
    (rows) => rows.length,
    ({ key }) => key,
  );
  return (/** @type {string} */ key, /** @type {number} */ x, /** @type {number} */ y) => {
    const [style, count] = [styles(layer, key), counts.get(key) ?? 0];
    if (layer.settings.faint) {
      return drawSymbol(parent, style, x, y, count > 1500 ? 2.5 : count > 600 ? 10 : 20).attr("fill-opacity", 0.7);
    }
    return drawSymbol(parent, style, x, y, count > 200 ? 30 : 52)
      .attr("stroke", "white")
      .attr("stroke-width", 0.8);
  };
}
