/** @import { Figure } from "../../figures/types.js" */
/** @import { Row } from "../../tables/types.js" */
import { figureCard } from "../../figures/card.js";
import { LOG, declareFigure } from "../../figures/figure.js";
import { numericColumn, textColumn } from "../../tables/quantities.js";

/** A crowded figure is drawn less often, so that the page keeps scrolling smoothly. */
const REST_MS_PER_ROW = 3;
const PLANE = { x: "sigma_spectral", y: "sigma_prior" };
const COLUMNS = [
  ...["participant", "variant"].map(textColumn),
  ...["sigma_spectral", "sigma_prior", "samples", "nll", "nll_se"].map(numericColumn),
];

export const SURFACE = declareFigure(
  {
    name: "surface",
    kind: "plot",
    title: "Likelihood surface",
    caption: "Each dot is a point that the search has tried. The star has the least nll so far.",
  },
  [{ mark: "surface", table: "live", roles: { ...PLANE, value: "nll" } }],
  { x: LOG, y: LOG },
);

export const CONVERGENCE = declareFigure(
  {
    name: "convergence",
    kind: "plot",
    title: "Convergence of the nll",
    caption: "The running value since this run was opened, with a band of one Monte Carlo standard error either side.",
  },
  [{ mark: "line", table: "live", roles: { x: "samples", y: "nll", yError: "nll_se" } }],
  { x: LOG },
);

export const ESTIMATES = declareFigure(
  {
    name: "estimates",
    kind: "plot",
    title: "Estimates so far",
    caption: "Each symbol is one participant's best point.",
  },
  [{ mark: "points", table: "live", roles: { ...PLANE, name: "participant", series: "variant" } }],
  { x: LOG, y: LOG },
);

/**
 * A card for rows that keep coming. It is drawn again only when they have changed, and hidden while there are none.
 *
 * @param {Figure} figure
 * @param {HTMLElement} [control]
 */
export function liveCard(figure, control) {
  const card = figureCard(figure, { control });
  const { x, y } = figure.layers[0].roles;
  let drawn = "";
  /** @type {Row[]} */
  let latest = [];
  let resting = false;

  function draw() {
    const rows = latest.filter((row) => typeof row[x] === "number" && typeof row[y] === "number");
    const signature = JSON.stringify(rows);
    card.element.hidden = rows.length === 0;
    resting = signature !== drawn;
    if (!resting) return;
    drawn = signature;
    card.show([{ name: "live", columns: COLUMNS, rows }]);
    setTimeout(draw, rows.length * REST_MS_PER_ROW);
  }

  draw();
  return {
    element: card.element,
    /** @param {Row[]} rows */
    show(rows = []) {
      latest = rows;
      if (!resting) draw();
    },
  };
}
