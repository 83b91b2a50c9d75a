/** @import { Command, Run, State } from "../client/types.js" */
import { h, menu } from "../../page/element.js";
import { call, get, url } from "../client/api.js";
import { Draft } from "../form/draft.js";
import { formFields } from "../form/fields.js";
import { ask } from "../widgets/dialog.js";
import { complain } from "../widgets/toast.js";

export const PRIORITIES = ["low", "normal", "high"];

/** @param {State} state */
export function isActive(state) {
  return state === "queued" || state === "running" || state === "paused";
}

/**
 * Whether the run takes its participants from a trial table.
 *
 * @param {Run} run
 */
function hasTrials({ inputs }) {
  return inputs.some(({ option }) => option === "trials");
}

/**
 * Pause or resume, and cancel, for a run or one of its participants.
 *
 * @param {string} id
 * @param {State} state
 * @param {{ participant?: string, small?: boolean }} [options]
 */
export function stateButtons(id, state, { participant, small } = {}) {
  const whom = participant === undefined ? "" : url`?participant=${participant}`;
  const send = (/** @type {string} */ action) => call("POST", url`runs/${id}/${action}` + whom);
  const cancel = () =>
    ask({
      title: participant === undefined ? "Cancel this run?" : `Cancel ${participant}?`,
      content: ["Cancelling cannot be undone. To stop for a while, pause instead."],
      confirm: participant === undefined ? "Cancel run" : "Cancel participant",
      action: () => send("cancel"),
    });
  const button = (/** @type {string} */ label, /** @type {() => Promise<unknown>} */ action) =>
    h(
      "button",
      {
        class: small && "small",
        "aria-label": participant && `${label} ${participant}`,
        onclick: () => action().catch(complain),
      },
      label,
    );
  const resume = async () => {
    const run = await send("resume");
    if (participant !== undefined && run.state === "paused") complain("The whole run is paused. Resume it to go on.");
  };
  const resumable = state === "paused" || (state === "failed" && participant === undefined);
  return [
    resumable ? button("Resume", resume) : isActive(state) && button("Pause", () => send("pause")),
    isActive(state) && button("Cancel", cancel),
  ];
}

/**
 * Every control of a whole run.
 *
 * @param {Run} run
 */
export function runControls(run) {
  const change = (/** @type {object} */ changes) => call("PATCH", url`runs/${run.id}`, changes);
  const edit = (/** @type {string} */ label, /** @type {typeof changePrecision} */ dialog) =>
    h("button", { onclick: () => commandOf(run).then((command) => dialog(run, command, change), complain) }, label);
  const open = run.state !== "cancelled";
  const remove = () =>
    ask({
      title: "Delete this run?",
      content: ["Its results are deleted with it. Your own files are not touched."],
      confirm: "Delete run",
      action: () => call("DELETE", url`runs/${run.id}`).then(() => (location.hash = "#/")),
    });
  return [
    ...stateButtons(run.id, run.state),
    isActive(run.state) &&
      menu("Priority", PRIORITIES, run.priority, (priority) => change({ priority }).catch(complain)),
    open && "precision" in run.options && edit("Precision", changePrecision),
    open && hasTrials(run) && edit("Add participants", addParticipants),
    h("a", { class: "button", href: url`#/new/${run.kind}?from=${run.id}` }, "Copy"),
    h("button", { class: "danger", onclick: remove }, "Delete"),
    run.state === "done" &&
      h("a", { class: "button primary", href: url`api/runs/${run.id}/report.html`, target: "_blank" }, "Report"),
  ];
}

/**
 * @param {Run} run
 * @returns {Promise<Command>}
 */
async function commandOf(run) {
  return (await get("commands")).find((/** @type {Command} */ command) => command.name === run.kind);
}

/**
 * @param {Run} run
 * @param {Command} command
 * @param {(changes: object) => Promise<unknown>} change
 */
function changePrecision(run, command, change) {
  const options = command.options.filter(({ name }) => name === "precision");
  const draft = new Draft();
  draft.texts.set("precision", run.options.precision);
  return ask({
    title: "Change the precision",
    content: formFields(options, draft, () => {}).elements(),
    confirm: "Apply",
    action: () => change({ precision: null, ...draft.request(options) }),
  });
}

/**
 * @param {Run} run
 * @param {Command} command
 * @param {(changes: object) => Promise<unknown>} change
 */
function addParticipants(run, command, change) {
  /** @type {Record<string, string | false>} */
  const helps = {
    participant: "participant" in run.request && "Further participants from the trial table.",
    trials: "A longer table to replace the run's own, with the earlier participants still in it.",
    hrtf: "HRTFs that the run does not have yet.",
  };
  const options = command.options
    .filter(({ name, many }) => helps[name] && (many || name === "trials"))
    .map((option) => ({ ...option, help: String(helps[option.name]) }));
  const draft = new Draft();
  return ask({
    title: "Add participants",
    content: [h("p", {}, "Fits that are already made are kept."), ...formFields(options, draft, () => {}).elements()],
    confirm: "Add",
    action: async () => {
      const { trials, ...add } = draft.request(options);
      if (draft.busy(options)) throw new Error("Wait until the files are uploaded.");
      if (!trials && Object.keys(add).length === 0) throw new Error("Fill in at least one field.");
      await change({ trials, add });
    },
  });
}
