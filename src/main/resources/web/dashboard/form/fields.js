/** @import { Option } from "../client/types.js" */
/** @import { Draft } from "./draft.js" */
/** @import { Offered } from "./dropped.js" */
import { fill, h, setText } from "../../page/element.js";
import { Problem } from "../client/api.js";
import { slot } from "../widgets/status.js";
import { columnPicker } from "./column-picker.js";
import { fileControl } from "./file-control.js";
import { inFieldWords, labelOf } from "./labels.js";
import { distribute, give, leftOver } from "./placing.js";
import { valueControl } from "./value-control.js";

let fieldsMade = 0;

/**
 * A field for each of a draft's options, made from its declaration.
 *
 * @param {Draft} draft
 * @param {() => void} onChange
 */
export function formFields(draft, onChange) {
  const fields = draft.options.map((option) => field(option, draft, changed));
  const [trials, column] = ["trials", "column"].map((name) => fields.find(({ option }) => option.name === name));
  const [unplaced, picker] = [slot(), slot()];
  trials?.element.lastElementChild?.before(picker.element);
  /** The table whose columns the server could not tell. */
  let puzzling = "";

  function changed() {
    draw();
    onChange();
  }

  function draw() {
    unplaced.show([draft.strays.map(({ label, reason }) => [label, reason]), draft.skipped.size], () =>
      leftOver(draft, changed),
    );
    const id = tableId();
    const needed = column && id && (id === puzzling || Boolean(draft.texts.get("column")?.length));
    picker.show([needed && id, draft.texts.get("sheet")], () => needed && columnPicker(id, draft, column.enter));
  }

  function tableId() {
    return (trials && draft.uploads(trials.option).all[0]?.stored?.id) ?? "";
  }

  draw();
  return {
    /** @param {(option: Option) => boolean} wanted */
    elements: (wanted = () => true) => fields.filter(({ option }) => wanted(option)).map(({ element }) => element),

    /** Accounts for the dropped files that are in no field. */
    unplaced: unplaced.element,

    /**
     * Puts a refusal beside the field where it can be mended, and clears the others.
     *
     * @param {unknown} thrown
     */
    blame(thrown) {
      const problem = thrown instanceof Problem ? thrown : undefined;
      const columns = problem?.option === "column" && trials && column;
      const blamed = columns ? "trials" : problem?.option;
      const message = String(problem?.message).replace(/, as with --column [^\s.]+/, " below");
      fields.forEach(({ option, setError }) =>
        setError(option.name === blamed ? inFieldWords(message, draft.options) : ""),
      );
      if (columns) puzzling = tableId();
      draw();
    },

    /** @param {Record<string, string[]>} implied what a preset gives the options that the user has left alone */
    showImplied: (implied) => fields.forEach(({ option, setImplied }) => setImplied(implied[option.name])),

    /** @param {Offered[]} offered files dropped on the page at large */
    take(offered) {
      distribute(draft, offered);
      changed();
    },
  };
}

/**
 * @param {Option} option
 * @param {Draft} draft
 * @param {() => void} onChange
 */
function field(option, draft, onChange) {
  const id = `field-${++fieldsMade}`;
  const error = h("p", { class: "error", id: `${id}-error`, role: "alert" });
  const implied = h("p", { class: "implied", hidden: true });
  const uploads = draft.uploads(option);
  const isFile = option.type === "file";
  const worded = !isFile || option.or_count || Boolean(option.words?.length);
  const control = h("div", { class: "slot" });
  const element = h(
    "div",
    {
      class: `field ${option.type}`,
      "data-option": option.name,
      role: isFile && "group",
      "aria-labelledby": isFile && `${id}-label`,
    },
    h(
      "label",
      { id: `${id}-label`, for: worded && id },
      labelOf(option),
      option.flag.startsWith("-") && h("code", {}, option.flag),
    ),
    control,
    isFile && fileControl(option, uploads, take, filesChanged),
    error,
    implied,
    h("p", { class: "note", id: `${id}-help` }, inFieldWords(option.help, draft.options)),
  );
  drawControl();

  function drawControl() {
    if (!worded) return;
    const input = valueControl(option, draft.texts.get(option.name), textsChanged, uploads.wanted.length > 0);
    input.setAttribute("id", id);
    input.setAttribute("aria-labelledby", `${id}-label`);
    input.setAttribute("aria-describedby", `${id}-error ${id}-help`);
    fill(control, input);
  }

  /** @param {Offered[]} offered */
  function take(offered) {
    give(draft, option, offered);
    onChange();
  }

  function filesChanged() {
    drawControl();
    setError("");
    onChange();
  }

  /** @param {string[] | undefined} texts */
  function textsChanged(texts) {
    if (texts) draft.texts.set(option.name, texts);
    else draft.texts.delete(option.name);
    setError("");
    onChange();
  }

  /** @param {string} message */
  function setError(message) {
    setText(error, message);
    control.firstElementChild?.setAttribute("aria-invalid", String(message !== ""));
    if (message) element.closest("details")?.setAttribute("open", "");
  }

  return {
    option,
    element,
    setError,
    /** @param {string[] | undefined} values */
    setImplied(values) {
      implied.hidden = !values;
      setText(implied, `The preset gives ${values?.join(", ")}.`);
    },
    /** @param {string[]} texts as if they were typed */
    enter(texts) {
      textsChanged(texts);
      drawControl();
    },
  };
}
