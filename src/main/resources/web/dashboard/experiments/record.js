/** @import { Row } from "../../tables/types.js" */
/** @import { GridColumn } from "../widgets/grid.js" */
/** @import { Control, Live } from "./types.js" */
import { h } from "../../page/element.js";
import { number, signed, withSignedAzimuths } from "../../tables/cells.js";
import { headingOf } from "../../tables/quantities.js";
import { call, url } from "../client/api.js";
import { grid } from "../widgets/grid.js";
import { complain } from "../widgets/toast.js";

const ANGLES = ["azi_target", "ele_target", "azi_response", "ele_response"];
const WORDS = ["status", "origin"];
const NOT_EXTRA = ["participant", "trial", "time", "simulated", "azi_asked", "ele_asked", ...ANGLES, ...WORDS];
const CLOCK = new Intl.DateTimeFormat(undefined, { timeStyle: "medium" });

export const ENDINGS = {
  trials: "Finished at its last trial",
  precision: "Finished because the intervals are narrow enough",
  stopped: "Stopped by the experimenter",
};

/**
 * The trials, the latest first, each with a button that excludes or restores it.
 *
 * @param {string} id
 */
export function trialList(id) {
  const all = h("a", { class: "button small", href: url`api/experiments/${id}/trials?format=csv&all=true` }, "CSV");
  const list = grid({
    name: "trials",
    title: "Trials",
    noun: "trial",
    key: (/** @type {Row} */ row) => String(row.trial),
    actions: [all],
  });
  return {
    element: list.element,
    /** @param {Live} live */
    show({ trials }) {
      const extras = [...new Set(trials.flatMap(Object.keys))].filter((name) => !NOT_EXTRA.includes(name));
      /** @type {GridColumn<Row>[]} */
      const columns = [
        { name: "trial", heading: "Trial", numeric: true, names: true, text: (row) => String(row.trial) },
        { name: "action", heading: "", width: 9, text: (row) => String(row.status), render: (row) => toggle(id, row) },
        ...WORDS.map(wordColumn),
        ...ANGLES.map(angleColumn),
        ...extras.map((name) => ({ ...wordColumn(name), heading: name })),
      ];
      list.element.hidden = trials.length === 0;
      list.show(columns, trials.map(withSignedAzimuths).reverse());
    },
  };
}

/** @param {Control[]} controls */
export function controlList(controls) {
  const line = (/** @type {Control} */ control) => [
    h("dt", {}, CLOCK.format(new Date(control.time))),
    h("dd", {}, describe(control)),
  ];
  const lines = h("dl", { class: "settings" }, controls.flatMap(line));
  return controls.length > 0 && h("section", { class: "card controls" }, h("h2", {}, "What was done"), lines);
}

/** @param {Control} control */
function describe({ action, trial, azi_target, ele_target, reason }) {
  if (reason) return ENDINGS[/** @type {keyof typeof ENDINGS} */ (reason)];
  if (action === "forced")
    return `Forced a target at azimuth ${Number(signed(azi_target).toFixed(2))}°, elevation ${ele_target}°`;
  return action.charAt(0).toUpperCase() + action.slice(1) + (trial ? ` trial ${trial}` : "");
}

/**
 * @param {string} id
 * @param {Row} row
 */
function toggle(id, { trial, status }) {
  const label = status === "excluded" ? "Restore" : "Exclude";
  // The second click of a double click would find the opposite button, and undo the first.
  const onclick = (/** @type {MouseEvent} */ { detail }) =>
    detail < 2 && call("POST", url`experiments/${id}/trials/${String(trial)}/${label.toLowerCase()}`).catch(complain);
  return (
    status !== "practice" && h("button", { class: "small", "aria-label": `${label} trial ${trial}`, onclick }, label)
  );
}

/**
 * @param {string} name
 * @returns {GridColumn<Row>}
 */
function wordColumn(name) {
  const text = (/** @type {Row} */ row) => (Object.hasOwn(row, name) ? String(row[name] ?? "") : "");
  return { name, heading: headingOf({ name, unit: "" }), text };
}

/**
 * @param {string} name
 * @returns {GridColumn<Row>}
 */
function angleColumn(name) {
  return { ...wordColumn(name), numeric: true, text: (row) => number(row[name]).toFixed(1), value: (row) => row[name] };
}
