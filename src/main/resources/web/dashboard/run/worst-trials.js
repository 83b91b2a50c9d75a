/** @import { Table } from "../../tables/types.js" */
import { figureCard } from "../../figures/card.js";
import { declareFigure } from "../../figures/figure.js";
import { number, withSignedAzimuths } from "../../tables/cells.js";
import { tableGrid } from "../widgets/table-grid.js";

const WORST = 10;
const TARGET = { azimuth: "azi_target", elevation: "ele_target" };
const RESPONSE = { azimuth: "azi_response", elevation: "ele_response" };

const MAP = declareFigure(
  {
    name: "worst_trials",
    kind: "sphere",
    title: `The ${WORST} worst trials`,
    caption: "An arc joins each target to its response. These are the responses that the model finds least likely.",
  },
  [
    {
      mark: "arcs",
      table: "worst",
      roles: { ...TARGET, toAzimuth: RESPONSE.azimuth, toElevation: RESPONSE.elevation },
    },
    { mark: "points", table: "worst", roles: { ...TARGET, name: "trial" }, settings: { label: "target" } },
    { mark: "points", table: "worst", roles: { ...RESPONSE, name: "trial" }, settings: { label: "response" } },
  ],
);

/**
 * Whether a table has each trial's directions and nll.
 *
 * @param {Pick<Table, "columns">} table
 */
export function scoresTrials({ columns }) {
  const names = columns.map((column) => column.name);
  return ["participant", "nll", ...Object.values(TARGET), ...Object.values(RESPONSE)].every((name) =>
    names.includes(name),
  );
}

/**
 * One participant's trials, the least likely first, and a map of the worst.
 *
 * @param {Table} trials
 */
export function worstTrials(trials) {
  const rows = d3.sort(trials.rows.map(withSignedAzimuths), (row) => -number(row.nll));
  const columns = trials.columns.filter(({ name }) => name !== "participant" && name !== "variant");
  const map = figureCard(MAP);
  map.show([{ name: "worst", columns, rows: rows.slice(0, WORST) }]);
  return { map: map.element, list: tableGrid({ name: "trials", columns, rows }, "Trials, the worst explained first") };
}
