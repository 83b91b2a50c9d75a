/** @import { Block, Group } from "./types.js" */

export const INK = "#1f2933";
export const RULE = "#7b8794";
export const GRID = "#e4e7eb";
export const FONT_SIZE = 12;

const FONT = "Helvetica, Arial, 'Liberation Sans', sans-serif";
const PADDING = 6;
const LONGEST_LABEL = 44;
const LINE = 16;
/** How much wider bold text is. */
const BOLDER = 1.1;
const ruler = /** @type {CanvasRenderingContext2D} */ (document.createElement("canvas").getContext("2d"));
ruler.font = `${FONT_SIZE}px ${FONT}`;
let clips = 0;

/** @returns {Group} */
export function newGroup() {
  return d3.create("svg:g");
}

/**
 * @param {Group} parent
 * @param {number} x
 * @param {number} y
 */
export function groupAt(parent, x, y) {
  return parent.append("g").attr("transform", `translate(${round(x)},${round(y)})`);
}

/**
 * A group that shows only what lies inside the path.
 *
 * @param {Group} parent
 * @param {string} path
 */
export function clipped(parent, path) {
  const id = `clip-${++clips}`;
  parent.append("clipPath").attr("id", id).append("path").attr("d", path);
  return parent.append("g").attr("clip-path", `url(#${id})`);
}

/**
 * @param {Group} parent
 * @param {string} text
 * @param {number} x
 * @param {number} y of the text's middle
 * @param {"start" | "middle" | "end"} [anchor]
 * @param {number} [turn] degrees clockwise
 */
export function write(parent, text, x, y, anchor = "middle", turn = 0) {
  return parent
    .append("text")
    .attr("transform", `translate(${round(x)},${round(y)})${turn ? ` rotate(${turn})` : ""}`)
    .attr("y", 0.35 * FONT_SIZE)
    .attr("text-anchor", anchor)
    .text(text);
}

/**
 * Draws straight lines as one path.
 *
 * @param {Group} parent
 * @param {number[][]} segments x and y of the start, x and y of the end
 * @param {string} colour
 */
export function rules(parent, segments, colour) {
  const path = segments
    .filter((segment) => segment.every(Number.isFinite))
    .map((segment) => segment.map(round))
    .map(([x1, y1, x2, y2]) => `M${x1},${y1}L${x2},${y2}`);
  return parent.append("path").attr("d", path.join("")).attr("fill", "none").attr("stroke", colour);
}

/**
 * @param {Group} parent
 * @param {number} x
 * @param {number} y
 * @param {number} width
 * @param {number} height
 * @param {string} colour
 */
export function box(parent, x, y, width, height, colour) {
  return parent
    .append("rect")
    .attr("x", round(x))
    .attr("y", round(y))
    .attr("width", round(width))
    .attr("height", round(height))
    .attr("fill", colour);
}

/** @param {string} text */
export function widthOf(text) {
  return ruler.measureText(text).width;
}

/** @param {string[]} texts */
export function widest(texts) {
  return d3.max(texts, widthOf) ?? 0;
}

/**
 * Shortens long names so that they still differ: what all start and end with goes first, and then their middles.
 *
 * @param {string[]} texts
 * @returns {(text: string) => string}
 */
export function shortener(texts) {
  const distinct = [...new Set(texts)];
  if (distinct.every((text) => text.length <= LONGEST_LABEL)) return (text) => text;
  const words = (/** @type {string} */ text) => text.split(/(?<=[^\p{L}\p{N}])/u);
  const all = distinct.map(words);
  const fewest = Math.min(...all.map(({ length }) => length));
  const common = (/** @type {(own: string[], i: number) => string | undefined} */ at, /** @type {number} */ most) =>
    d3.range(most).find((i) => all.some((own) => at(own, i) !== at(all[0], i))) ?? most;
  const start = all.length > 1 ? common((own, i) => own[i], fewest - 1) : 0;
  const end = all.length > 1 ? common((own, i) => own.at(-1 - i), fewest - 1 - start) : 0;
  const core = (/** @type {string} */ text) =>
    (start ? "…" : "") +
    words(text)
      .slice(start, end ? -end : undefined)
      .join("") +
    (end ? "…" : "");
  const half = LONGEST_LABEL / 2;
  const cut = (/** @type {string} */ text) =>
    text.length > LONGEST_LABEL ? `${text.slice(0, half)}…${text.slice(1 - half)}` : text;
  const shortest = (/** @type {string} */ text) => cut(core(text));
  return new Set(distinct.map(shortest)).size === distinct.length ? shortest : core;
}

/**
 * Text wrapped to a width.
 *
 * @param {string} text
 * @param {number} width
 * @param {boolean} [bold]
 * @returns {Block}
 */
export function paragraph(text, width, bold = false) {
  /** @type {string[]} */
  const lines = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length && widthOf(longer) * (bold ? BOLDER : 1) <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  const group = newGroup().attr("font-weight", bold ? "bold" : null);
  lines.forEach((line, index) => write(group, line, 0, (index + 0.6) * LINE, "start"));
  return {
    group,
    width: Math.max(width, widest(lines) * (bold ? BOLDER : 1)),
    height: lines.length ? (lines.length + 0.4) * LINE : 0,
  };
}

/** @param {number} pixels */
export function round(pixels) {
  return Math.round(pixels * 100) / 100;
}

/**
 * Stacks blocks, centred, in an SVG that carries all its styling in attributes and so looks the same when saved.
 *
 * @param {string} title
 * @param {Block[]} blocks
 */
export function compose(title, blocks) {
  const width = Math.ceil((d3.max(blocks, (block) => block.width) ?? 0) + 2 * PADDING);
  const height = Math.ceil(d3.sum(blocks, (block) => block.height) + 2 * PADDING);
  const svg = d3
    .create("svg")
    .attr("viewBox", `0 0 ${width} ${height}`)
    .attr("width", width)
    .attr("height", height)
    .attr("role", "img")
    .attr("aria-label", title)
    .attr("font-family", FONT)
    .attr("font-size", FONT_SIZE)
    .attr("fill", INK);
  const root = svg.append("g");
  box(root, 0, 0, width, height, "white");
  let top = PADDING;
  for (const block of blocks) {
    groupAt(root, (width - block.width) / 2, top).append(() => block.group.node());
    top += block.height;
  }
  return /** @type {SVGSVGElement} */ (svg.node());
}
