/** @import { Block, Bound, Group, Ramp, Styles } from "./types.js" */
import { number } from "../tables/cells.js";
import { RULE, clipped, groupAt, newGroup, shortener, write } from "./canvas.js";
import { drawField, fieldRamp } from "./field.js";
import { describe, panelsOf } from "./layers.js";
import { colourBar, legend } from "./legend.js";
import { COLOURS, COLOURS_ON_FIELD, pointPainter, stylesOf } from "./palette.js";
import { hammer, onMap } from "./projection.js";

const MARGIN = { left: 50, right: 22, top: 8, bottom: 52, title: 22 };
const MERIDIANS = /** @type {const} */ ([
  [180, "back"],
  [90, "left"],
  [0, "front"],
  [-90, "right"],
  [-180, "back"],
]);
const degrees = (/** @type {number} */ angle) => `${d3.format("d")(angle)}°`;

/**
 * @param {Bound[]} layers
 * @returns {Block[]}
 */
export function drawSphere(layers) {
  const panels = panelsOf(layers);
  const short = shortener(panels.map(({ title }) => title));
  const columns = Math.min(panels.length, 2);
  const width = columns === 1 ? 480 : 420;
  const ramp = fieldRamp(layers);
  const styles = stylesOf(layers, ramp ? COLOURS_ON_FIELD : COLOURS);
  const top = MARGIN.top + (panels[0].title ? MARGIN.title : 0);
  const step = { x: MARGIN.left + width + MARGIN.right, y: top + width / 2 + MARGIN.bottom };
  const group = newGroup();
  panels.forEach((panel, index) => {
    const map = groupAt(group, (index % columns) * step.x + MARGIN.left, Math.floor(index / columns) * step.y + top);
    drawMap(map, panel.layers, width, styles, ramp);
    if (panel.title) write(map, short(panel.title), width / 2, -MARGIN.title / 2 - 4).attr("font-weight", "bold");
  });
  const block = { group, width: columns * step.x, height: Math.ceil(panels.length / columns) * step.y };
  return [...legend(layers, styles, block.width), block, ...colourBar(ramp)];
}

/**
 * @param {Group} map
 * @param {Bound[]} layers
 * @param {number} width
 * @param {Styles} styles
 * @param {Ramp | undefined} ramp
 */
function drawMap(map, layers, width, styles, ramp) {
  const projection = hammer(width);
  const path = d3.geoPath(projection).digits(1);
  const outline = path({ type: "Sphere" }) ?? "";
  for (const layer of layers) {
    if (layer.mark === "field" && ramp) drawField(clipped(map, outline).attr("class", "field"), layer, width, ramp);
  }
  const lines = map.append("g").attr("fill", "none").attr("stroke", RULE);
  const graticule = d3
    .geoGraticule()
    .step([45, 30])
    .extent([
      [-180, -90],
      [180, 90],
    ]);
  lines.append("path").attr("d", path(graticule())).attr("stroke-width", 0.5).attr("stroke-opacity", 0.6);
  lines.append("path").attr("d", outline);
  drawLabels(map, projection, width);
  for (const layer of layers.filter(({ mark }) => mark !== "field")) {
    (layer.mark === "arcs" ? drawArcs : drawPlaces)(
      map.append("g").attr("class", layer.mark),
      layer,
      projection,
      styles,
    );
  }
}

/**
 * @param {Group} marks
 * @param {Bound} layer
 * @param {d3.GeoProjection} projection
 * @param {Styles} styles
 */
function drawPlaces(marks, layer, projection, styles) {
  const paint = pointPainter(marks, layer, styles);
  for (const datum of layer.data) {
    const place = projection(onMap(number(datum.azimuth), number(datum.elevation)));
    if (place?.every(Number.isFinite))
      paint(datum.key, ...place)
        .append("title")
        .text(describe(layer, datum));
  }
}

/**
 * @param {Group} marks
 * @param {Bound} layer
 * @param {d3.GeoProjection} projection
 * @param {Styles} styles
 */
function drawArcs(marks, layer, projection, styles) {
  const path = d3.geoPath(projection).digits(1);
  marks
    .attr("fill", "none")
    .attr("stroke-width", layer.settings.faint ? 0.8 : 1)
    .attr("stroke-opacity", layer.settings.faint ? 0.6 : 0.8);
  for (const { azimuth, elevation, toAzimuth, toElevation, key } of layer.data) {
    const coordinates = [onMap(number(azimuth), number(elevation)), onMap(number(toAzimuth), number(toElevation))];
    if (coordinates.flat().every(Number.isFinite)) {
      marks
        .append("path")
        .attr("d", path({ type: "LineString", coordinates }))
        .attr("stroke", styles(layer, key).colour);
    }
  }
}

/**
 * Labels stand outside the map, where no data can cover them.
 *
 * @param {Group} map
 * @param {d3.GeoProjection} projection
 * @param {number} width
 */
function drawLabels(map, projection, width) {
  for (const elevation of [-60, -30, 0, 30, 60]) {
    const [x, y] = projection([-180, elevation]) ?? [0, 0];
    write(map, degrees(elevation), x - 6 - Math.abs(elevation) / 12, y - elevation / 12, "end");
  }
  write(map, "Elevation (°)", 8 - MARGIN.left, width / 4, "middle", -90);
  for (const [azimuth, side] of MERIDIANS) {
    const [x] = projection([-azimuth, 0]) ?? [0];
    write(map, degrees(azimuth), x, width / 2 + 12);
    write(map, side, x, width / 2 + 26).attr("fill", "#52606d");
  }
  write(map, "Azimuth at the horizon (°)", width / 2, width / 2 + 44);
}
