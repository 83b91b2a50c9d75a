/** @import { Group, Scale } from "./types.js" */
import { FONT_SIZE, GRID, RULE, rules, widest, write } from "./canvas.js";

const TICK = 4;
const LABEL_GAP = 8;
const TITLE_ROOM = 20;
const LINE = FONT_SIZE + 2;
const SLANT = 40;

/**
 * The room that a y axis takes to the left of its panel.
 *
 * @param {Scale} y
 */
export function roomLeft(y) {
  return Math.max(LABEL_GAP + labelWidth(y) + TITLE_ROOM + 4, 44);
}

/**
 * The room that an x axis takes below its panel.
 *
 * @param {Scale} x
 */
export function roomBelow(x) {
  const labels = slanted(x) ? labelWidth(x) * Math.sin((SLANT * Math.PI) / 180) + FONT_SIZE : FONT_SIZE;
  return LABEL_GAP + labels + TITLE_ROOM + 2;
}

/**
 * How far slanted labels reach to the left of their panel.
 *
 * @param {Scale} x
 */
export function overhang(x) {
  return slanted(x) ? labelWidth(x) * Math.cos((SLANT * Math.PI) / 180) - x.band / 2 : 0;
}

/**
 * @param {Group} panel
 * @param {Scale} x
 * @param {Scale} y
 */
export function drawGrid(panel, x, y) {
  const across = thinned(y, LINE).map(({ at }) => [0, at, x.length, at]);
  const upright = x.band ? [] : x.ticks.map((tick) => x.at(tick.value)).map((at) => [at, 0, at, y.length]);
  rules(panel, [...across, ...upright], GRID);
}

/**
 * @param {Group} panel
 * @param {Scale} x
 * @param {number} height of the panel
 * @param {string} title
 * @param {number} room below the panel
 */
export function drawXAxis(panel, x, height, title, room) {
  const slant = slanted(x);
  const ticks = thinned(x, slant ? 1.7 * FONT_SIZE : labelWidth(x) + 6);
  const marks = ticks.map(({ at }) => [at, height, at, height + TICK]);
  rules(panel, [[0, height, x.length, height], ...marks], RULE);
  for (const { at, text } of ticks) {
    if (slant) write(panel, text, at, height + LABEL_GAP + 3, "end", -SLANT);
    else write(panel, text, at, height + LABEL_GAP + FONT_SIZE / 2);
  }
  if (title) write(panel, title, x.length / 2, height + room - FONT_SIZE / 2 - 2);
}

/**
 * @param {Group} panel
 * @param {Scale} y
 * @param {string} title
 * @param {number} room to the left of the panel
 */
export function drawYAxis(panel, y, title, room) {
  const ticks = thinned(y, LINE);
  rules(panel, [[0, 0, 0, y.length], ...ticks.map(({ at }) => [-TICK, at, 0, at])], RULE);
  for (const { at, text } of ticks) write(panel, text, -LABEL_GAP, at, "end");
  if (title) write(panel, title, FONT_SIZE / 2 + 2 - room, y.length / 2, "middle", -90);
}

/** @param {Scale} scale */
function labelWidth(scale) {
  return widest(scale.ticks.map((tick) => tick.text));
}

/** @param {Scale} x */
function slanted(x) {
  return x.band > 0 && labelWidth(x) + 6 > x.band;
}

/**
 * The ticks whose labels stay clear of each other.
 *
 * @param {Scale} scale
 * @param {number} spacing
 */
function thinned(scale, spacing) {
  let last = Infinity;
  return scale.ticks
    .map((tick) => ({ at: scale.at(tick.value), text: tick.text }))
    .filter(({ at }) => {
      const clear = Math.abs(at - last) >= spacing;
      if (clear) last = at;
      return clear;
    });
}
