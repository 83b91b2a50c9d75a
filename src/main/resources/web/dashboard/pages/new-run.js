/** @import { Command, Option, Preview } from "../client/types.js" */
/** @import { Offered } from "../form/dropped.js" */
/** @import { Page } from "../router.js" */
import { fill, h, menu } from "../../page/element.js";
import { Problem, call, get, messageOf, url } from "../client/api.js";
import { Draft } from "../form/draft.js";
import { formFields, isInput, labelOf } from "../form/fields.js";
import { query, remember } from "../router.js";
import { PRIORITIES } from "../run/controls.js";
import { heading, notices } from "../widgets/status.js";
import { overviewGrid } from "../widgets/table-grid.js";
import { complain } from "../widgets/toast.js";

const TYPING_MS = 350;

/** Files carry over from one kind of run to the next; other settings stay with their kind. */
const sharedFiles = new Map();
/** @type {Map<string, Draft>} */
const drafts = new Map();

/** @type {Offered[]} */
let waiting = [];
/** @type {((files: Offered[]) => void) | null} */
let receive = null;

/**
 * Files dropped anywhere on the dashboard go to the form for a new run.
 *
 * @param {Offered[]} files
 */
export function dropAnywhere(files) {
  if (document.querySelector("dialog")) return;
  if (receive) return receive(files);
  waiting = files;
  location.hash = "#/new";
}

/**
 * Gives dropped files to a form for as long as it is shown.
 *
 * @param {AbortSignal} signal
 * @param {(files: Offered[]) => void} take
 */
export function takeDrops(signal, take) {
  receive = take;
  signal.addEventListener("abort", () => (receive = null));
  if (waiting.length) take(waiting.splice(0));
}

/** @type {Page} */
export async function newRunPage({ params, signal }) {
  /** @type {Command[]} */
  const commands = await get("commands");
  const command = commands.find(({ name }) => name === (params.kind ?? "fit"));
  if (!command) throw new Problem(404, `There is no kind of run called ${params.kind}.`);
  const draft = drafts.get(command.name) ?? new Draft(sharedFiles);
  drafts.set(command.name, draft);
  const earlier = query().get("from");
  if (earlier) {
    draft.copy(command, await get(url`runs/${earlier}`));
    remember("from", "");
  }
  if (signal.aborted) return { title: "", content: [] };
  const kinds = commands.map(({ name, summary }) =>
    h("a", { href: url`#/new/${name}`, title: summary, "aria-current": name === command.name && "page" }, name),
  );
  return {
    title: `New ${command.name}`,
    content: [
      heading("New run", command.summary),
      h("nav", { class: "tabs", "aria-label": "Kinds of run" }, kinds),
      runForm(command, draft, signal),
    ],
  };
}

/**
 * @param {Command} command
 * @param {Draft} draft
 * @param {AbortSignal} signal
 */
function runForm({ name: kind, options }, draft, signal) {
  const fields = formFields(options, draft, changed);
  const status = h("p", { role: "status" });
  const findings = h("div", { class: "slot" });
  const start = h("button", { class: "primary" }, "Start run");
  let priority = "normal";
  let edition = 0;

  /** The run can start only once the user has been shown what it will do. */
  function changed() {
    const mine = ++edition;
    const request = draft.request(options);
    const inputs = options.filter(isInput);
    const missing = inputs.filter((option) => option.required && !(option.name in request));
    start.disabled = true;
    if (draft.busy(options)) return say("Uploading…");
    if (missing.length) return say(`Still needed: ${missing.map(labelOf).join(", ")}.`);
    if (inputs.length && !inputs.some(({ name }) => name in request)) return say("Still needed: the inputs.");
    status.textContent = "Checking…";
    setTimeout(() => mine === edition && !signal.aborted && check(request, mine), TYPING_MS);
  }

  /**
   * @param {object} request
   * @param {number} mine
   */
  async function check(request, mine) {
    try {
      /** @type {Preview} */
      const preview = await call("POST", "preview", { kind, ...request });
      if (mine !== edition) return;
      fields.blame(null);
      say("Ready to start.");
      fill(findings, notices("warning", preview.warnings), overviewGrid(preview.overview));
      start.disabled = false;
    } catch (thrown) {
      if (mine === edition) refuse(thrown);
    }
  }

  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    start.disabled = true;
    try {
      const run = await call("POST", "runs", { kind, priority, ...draft.request(options) });
      location.hash = url`#/runs/${run.id}`;
    } catch (thrown) {
      refuse(thrown);
    }
  }

  /** @param {unknown} thrown */
  function refuse(thrown) {
    fields.blame(thrown);
    say("The run cannot start yet.");
    const again = h("button", { type: "button", class: "small", onclick: changed }, "Check again");
    fill(findings, h("p", { class: "notice problem" }, messageOf(thrown)), h("p", {}, again));
  }

  /** @param {string} words */
  function say(words) {
    status.textContent = words;
    fill(findings);
  }

  const controls = h(
    "div",
    { class: "actions" },
    menu("Priority", PRIORITIES, priority, (value) => (priority = value)),
    start,
  );
  const form = h(
    "form",
    { class: "new-run", onsubmit },
    h("div", { class: "stack" }, optionCards(fields.elements)),
    h("div", { class: "stack preview" }, h("section", { class: "card launch" }, status, controls), findings),
  );
  changed();
  takeDrops(
    signal,
    (files) =>
      fields.distribute(files) || complain("It is not clear where those files belong. Drop each on its own field."),
  );
  return form;
}

/** @param {(wanted: (option: Option) => boolean) => HTMLElement[]} elements */
export function optionCards(elements) {
  const inputs = elements(isInput);
  const usual = elements((option) => !isInput(option) && !option.advanced);
  const advanced = elements((option) => !isInput(option) && option.advanced);
  return [
    inputs.length > 0 && h("section", { class: "card" }, h("h2", {}, "Inputs"), inputs),
    usual.length > 0 && h("section", { class: "card" }, h("h2", {}, "Settings"), h("div", { class: "fields" }, usual)),
    advanced.length > 0 &&
      h("details", { class: "card" }, h("summary", {}, "Advanced settings"), h("div", { class: "fields" }, advanced)),
  ];
}
