/** @import { Table } from "../tables/types.js" */
/** @import { Figure } from "./types.js" */
import { fill, h, menu } from "../page/element.js";
import { spell } from "../tables/cells.js";
import { titleOf } from "../tables/quantities.js";
import { drawFigure } from "./figure.js";
import { rowsWhere } from "./layers.js";

/** A figure wider than this takes a whole row of the page. */
const WIDE = 640;

/**
 * A figure with its title, menus, caption and download. It stays empty until it is shown its tables.
 *
 * @param {Figure} figure
 * @param {object} [options]
 * @param {Record<string, string>} [options.fixed] choices that the page has made, which get no menu
 * @param {HTMLElement} [options.control] stands beside the menus
 * @param {string} [options.empty] says why there is nothing to draw
 */
export function figureCard(figure, { fixed = {}, control, empty = "Nothing to draw." } = {}) {
  const chosen = { ...fixed };
  const free = figure.choose.filter((column) => !(column in fixed));
  /** @type {Table[]} */
  let drawn = [];
  const menus = free.map(() => h("span"));
  const drawing = h("div", { class: "drawing" }, h("p", { class: "empty" }, "Loading…"));
  const download = h(
    "button",
    { class: "small", disabled: true, "aria-label": `Download ${figure.title} as SVG`, onclick: save },
    "SVG",
  );
  const element = h(
    "figure",
    { class: "card", "data-figure": figure.name },
    h("header", {}, h("h3", {}, figure.title), control, menus, download),
    drawing,
    figure.caption && h("figcaption", {}, figure.caption),
  );

  /**
   * @param {Table[]} tables
   * @param {number} [settled] how many menus stay as they are, so that the one in use keeps the focus
   */
  function show(tables, settled = 0) {
    free.forEach((column, index) => {
      if (index < settled) return;
      const made = [...Object.keys(fixed), ...free.slice(0, index)];
      const values = choicesOf(figure, tables, column, Object.fromEntries(made.map((name) => [name, chosen[name]])));
      if (!values.includes(chosen[column])) chosen[column] = values[0] ?? "";
      const choose = (/** @type {string} */ value) => {
        chosen[column] = value;
        show(tables, index + 1);
      };
      fill(menus[index], values.length > 1 ? menu(titleOf(column), values, chosen[column], choose) : values[0]);
    });
    drawn = tables;
    const svg = drawFigure(figure, tables, chosen);
    fill(drawing, svg ?? h("p", { class: "empty" }, empty));
    download.disabled = !svg;
    element.classList.toggle("wide", Number(svg?.getAttribute("width")) > WIDE);
  }

  function save() {
    const text = new XMLSerializer().serializeToString(
      /** @type {Element} */ (drawFigure(figure, drawn, chosen, true)),
    );
    const href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
    const name = [figure.name, ...Object.values(chosen).filter(Boolean)].join("-").replace(/[^\p{L}\p{N}_-]+/gu, "_");
    h("a", { href, download: `${name}.svg` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  return {
    element,
    /**
     * @param {Table[]} tables
     * @param {Record<string, string>} [choices] new values for those that are fixed
     */
    show(tables, choices = {}) {
      Object.assign(chosen, choices);
      show(tables);
    },
  };
}

/**
 * @param {Figure} figure
 * @param {Table[]} tables
 * @param {string} name
 * @param {Record<string, string>} earlier
 */
function choicesOf(figure, tables, name, earlier) {
  const drawn = tables.filter((table) => figure.layers.some((layer) => layer.table === table.name));
  const values = drawn.flatMap((table) => {
    const column = table.columns.find((candidate) => candidate.name === name);
    return column ? rowsWhere(table, earlier).map((row) => spell(column, row[name])) : [];
  });
  return [...new Set(values)];
}
