/** @import { Block, Bound, Group, Scale } from "./types.js" */
import { number } from "../tables/cells.js";
import { headingOf } from "../tables/quantities.js";
import { drawXAxis, drawYAxis, roomBelow, roomLeft } from "./axes.js";
import { INK, RULE, box, groupAt, newGroup, rules, widest, write } from "./canvas.js";
import { COLOURS } from "./palette.js";
import { scaleOf } from "./scales.js";

const BINS = 64;
const GAP = 18;
const REGIONS = [
  { mass: 0.95, colour: "#b3d5e8", label: "95%" },
  { mass: 0.5, colour: COLOURS[0], label: "50%" },
];

/** @typedef {ReturnType<typeof marginalOf>} Marginal */

/**
 * @param {Bound[]} layers
 * @returns {Block[]}
 */
export function drawCorner([layer]) {
  const roles = d3.sort(Object.keys(layer.columns));
  const size = Math.max(roles.length > 2 ? 140 : 200, widest(roles.map((role) => headingOf(layer.columns[role]))));
  const marginals = roles.map((role) => marginalOf(layer, role, size));
  const left = Math.max(...marginals.map(({ y }) => roomLeft(y)));
  const below = roomBelow(marginals[0].x);
  const group = newGroup();
  marginals.forEach((down, row) => {
    marginals.slice(0, row + 1).forEach((across, column) => {
      const panel = groupAt(group, left + column * (size + GAP), 4 + row * (size + GAP));
      if (row === column) drawMarginal(panel, across, size);
      else drawPair(panel, across, down, size);
      const last = row === roles.length - 1;
      drawXAxis(panel, last ? across.x : unlabelled(across.x), size, last ? across.title : "", below);
      if (row > column) drawYAxis(panel, column ? unlabelled(down.y) : down.y, column ? "" : down.title, left);
    });
  });
  const extent = roles.length * (size + GAP);
  if (roles.length > 1) drawKey(groupAt(group, left + extent - size - GAP + 10, 16));
  return [{ group, width: left + extent, height: extent - GAP + below + 4 }];
}

/**
 * One column's axis, and where each row falls on it.
 *
 * @param {Bound} layer
 * @param {string} role
 * @param {number} size
 */
function marginalOf(layer, role, size) {
  const values = layer.data.map((datum) => number(datum[role]));
  const quantile = quantiles(values);
  const logarithmic = quantile(0.0005) > 0 && quantile(0.9995) > 20 * quantile(0.0005);
  const [forth, back] = logarithmic ? [Math.log, Math.exp] : [Number, Number];
  const [low, high] = [forth(quantile(0.0005)), forth(quantile(0.9995))];
  const distinct = d3.sort(new Set(values.map(forth).filter((value) => value >= low && value <= high)));
  const lattice =
    d3.quantile(
      d3.pairs(distinct, (a, b) => b - a),
      0.75,
    ) ?? 1;
  const margin = Math.max(0.06 * (high - low), lattice);
  const title = headingOf(layer.columns[role]);
  const range = [back(low - margin), back(high + margin)];
  const span = { categories: [], range, logarithmic, reversed: false, whole: false, unit: "", title };
  const x = scaleOf("x", span, size);
  return {
    title,
    x,
    y: scaleOf("y", span, size),
    quantile,
    bins: values.map((value) => (x.at(value) / size) * BINS - 0.5),
    // Enough to hide the steps of a lattice, and the noise of draws.
    blur: Math.max(1.5, (0.55 * lattice * BINS) / (high - low + 2 * margin)),
  };
}

/**
 * @param {number[]} values
 * @param {number[]} [weights]
 */
function quantiles(values, weights) {
  const order = d3.sort(
    d3.range(values.length).filter((i) => Number.isFinite(values[i])),
    (i) => values[i],
  );
  const sums = d3.cumsum(order, (i) => weights?.[i] ?? 1);
  return (/** @type {number} */ share) => values[order[d3.bisectLeft(sums, share * (sums.at(-1) ?? 0))]];
}

/**
 * The two bins beside a place, each with its share.
 *
 * @param {number} place
 */
function straddled(place) {
  const first = Math.floor(place);
  return [
    [first, first + 1 - place],
    [first + 1, place - first],
  ].filter(([bin]) => bin >= 0 && bin < BINS);
}

/**
 * @param {Group} panel
 * @param {Marginal} marginal
 * @param {number} size
 */
function drawMarginal(panel, { bins, blur, x, quantile }, size) {
  const density = new Array(BINS).fill(0);
  bins.forEach((place) => straddled(place).forEach(([bin, share]) => (density[bin] += share)));
  d3.blur(density, blur);
  const height = d3.scaleLinear([0, Math.max(...density)], [size, 6]);
  const area = d3.area(
    (_, bin) => ((bin + 0.5) * size) / BINS,
    size,
    (/** @type {number} */ value) => height(value),
  );
  panel.append("path").attr("d", area(density)).attr("fill", REGIONS[0].colour);
  panel
    .append("path")
    .attr("d", area.lineY1()(density))
    .attr("fill", "none")
    .attr("stroke", COLOURS[0])
    .attr("stroke-width", 1.5);
  const upright = (/** @type {number} */ share) => [x.at(quantile(share)), 0, x.at(quantile(share)), size];
  rules(panel, [upright(0.5)], INK);
  rules(panel, [upright(0.025), upright(0.975)], RULE).attr("stroke-dasharray", "4 3");
}

/**
 * The smallest regions that hold each share of the mass.
 *
 * @param {Group} panel
 * @param {Marginal} across
 * @param {Marginal} down
 * @param {number} size
 */
function drawPair(panel, across, down, size) {
  const density = new Array(BINS * BINS).fill(0);
  across.bins.forEach((place, i) => {
    for (const [[column, a], [row, b]] of d3.cross(straddled(place), straddled(down.bins[i]))) {
      density[(BINS - 1 - row) * BINS + column] += a * b;
    }
  });
  d3.blur2({ data: density, width: BINS, height: BINS }, across.blur, down.blur);
  const level = quantiles(density, density);
  const contours = d3.contours().size([BINS, BINS]);
  const path = d3.geoPath(d3.geoIdentity().scale(size / BINS)).digits(1);
  for (const { mass, colour } of REGIONS) {
    panel
      .append("path")
      .attr("d", path(contours.contour(density, level(1 - mass))))
      .attr("fill", colour);
  }
}

/** @param {Group} key */
function drawKey(key) {
  REGIONS.forEach(({ colour, label }, index) => {
    box(key, 0, 18 * index - 6, 18, 12, colour);
    write(key, `${label} region`, 24, 18 * index, "start");
  });
  rules(key, [[0, 36, 18, 36]], INK);
  write(key, "median", 24, 36, "start");
  rules(key, [[0, 54, 18, 54]], RULE).attr("stroke-dasharray", "4 3");
  write(key, "95% interval", 24, 54, "start");
}

/**
 * @param {Scale} scale
 * @returns {Scale}
 */
function unlabelled(scale) {
  return { ...scale, ticks: scale.ticks.map(({ value }) => ({ value, text: "" })) };
}
