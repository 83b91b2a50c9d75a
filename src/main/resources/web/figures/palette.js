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
      return { colour: layer.settings.faint ? RULE : keys.length ? INK : colours[0], symbol: SYMBOLS[0] };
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
 * A row's symbol: outlined, or if the layer is faint, smaller the more there are.
 *
 * @param {Group} parent
 * @param {Bound} layer
 * @param {Style} style
 * @param {number} x
 * @param {number} y
 */
export function drawPoint(parent, layer, style, x, y) {
  if (layer.settings.faint) {
    return drawSymbol(parent, style, x, y, layer.data.length > 600 ? 7 : 20).attr("fill-opacity", 0.65);
  }
  return drawSymbol(parent, style, x, y, layer.data.length > 200 ? 24 : 52)
    .attr("stroke", "white")
    .attr("stroke-width", 0.8);
}
