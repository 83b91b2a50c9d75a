/** @import { Option } from "../client/types.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Offered } from "./dropped.js" */
import { h, setText } from "../../page/element.js";
import { isKnown, titleOf, unitOf, withUnit } from "../../tables/quantities.js";
import { Problem } from "../client/api.js";
import { looksLike } from "./dropped.js";
import { fileControl } from "./file-control.js";
import { valueControl } from "./value-control.js";

let fieldsMade = 0;

/**
 * A field for each option, made from its declaration.
 *
 * @param {Option[]} options
 * @param {Draft} draft
 * @param {() => void} onChange
 */
export function formFields(options, draft, onChange) {
  const fields = options.map((option) => field(option, draft, onChange));
  return {
    /** @param {(option: Option) => boolean} wanted */
    elements: (wanted = () => true) => fields.filter(({ option }) => wanted(option)).map(({ element }) => element),

    /**
     * Puts a refusal beside the field that it is about, and clears the others.
     *
     * @param {unknown} thrown
     * @returns {boolean} whether a field took it
     */
    blame(thrown) {
      const problem = thrown instanceof Problem ? thrown : undefined;
      fields.forEach(({ option, setError }) => setError(option.name === problem?.option ? problem.message : ""));
      return fields.some(({ option }) => option.name === problem?.option);
    },

    /**
     * Gives files dropped on the page at large to the fields that they are meant for. Between two it does not guess.
     *
     * @param {Offered[]} offered
     * @returns {boolean} whether any found a field
     */
    distribute(offered) {
      const taken = ["hrtf", "trials"].filter((kind) => {
        const fitting = offered.filter((file) => looksLike(file, kind));
        const loose = fitting.filter((file) => !file.searched);
        const files = kind === "trials" && loose.length ? loose : fitting;
        const targets = fields.filter(({ option }) => option.file_kind === kind && isInput(option));
        const clear = files.length > 0 && targets.length === 1;
        if (clear) targets[0].take(files);
        return clear;
      });
      return taken.length > 0;
    },
  };
}

/**
 * Whether the option is what a run works on, and not a setting.
 *
 * @param {Option} option
 */
export function isInput({ required, flag, file_kind }) {
  const positional = flag !== "" && !flag.startsWith("-");
  return required || positional || file_kind === "trials";
}

/** @param {Option} option */
export function labelOf({ name }) {
  return isKnown(name) ? withUnit(titleOf(name), unitOf(name)) : titleOf(name);
}

/**
 * @param {Option} option
 * @param {Draft} draft
 * @param {() => void} onChange
 */
function field(option, draft, onChange) {
  const id = `field-${++fieldsMade}`;
  const error = h("p", { class: "error", id: `${id}-error`, role: "alert" });
  const changed = () => {
    setError("");
    onChange();
  };
  const files = option.type === "file" ? fileControl(option, draft.uploads(option), filesChanged, setError) : undefined;
  const worded = !files || option.or_count || Boolean(option.words?.length);
  const control = worded ? valueControl(option, draft.texts.get(option.name) ?? [], textsChanged) : undefined;
  const element = h(
    "div",
    {
      class: `field ${option.type}`,
      "data-option": option.name,
      role: files && "group",
      "aria-labelledby": files && `${id}-label`,
    },
    h(
      "label",
      { id: `${id}-label`, for: control && id },
      labelOf(option),
      option.flag.startsWith("-") && h("code", {}, option.flag),
    ),
    control,
    files?.elements,
    error,
    h("p", { class: "note", id: `${id}-help` }, option.help),
  );
  control?.setAttribute("id", id);
  control?.setAttribute("aria-labelledby", `${id}-label`);
  control?.setAttribute("aria-describedby", `${id}-error ${id}-help`);
  const fileWins = () => control?.toggleAttribute("disabled", draft.uploads(option).references.length > 0);
  fileWins();

  function filesChanged() {
    fileWins();
    changed();
  }

  /** @param {string[]} texts */
  function textsChanged(texts) {
    draft.texts.set(option.name, texts);
    changed();
  }

  /** @param {string} message */
  function setError(message) {
    setText(error, message);
    control?.setAttribute("aria-invalid", String(message !== ""));
    if (message) element.closest("details")?.setAttribute("open", "");
  }

  return { option, element, setError, take: files?.take ?? (() => {}) };
}
