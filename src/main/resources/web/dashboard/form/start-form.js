/** @import { Option } from "../client/types.js" */
/** @import { Saved } from "./draft.js" */
/** @import { Launch } from "./launch.js" */
import { fill, h } from "../../page/element.js";
import { get } from "../client/api.js";
import { complain } from "../widgets/toast.js";
import { Draft } from "./draft.js";
import { takeDrops } from "./dropped.js";
import { formFields } from "./fields.js";
import { isInput } from "./labels.js";
import { launchPanel } from "./launch.js";
import { formMemory } from "./memory.js";

/** These decide what the other settings mean, so they come first. */
const FOREMOST = ["preset", "model"];

/**
 * @typedef {object} StartForm
 * @property {string} memory the name under which it is kept
 * @property {string} kind
 * @property {Option[]} options
 * @property {Launch} launch
 * @property {(saved: Saved, kind: string) => [label: string, part: Saved][]} offers what can be reused of the last form
 * @property {Record<string, string[]>} [suggested] what an empty form starts with
 * @property {Saved} [copied] what the user has asked to start from
 */

/**
 * The form that starts a run or an experiment. It is empty unless it has been reloaded, or the user asks for more.
 *
 * @param {StartForm} form
 * @param {AbortSignal} signal
 */
export async function startForm({ memory: name, kind, options, launch, offers, suggested = {}, copied }, signal) {
  const memory = formMemory(name);
  const [element, reuse, body] = ["stack", "actions reuse", "slot"].map((style) => h("div", { class: style }));
  let draft = new Draft(options);
  let mounted = new AbortController();

  /** @param {Saved[]} parts later ones override earlier ones */
  async function mount(...parts) {
    const stored = parts.some(({ files }) => Object.keys(files).length > 0) ? await get("files") : [];
    mounted.abort();
    mounted = new AbortController();
    const shown = AbortSignal.any([signal, mounted.signal]);
    const own = (draft = new Draft(options));
    parts.forEach((part) => own.load(part, stored));
    const fields = formFields(own, () => {
      if (shown.aborted) return;
      memory.keep(kind, own.save());
      panel.changed();
    });
    const start = (/** @type {object} */ request) =>
      launch.start(request).then(() => {
        mounted.abort();
        memory.release(kind, own.save());
      });
    const panel = launchPanel(own, fields, { ...launch, start }, shown);
    fill(
      body,
      h(
        "form",
        { class: "new-run", onsubmit: panel.submit },
        h("div", { class: "stack" }, cards(own, fields.elements)),
        panel.element,
      ),
    );
    panel.changed();
    takeDrops(shown, fields.take);
  }

  /** @type {(label: string, parts: () => Saved[]) => HTMLElement} */
  const button = (label, parts) =>
    h(
      "button",
      { class: "small", onclick: () => mount(...parts()).then(() => memory.keep(kind, draft.save()), complain) },
      label,
    );
  const empty = { texts: suggested, files: {}, strays: [] };
  const offered = (memory.earlier && !copied ? offers(memory.earlier.saved, memory.earlier.kind) : []).filter(
    ([, part]) => holdsAnything(part),
  );
  fill(
    reuse,
    offered.length > 0 && h("span", { class: "note" }, `From the last form (${memory.earlier?.kind}):`),
    offered.map(([label, part]) => button(label, () => [draft.save(), part])),
    button("Clear the form", () => [empty]),
  );
  await mount(copied ?? memory.own ?? empty);
  if (copied) memory.keep(kind, draft.save());
  fill(element, reuse, body);
  return element;
}

/** @param {Saved} saved */
function holdsAnything({ texts, files }) {
  return Object.keys(files).length > 0 || Object.values(texts).some((values) => values.length > 0);
}

/**
 * @param {Draft} draft
 * @param {(wanted: (option: Option) => boolean) => HTMLElement[]} elements
 */
function cards(draft, elements) {
  const isForemost = (/** @type {Option} */ option) => FOREMOST.includes(option.name);
  const isAdvanced = (/** @type {Option} */ option) => option.advanced && !isInput(option) && !isForemost(option);
  const inputs = elements(isInput);
  const usual = [
    ...elements(isForemost),
    ...elements((option) => !isInput(option) && !option.advanced && !isForemost(option)),
  ];
  const advanced = elements(isAdvanced);
  const open = draft.options.some(
    (option) => isAdvanced(option) && draft.words(option).length + draft.uploads(option).all.length > 0,
  );
  return [
    inputs.length > 0 && h("section", { class: "card" }, h("h2", {}, "Inputs"), inputs),
    usual.length > 0 && h("section", { class: "card" }, h("h2", {}, "Settings"), h("div", { class: "fields" }, usual)),
    advanced.length > 0 &&
      h(
        "details",
        { class: "card", open },
        h("summary", {}, "Advanced settings"),
        h("div", { class: "fields" }, advanced),
      ),
  ];
}
