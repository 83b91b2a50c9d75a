/** @import { Fitter, Run } from "../client/types.js" */
/** @import { GridColumn } from "../widgets/grid.js" */
/** @import { LiveRun } from "./live-run.js" */
import { h } from "../../page/element.js";
import { spell } from "../../tables/cells.js";
import { headingOf, numericColumn } from "../../tables/quantities.js";
import { badge, meter } from "../widgets/status.js";
import { compact, percent } from "../widgets/words.js";
import { stateButtons } from "./controls.js";
import { participantLink } from "./links.js";
import { isActive } from "./standing.js";

const FIRST = ["sigma_spectral", "sigma_polar", "confusion", "sigma_prior", "sigma_motor"];
const LAST = ["nll", "samples"];

/**
 * The running figures worth a column or a tile: the parameters that are being fitted, then the nll and the samples.
 *
 * @param {Fitter[]} fitters
 * @param {Run} run
 */
export function valueNames(fitters, { options: { free = [] } }) {
  const names = new Set(fitters.flatMap((fitter) => Object.keys(fitter.values)));
  const varies = (/** @type {string} */ name) =>
    free.includes(name) || new Set(fitters.flatMap(({ values }) => values[name] ?? [])).size > 1;
  const others = d3.difference(names, FIRST, LAST, ["nll_se", "kappa_motor"]);
  return [...FIRST, ...d3.sort(others).filter(varies), ...LAST].filter((name) => names.has(name));
}

/** @param {string} name */
export function valueHeading(name) {
  return name === "nll" ? "nll ± SE (nats)" : headingOf(numericColumn(name));
}

/**
 * @param {Fitter} fitter
 * @param {string} name
 */
export function valueText({ values }, name) {
  const [value, column] = [values[name], numericColumn(name)];
  if (typeof value !== "number") return "";
  if (name === "samples") return compact(value);
  const error = values[`${name}_se`];
  return spell(column, value) + (typeof error === "number" ? ` ± ${spell(column, error)}` : "");
}

/**
 * @param {LiveRun} live
 * @param {Fitter[]} fitters
 * @returns {GridColumn<Fitter>[]}
 */
export function fitterColumns(live, fitters) {
  const { id } = live.run;
  const readmits = (/** @type {Fitter} */ { state, participant }) =>
    state === "cancelled" && live.canReadmit(participant);
  /** @type {(GridColumn<Fitter> | false)[]} */
  const columns = [
    {
      name: "participant",
      heading: "Participant",
      text: (fitter) => fitter.participant,
      render: (fitter) => h("a", { href: participantLink(id, fitter) }, fitter.participant),
    },
    fitters.some(({ variant }) => variant) && {
      name: "variant",
      heading: "Variant",
      names: true,
      text: (fitter) => fitter.variant,
    },
    {
      name: "state",
      heading: "State",
      width: 9,
      text: (fitter) => fitter.state,
      render: (fitter) => badge(fitter.state),
    },
    fitters.some((fitter) => isActive(fitter.state) || readmits(fitter)) && {
      name: "controls",
      heading: "",
      width: 16,
      text: (fitter) => `${fitter.state === "queued" ? "running" : fitter.state} ${readmits(fitter)}`,
      render: (fitter) =>
        stateButtons(id, fitter.state, { participant: fitter.participant, small: true, readmit: readmits(fitter) }),
    },
    fitters.some(({ state }) => state !== "done") && {
      name: "progress",
      heading: "Progress",
      width: 11,
      text: (fitter) => percent(fitter.progress),
      render: (fitter) => meter(fitter.progress, "Progress"),
    },
    fitters.some(({ state }) => state !== "done") && {
      name: "stage",
      heading: "Stage",
      width: 16,
      text: (fitter) => fitter.error ?? (isActive(fitter.state) ? (fitter.stage ?? "") : ""),
    },
    ...valueNames(fitters, live.run).map((name) => ({
      name,
      heading: valueHeading(name),
      numeric: true,
      width: name === "nll" ? 13 : 7,
      text: (/** @type {Fitter} */ fitter) => valueText(fitter, name),
      value: (/** @type {Fitter} */ fitter) => fitter.values[name] ?? null,
    })),
  ];
  return columns.filter((column) => column !== false);
}
