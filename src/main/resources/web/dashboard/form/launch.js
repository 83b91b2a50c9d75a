/** @import { Preview } from "../client/types.js" */
/** @import { Draft } from "./draft.js" */
/** @import { formFields } from "./fields.js" */
import { fill, h, setText } from "../../page/element.js";
import { Problem, messageOf } from "../client/api.js";
import { notices } from "../widgets/status.js";
import { overviewGrid } from "../widgets/table-grid.js";
import { inFieldWords, isInput, labelOf } from "./labels.js";
import { impliedBy, shortfallOf, summaryOf } from "./summary.js";

const TYPING_MS = 350;

/**
 * @typedef {object} Launch
 * @property {string} label of the button
 * @property {(request: object) => Promise<Preview>} preview
 * @property {(request: object) => Promise<void>} start
 * @property {HTMLElement[]} [controls] stand beside the button
 */

/**
 * The Start button with all that stands beside it. It works only once the user has been shown what it will do.
 *
 * @param {Draft} draft
 * @param {ReturnType<typeof formFields>} fields
 * @param {Launch} launch
 * @param {AbortSignal} signal
 */
export function launchPanel(draft, fields, launch, signal) {
  const status = h("p", { role: "status" });
  const [concern, summary, details] = [0, 1, 2].map(() => h("div", { class: "slot" }));
  const button = h("button", { class: "primary" }, launch.label);
  const plain = (/** @type {string} */ message) => inFieldWords(message, draft.options);
  let edition = 0;

  function changed() {
    const mine = ++edition;
    const request = draft.request();
    const obstacle = draft.obstacle || lacking(request);
    button.disabled = true;
    say(obstacle || "Checking…");
    fill(summary, summaryOf(draft));
    if (!obstacle) setTimeout(() => mine === edition && !signal.aborted && check(request, mine), TYPING_MS);
  }

  /** @param {Record<string, unknown>} request */
  function lacking(request) {
    const inputs = draft.options.filter(isInput);
    const missing = inputs.filter((option) => option.required && !(option.name in request));
    if (missing.length) return `Still needed: ${missing.map(labelOf).join(", ")}.`;
    return inputs.length && !inputs.some(({ name }) => name in request) ? "Still needed: the inputs." : "";
  }

  /**
   * @param {object} request
   * @param {number} mine
   */
  async function check(request, mine) {
    try {
      const preview = await launch.preview(request);
      if (mine === edition) show(preview);
    } catch (thrown) {
      if (mine === edition) refuse(thrown);
    }
  }

  /** @param {Preview} preview */
  function show(preview) {
    const shortfall = shortfallOf(preview);
    const overview = (preview.overview ?? []).map((row) =>
      row.problem ? { ...row, problem: plain(String(row.problem)) } : row,
    );
    fields.blame(null);
    fields.showImplied(impliedBy(draft, preview));
    say(shortfall?.sentence ?? "Ready to start.");
    fill(summary, summaryOf(draft, preview));
    fill(details, notices("warning", (preview.warnings ?? []).map(plain)), overviewGrid(overview));
    button.disabled = shortfall !== null;
    if (!shortfall) return;
    const anyway = h("input", { type: "checkbox", onchange: (event) => (button.disabled = !event.target.checked) });
    fill(
      concern,
      h("p", { class: "notice problem" }, plain(shortfall.reason)),
      !shortfall.total && h("label", { class: "tick" }, anyway, "Start anyway, with no results for them"),
    );
  }

  /** @param {unknown} thrown */
  function refuse(thrown) {
    // Whether an input is needed may depend on the settings, and then only the server can say.
    const absent =
      thrown instanceof Problem && thrown.option && /^\S+ is (missing|needed)\b/.test(thrown.message) && thrown.option;
    fields.blame(absent ? null : thrown);
    say(absent ? `Still needed: ${labelOf({ name: absent })}.` : "It cannot start yet.");
    const again = h("button", { type: "button", class: "small", onclick: changed }, "Check again");
    const blamed = thrown instanceof Problem && thrown.option;
    fill(
      concern,
      h("p", { class: absent ? "note" : "notice problem" }, plain(messageOf(thrown))),
      !blamed && h("p", {}, again),
    );
  }

  /** @param {string} words */
  function say(words) {
    setText(status, words);
    fill(concern);
    fill(details);
  }

  const card = h(
    "section",
    { class: "card launch" },
    h("header", {}, status, h("div", { class: "actions" }, launch.controls, button)),
    fields.unplaced,
    concern,
    summary,
  );
  return {
    element: h("div", { class: "stack preview" }, card, details),
    changed,
    /** @param {Event} event */
    async submit(event) {
      event.preventDefault();
      if (button.disabled) return;
      button.disabled = true;
      await launch.start(draft.request()).catch(refuse);
    },
  };
}
