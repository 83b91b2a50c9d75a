/** @import { Option, Preview, Run } from "../client/types.js" */
import { h, setText } from "../../page/element.js";
import { call, get, messageOf, url } from "../client/api.js";
import { Draft } from "../form/draft.js";
import { takeDrops } from "../form/dropped.js";
import { formFields } from "../form/fields.js";
import { inFieldWords } from "../form/labels.js";
import { ask } from "../widgets/dialog.js";

/** @typedef {(run: Run, options: Option[]) => Promise<void>} ChangeDialog */

/** @type {ChangeDialog} */
export function rename(run, options) {
  const input = h("input", { value: run.title, required: true });
  return ask({
    title: "Rename this run",
    content: [h("label", { class: "field" }, "Name", input)],
    confirm: "Save name",
    action: () => change(run, options, { title: input.value }),
  });
}

/** @type {ChangeDialog} */
export function changePrecision(run, options) {
  const draft = new Draft(options.filter(({ name }) => name === "precision"));
  draft.texts.set("precision", run.options.precision);
  return ask({
    title: "Change the precision",
    content: [
      h("p", {}, "Any results stay in view until the new ones replace them."),
      ...formFields(draft, () => {}).elements(),
    ],
    confirm: "Apply",
    async action() {
      const [wanted = draft.options[0].default[0]] = draft.texts.get("precision") ?? [];
      if (Number(wanted) === Number(run.options.precision[0]))
        throw new Error("That is the precision that the run has.");
      await change(run, options, { precision: wanted });
    },
  });
}

/** @type {ChangeDialog} */
export async function addParticipants(run, options) {
  const cancelled = run.cancelled_participants;
  /** @type {Record<string, string | false>} */
  const helps = {
    trials:
      "A table with the new participants, under the same headers. The earlier ones stay, whether it has them or not.",
    hrtf: "HRTFs that the run does not have yet.",
    participant:
      ("participant" in run.request || cancelled.length > 0) &&
      "Participants of the run's table who were left out or cancelled.",
  };
  const draft = new Draft(
    options
      .filter(({ name, many }) => helps[name] && (many || name === "trials"))
      .map((option) => ({ ...option, help: String(helps[option.name]) })),
  );
  const status = h("p", { class: "caution", role: "status" });
  const add = h("button", { class: "primary", disabled: true }, "Add");
  const fields = formFields(draft, () => {
    setText(status, draft.obstacle);
    add.disabled = draft.obstacle !== "" || Object.keys(draft.request()).length === 0;
  });
  const overview = async () =>
    JSON.stringify(/** @type {Preview} */ (await get(url`runs/${run.id}/overview`)).overview);
  const closed = new AbortController();
  takeDrops(closed.signal, fields.take);
  await ask({
    title: "Add participants",
    content: [h("p", {}, "Fits that are already made are kept."), ...fields.elements(), fields.unplaced, status],
    confirm: add,
    async action() {
      const before = await overview();
      const after = await change(run, options, { add: draft.request() });
      if (before === (await overview()) && after.cancelled_participants.length === cancelled.length) {
        throw new Error("That added nobody: the run has these participants already, and nobody lacked these HRTFs.");
      }
    },
  });
  closed.abort();
}

/**
 * @param {Run} run
 * @param {Option[]} options
 * @param {object} changes
 * @returns {Promise<Run>}
 */
function change(run, options, changes) {
  return call("PATCH", url`runs/${run.id}`, changes).catch((thrown) => {
    throw new Error(inFieldWords(messageOf(thrown), options));
  });
}
