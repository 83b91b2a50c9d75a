/** @import { Row, Table } from "../../tables/types.js" */
/** @import { Live } from "./types.js" */
import { figureCard } from "../../figures/card.js";
import { LINEAR, LOG, declareFigure } from "../../figures/figure.js";
import { numericColumn, textColumn } from "../../tables/quantities.js";
import { convert } from "./live.js";

/** More arcs than this would hide the latest. */
const ARCS = 5;
const TARGET = { azimuth: "azi_target", elevation: "ele_target", name: "trial" };
const RESPONSE = { azimuth: "azi_response", elevation: "ele_response", name: "trial" };
const ARC = { ...TARGET, toAzimuth: RESPONSE.azimuth, toElevation: RESPONSE.elevation };
const NUMBERS = ["trial", "azi_target", "ele_target", "azi_response", "ele_response", "median", "lower", "upper"];
const COLUMNS = [...NUMBERS.map(numericColumn), textColumn("parameter")];

const MAP = declareFigure(
  {
    name: "responses",
    kind: "sphere",
    title: "Targets and responses",
    caption: `Arcs join the last ${ARCS} targets to their responses. Excluded trials are left out.`,
  },
  [
    { mark: "arcs", table: "recent", roles: ARC },
    { mark: "points", table: "trials", roles: TARGET, settings: { label: "target" } },
    { mark: "points", table: "trials", roles: RESPONSE, settings: { label: "response" } },
    { mark: "points", table: "open", roles: TARGET, settings: { label: "now playing" } },
  ],
);

const COURSE = { x: "trial", y: "median", facet: "parameter" };
const INTERVALS = declareFigure(
  {
    name: "intervals",
    kind: "plot",
    title: "Estimates over trials",
    caption: "The posterior median and its 95% interval, as they stood after each trial.",
  },
  [
    {
      mark: "line",
      table: "history",
      roles: { ...COURSE, yLower: "lower", yUpper: "upper" },
      settings: { label: "median and 95% interval" },
    },
    { mark: "line", table: "truth", roles: COURSE, settings: { label: "simulated truth" } },
  ],
  { x: LINEAR, y: { ...LOG, label: "Estimate" } },
);

/** The two figures, each drawn again only when its rows have changed. */
export function experimentFigures() {
  const map = figureCard(MAP, { empty: "No target yet." });
  const intervals = figureCard(INTERVALS, { empty: "The estimates appear with the first response that counts." });
  const drawn = new Map();
  return {
    map: map.element,
    intervals: intervals.element,
    /** @param {Live} live */
    show(live) {
      for (const [card, tables] of /** @type {const} */ ([
        [map, directions(live)],
        [intervals, course(live)],
      ])) {
        const signature = JSON.stringify(tables);
        if (drawn.get(card) !== signature) card.show(tables);
        drawn.set(card, signature);
      }
    },
  };
}

/** @param {Live} live */
function directions({ experiment, trials }) {
  const { next } = experiment;
  const kept = trials.filter((trial) => trial.status !== "excluded");
  const open = next && !next.finished ? [{ ...next, azi_target: convert(experiment, next.azi_target) }] : [];
  return [table("trials", kept), table("recent", kept.slice(-ARCS)), table("open", open)];
}

/** @param {Live} live */
function course({ experiment, history }) {
  const shown = history.length > 1 ? history : [];
  const rows = shown.flatMap(({ trial, intervals }) => intervals.map((interval) => ({ trial, ...interval })));
  const { truth } = experiment;
  const truths = truth ? rows.map(({ trial, parameter }) => ({ trial, parameter, median: truth[parameter] })) : [];
  return [table("history", rows), table("truth", truths)];
}

/**
 * @param {string} name
 * @param {Row[]} rows
 * @returns {Table}
 */
function table(name, rows) {
  return { name, columns: COLUMNS, rows };
}
