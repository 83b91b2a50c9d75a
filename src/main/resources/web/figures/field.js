/** @import { Bound, Group, Ramp } from "./types.js" */
import { number } from "../tables/cells.js";
import { headingOf } from "../tables/quantities.js";
import { directionAt, unitVector } from "./projection.js";

const LEVELS = 10;
/** A field whose peak is this many times its mean is coloured by its square root, which shows the foothills too. */
const PEAKED = 6;
/** Pixels between the places at which the field is worked out. */
const STEP = 4;
/** In units of the spacing between given directions: the width of the smoothing kernel, and where it ends. */
const KERNEL = { width: 0.45, reach: 1.3 };

/**
 * @param {Bound[]} layers
 * @returns {Ramp | undefined}
 */
export function fieldRamp(layers) {
  const fields = layers.filter((layer) => layer.mark === "field");
  if (fields.length === 0) return undefined;
  const values = fields.flatMap((layer) => layer.data.map((datum) => number(datum.value)));
  const [low = 0, high = 1] = d3.extent(values);
  const depth = number(fields[0].settings.depth);
  const title = headingOf(fields[0].columns.value);
  if (!depth && low < 0 && high > 0) {
    const reach = Math.max(-low, high);
    return rampOver(title, d3.scaleLinear().domain([-reach, reach]), (at) => d3.interpolateRdBu(0.9 - 0.8 * at));
  }
  const peaked = !depth && low >= 0 && high > PEAKED * (d3.mean(values) ?? 0);
  const share = (peaked ? d3.scaleSqrt() : d3.scaleLinear()).domain([depth ? high - depth : Math.min(low, 0), high]);
  return rampOver(title, share, (at) => d3.interpolateBlues(0.75 * at));
}

/**
 * @param {string} title
 * @param {d3.ScaleContinuousNumeric<number, number>} share
 * @param {(share: number) => string} colour
 * @returns {Ramp}
 */
function rampOver(title, share, colour) {
  return { title, share: share.clamp(true), colour, ticks: share.ticks(4), steps: LEVELS };
}

/**
 * Filled contours, which stay sharp in print.
 *
 * @param {Group} map
 * @param {Bound} layer
 * @param {number} width
 * @param {Ramp} ramp
 */
export function drawField(map, layer, width, ramp) {
  const shareAt = smoother(layer, ramp);
  const [columns, rows] = [width / STEP, Math.ceil(width / STEP / 2)];
  const shares = d3.cross(d3.range(rows), d3.range(columns), (row, column) =>
    shareAt(unitVector(...directionAt((2 * column + 1) / columns - 1, 1 - (4 * (row + 0.5) * STEP) / width))),
  );
  const path = d3.geoPath(d3.geoIdentity().scale(STEP)).digits(1);
  const thresholds = d3.range(LEVELS).map((level) => level / LEVELS);
  for (const contour of d3.contours().size([columns, rows]).thresholds(thresholds)(shares)) {
    map
      .append("path")
      .attr("d", path(contour))
      .attr("fill", ramp.colour(contour.value + 0.5 / LEVELS));
  }
}

/**
 * The kernel-weighted mean of the nearby values, as a share of the colour scale; negative where none is near.
 *
 * @param {Bound} layer
 * @param {Ramp} ramp
 */
function smoother(layer, ramp) {
  const given = layer.data.filter((datum) => Number.isFinite(number(datum.value)));
  const points = given.map((datum) => unitVector(number(datum.azimuth), number(datum.elevation)));
  const shares = given.map((datum) => ramp.share(number(datum.value)));
  const spacing = spacingOf(points);
  const nearby = Math.cos(KERNEL.reach * spacing);
  const sharpness = 1 / (KERNEL.width * spacing) ** 2;
  const xyz = Float64Array.from(points.flat());
  return (/** @type {number[]} */ [x, y, z]) => {
    let sum = 0;
    let total = 0;
    for (let i = 0; i < shares.length; i++) {
      const dot = x * xyz[3 * i] + y * xyz[3 * i + 1] + z * xyz[3 * i + 2];
      if (dot > nearby) {
        const weight = Math.exp(sharpness * (dot - 1));
        sum += weight * shares[i];
        total += weight;
      }
    }
    return total > 0 ? sum / total : -1;
  };
}

/**
 * The usual angle between neighbours, in radians. The fourth neighbour, as a grid of rings is closer one way.
 *
 * @param {number[][]} points
 */
function spacingOf(points) {
  const sample = points.filter((_, index) => index % Math.ceil(points.length / 40) === 0);
  const angles = sample.map(([x, y, z]) => {
    const dots = d3.sort(points.map((other) => x * other[0] + y * other[1] + z * other[2]));
    return Math.acos(Math.min(1, dots.at(-5) ?? 0));
  });
  return d3.quantile(angles, 0.8) || 1;
}
