/** @import { Bound, Datum, Group, Ramp, Scale } from "./types.js" */
/** @import { Plane } from "./marks.js" */
import { number, spell } from "../tables/cells.js";
import { headingOf, unitOf, withUnit } from "../tables/quantities.js";
import { INK, box, widthOf, write } from "./canvas.js";
import { describe } from "./layers.js";
import { drawSymbol } from "./palette.js";

const SMOOTH = 64;
/** Points further than this above the best are all alike: hopeless. */
const WORST_EXCESS = 300;
const MOST_DESCRIBED = 400;

const valueOf = (/** @type {Datum} */ datum) => number(datum.value);

/**
 * One colour scale for all panels of a plot, if it has a heat map or a surface.
 *
 * @param {Bound[]} layers
 * @returns {Ramp | undefined}
 */
export function rampOf(layers) {
  const coloured = layers.filter((layer) => "value" in layer.columns);
  if (coloured.length === 0) return undefined;
  const [low = 0, high = 0] = d3.extent(coloured.flatMap((layer) => layer.data.map(valueOf)));
  const column = coloured[0].columns.value;
  if (coloured[0].mark === "surface") {
    const most = Math.min(Math.max(high - low, 1), WORST_EXCESS);
    return {
      title: withUnit(`${column.name} above the best point ★`, column.unit || unitOf(column.name)),
      share: d3.scaleSymlog([0, most], [0, 1]).clamp(true),
      colour: (share) => d3.interpolateViridis(1 - share),
      ticks: [0, 1, 3, 10, 30, 100, 300].filter((tick) => tick <= most),
      steps: SMOOTH,
    };
  }
  const share = d3.scaleLinear([low, high], [0, 1]);
  return {
    title: headingOf(column),
    share,
    colour: d3.interpolateViridis,
    ticks: share.ticks(5).filter((tick) => column.type !== "integer" || Number.isInteger(tick)),
    steps: SMOOTH,
  };
}

/**
 * @param {Group} panel
 * @param {Bound} layer
 * @param {Plane} plane
 * @param {Ramp} ramp
 */
export function drawCells(panel, layer, { x, y }, ramp) {
  const columns = edges(x, layer, "x");
  const rows = edges(y, layer, "y");
  const cells = panel.append("g").attr("shape-rendering", "crispEdges");
  for (const datum of layer.data) {
    const [across, down] = [columns.get(x.at(datum.x)), rows.get(y.at(datum.y))];
    if (!across || !down || !Number.isFinite(valueOf(datum))) continue;
    const colour = ramp.colour(ramp.share(valueOf(datum)));
    const cell = box(cells, across[0], down[0], across[1] - across[0], down[1] - down[0], colour);
    if (layer.data.length > MOST_DESCRIBED) continue;
    cell.append("title").text(describe(layer, datum));
    const text = spell(layer.columns.value, datum.value);
    if (x.band > widthOf(text) + 6 && y.band > 16) {
      write(panel, text, x.at(datum.x), y.at(datum.y)).attr("fill", d3.lab(colour).l > 58 ? INK : "white");
    }
  }
}

/**
 * Gives each evaluated point the area that is nearest to it, so that the picture sharpens as a search goes on.
 *
 * @param {Group} panel
 * @param {Bound} layer
 * @param {Plane} plane
 * @param {Ramp} ramp
 */
export function drawSurface(panel, layer, { x, y }, ramp) {
  const place = (/** @type {Datum} */ datum) => /** @type {[number, number]} */ ([x.at(datum.x), y.at(datum.y)]);
  const usable = layer.data.filter((datum) => Number.isFinite(x.at(datum.x) + y.at(datum.y) + valueOf(datum)));
  // Where further parameters vary too, one place has several values: its least is the profile.
  const data = d3.groups(d3.sort(usable, valueOf), (datum) => String(place(datum))).map(([, rows]) => rows[0]);
  if (data.length === 0) return;
  const cells = d3.Delaunay.from(data.map(place)).voronoi([0, 0, x.length, y.length]);
  data.forEach((datum, index) => {
    const colour = ramp.colour(ramp.share(valueOf(datum) - valueOf(data[0])));
    const outline = d3.pathRound(1);
    cells.renderCell(index, outline);
    const cell = panel.append("path").attr("d", String(outline)).attr("fill", colour).attr("stroke", colour);
    cell.attr("stroke-linejoin", "round").append("title").text(describe(layer, datum));
  });
  const dots = panel.append("g").attr("fill-opacity", 0.55).attr("pointer-events", "none");
  for (const datum of data) drawSymbol(dots, { colour: "white", symbol: d3.symbolCircle }, ...place(datum), 5);
  drawSymbol(panel, { colour: INK, symbol: d3.symbolStar }, ...place(data[0]), 80)
    .attr("stroke", "white")
    .append("title")
    .text(describe(layer, data[0]));
}

/**
 * Each cell reaches half-way to its neighbours.
 *
 * @param {Scale} scale
 * @param {Bound} layer
 * @param {"x" | "y"} role
 */
function edges(scale, layer, role) {
  const centres = d3.sort(new Set(layer.data.map((datum) => scale.at(datum[role])).filter(Number.isFinite)));
  return new Map(
    centres.map((centre, index) => {
      const before = centre - (centres[index - 1] ?? NaN);
      const after = (centres[index + 1] ?? NaN) - centre;
      const start = centre - (scale.band || before || after || scale.length) / 2;
      const end = centre + (scale.band || after || before || scale.length) / 2;
      return [centre, [start, end].map((edge) => Math.round(Math.min(Math.max(edge, 0), scale.length)))];
    }),
  );
}
