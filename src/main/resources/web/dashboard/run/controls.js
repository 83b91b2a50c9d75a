/** @import { State } from "../client/types.js" */
/** @import { LiveRun } from "./live-run.js" */
import { h, menu } from "../../page/element.js";
import { call, url } from "../client/api.js";
import { askToDelete } from "../widgets/deletion.js";
import { ask } from "../widgets/dialog.js";
import { complain } from "../widgets/toast.js";
import { addParticipants, changePrecision, rename } from "./changes.js";
import { isActive } from "./standing.js";

export const PRIORITIES = ["low", "normal", "high"];

/**
 * Pause or resume, and cancel, for a run or one of its participants; and for a cancelled participant, a way back.
 *
 * @param {string} id
 * @param {State} state
 * @param {{ participant?: string, small?: boolean, readmit?: boolean }} [options]
 */
export function stateButtons(id, state, { participant, small, readmit } = {}) {
  const whom = participant === undefined ? "" : url`?participant=${participant}`;
  const send = (/** @type {string} */ action) => call("POST", url`runs/${id}/${action}` + whom);
  const cancel = () =>
    ask({
      title: participant === undefined ? "Cancel this run?" : `Cancel ${participant}?`,
      content: [
        participant === undefined
          ? "It cannot go on afterwards, but its finished fits and any earlier results stay. To stop for a while, pause instead."
          : "They get no result, unless you add them back.",
      ],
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
    readmit && button("Add back", () => call("PATCH", url`runs/${id}`, { add: { participant: [participant] } })),
  ];
}

/**
 * Every control of a whole run.
 *
 * @param {LiveRun} live
 */
export function runControls(live) {
  const { run, options, resultsQuery } = live;
  const path = url`runs/${run.id}`;
  const edit = (/** @type {string} */ label, /** @type {typeof rename} */ dialog) =>
    h("button", { onclick: () => dialog(live.run, options) }, label);
  const open = run.state !== "cancelled";
  const report = `api/${path}/report.html${resultsQuery && `?${resultsQuery}`}`;
  return [
    ...stateButtons(run.id, run.state),
    isActive(run.state) &&
      menu("Priority", PRIORITIES, run.priority, (priority) => call("PATCH", path, { priority }).catch(complain)),
    edit("Rename", rename),
    open && "precision" in run.options && edit("Precision", changePrecision),
    open && run.inputs.some(({ option }) => option === "trials") && edit("Add participants", addParticipants),
    h("a", { class: "button", href: url`#/new/${run.kind}?from=${run.id}` }, "Copy"),
    h(
      "button",
      { class: "danger", onclick: () => askToDelete("run", "Its results are deleted with it.", path, "#/") },
      "Delete",
    ),
    live.results !== null &&
      h("a", { class: "button", href: report, download: `${run.kind}-${run.title}-report.html` }, "Download report"),
    live.results !== null && h("a", { class: "button primary", href: report, target: "_blank" }, "Report"),
  ];
}
