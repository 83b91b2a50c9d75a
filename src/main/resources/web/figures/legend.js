/** @import { Block, Bound, Frame, Group, Ramp, Style, Styles } from "./types.js" */
import { titleOf } from "../tables/quantities.js";
import { RULE, box, groupAt, newGroup, rules, shortener, widthOf, write } from "./canvas.js";
import { drawSymbol, keysOf } from "./palette.js";
import { numberFormat } from "./ticks.js";

const LINE = 20;
const SWATCH = 24;
const GAP = 16;
const MOST_KEYS = 72;
const BAR = { width: 260, height: 10 };

/** @typedef {{ text: string, draw: (entry: Group) => void }} Entry */

/**
 * The legend, wrapped to a width. Series are left out only if there are too many to be read.
 *
 * @param {Bound[]} layers
 * @param {Styles} styles
 * @param {number} room
 * @param {Frame["guides"]} [guides]
 * @returns {Block[]}
 */
export function legend(layers, styles, room, guides = []) {
  const entries = [...seriesEntries(layers, styles), ...unnamedEntries(layers, styles), ...guideEntries(guides)];
  if (entries.length === 0) return [];
  const group = newGroup();
  let [x, y, width] = [0, LINE / 2, 0];
  for (const { text, draw } of entries) {
    const length = SWATCH + widthOf(text);
    if (x > 0 && x + length > room) [x, y] = [0, y + LINE];
    const entry = groupAt(group, x, y);
    draw(entry);
    write(entry, text, SWATCH, 0, "start");
    width = Math.max(width, x + length);
    x += length + GAP;
  }
  return [{ group, width, height: y + LINE / 2 + 4 }];
}

/** @type {(layers: Bound[], styles: Styles) => Entry[]} */
function seriesEntries(layers, styles) {
  const keys = keysOf(layers);
  const short = shortener(keys);
  return (keys.length > MOST_KEYS ? [] : keys).map((key) => ({
    text: short(key),
    draw: (entry) =>
      layers
        .filter(({ data }) => data.some((datum) => datum.key === key))
        .forEach((layer) => swatch(entry, layer, styles(layer, key))),
  }));
}

/**
 * Marks without a label, where they stand beside others that look different.
 *
 * @type {(layers: Bound[], styles: Styles) => Entry[]}
 */
function unnamedEntries(layers, styles) {
  const unnamed = layers.filter(({ mark, data }) => ["points", "line", "arcs"].includes(mark) && !data[0].key);
  const words = (/** @type {Bound} */ { mark, columns }) => {
    if (mark === "arcs") return "from target to response";
    return columns.name
      ? `each ${columns.name.name.replaceAll("_", " ")}`
      : titleOf((columns.y ?? columns.azimuth).name);
  };
  return keysOf(layers).length === 0
    ? []
    : d3.groups(unnamed, words).map(([text, own]) => ({
        text,
        draw: (entry) => own.forEach((layer) => swatch(entry, layer, styles(layer, ""))),
      }));
}

/** @type {(guides: Frame["guides"]) => Entry[]} */
function guideEntries(guides) {
  const texts = guides.map(
    ({ kind, value, label }) => label ?? (kind === "identity" ? "equal on both axes" : value ? `at ${value}` : "zero"),
  );
  return [...new Set(texts)].map((text) => ({
    text,
    draw: (entry) => rules(entry, [[2, 0, 20, 0]], RULE).attr("stroke-dasharray", "4 3"),
  }));
}

/**
 * @param {Ramp | undefined} ramp
 * @returns {Block[]}
 */
export function colourBar(ramp) {
  if (!ramp) return [];
  const width = Math.max(BAR.width + 2 * GAP, widthOf(ramp.title));
  const group = newGroup();
  const bar = groupAt(group, (width - BAR.width) / 2, 10);
  const step = BAR.width / ramp.steps;
  for (const index of d3.range(ramp.steps)) {
    const colour = ramp.colour((index + 0.5) / ramp.steps);
    box(bar, index * step, 0, step, BAR.height, colour).attr("shape-rendering", "crispEdges");
  }
  box(bar, 0, 0, BAR.width, BAR.height, "none").attr("stroke", RULE).attr("stroke-width", 0.5);
  const format = numberFormat(ramp.ticks);
  let taken = -Infinity;
  for (const tick of ramp.ticks.toSorted((a, b) => ramp.share(a) - ramp.share(b))) {
    const [x, half] = [ramp.share(tick) * BAR.width, widthOf(format(tick)) / 2];
    if (x - half < taken + 6) continue;
    rules(bar, [[x, BAR.height, x, BAR.height + 4]], RULE);
    write(bar, format(tick), x, BAR.height + 13);
    taken = x + half;
  }
  write(bar, ramp.title, BAR.width / 2, BAR.height + 30);
  return [{ group, width, height: BAR.height + 48 }];
}

/**
 * @param {Group} entry
 * @param {Bound} layer
 * @param {Style} style
 */
function swatch(entry, layer, style) {
  if (layer.mark === "points") {
    drawSymbol(entry, style, 12, 0, layer.settings.faint ? 28 : 52);
  } else {
    rules(entry, [[2, 0, 20, 0]], style.colour).attr("stroke-width", 2);
  }
}
