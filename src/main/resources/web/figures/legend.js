/** @import { Block, Bound, Group, Ramp, Style, Styles } from "./types.js" */
import { RULE, box, groupAt, newGroup, rules, shorten, widthOf, write } from "./canvas.js";
import { drawSymbol, keysOf } from "./palette.js";
import { numberFormat } from "./ticks.js";

const LINE = 20;
const SWATCH = 24;
const GAP = 16;
const MOST_KEYS = 24;
const BAR = { width: 260, height: 10 };

/**
 * The legend, wrapped to a width; nothing if no series has a name, or too many have to be read.
 *
 * @param {Bound[]} layers
 * @param {Styles} styles
 * @param {number} room
 * @returns {Block[]}
 */
export function legend(layers, styles, room) {
  const keys = keysOf(layers);
  if (keys.length === 0 || keys.length > MOST_KEYS) return [];
  const group = newGroup();
  let [x, y, width] = [0, LINE / 2, 0];
  for (const key of keys) {
    const length = SWATCH + widthOf(shorten(key));
    if (x > 0 && x + length > room) [x, y] = [0, y + LINE];
    const entry = groupAt(group, x, y);
    for (const layer of layers.filter(({ data }) => data.some((datum) => datum.key === key))) {
      swatch(entry, layer, styles(layer, key));
    }
    write(entry, shorten(key), SWATCH, 0, "start");
    width = Math.max(width, x + length);
    x += length + GAP;
  }
  return [{ group, width, height: y + LINE / 2 + 4 }];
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
