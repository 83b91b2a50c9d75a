/** @import { Option } from "../client/types.js" */
import { h } from "../../page/element.js";

/**
 * The input for an option's words or numbers. Numbers are typed as text, so that the server judges them by the same
 * rules and in the same words as the terminal.
 *
 * @param {Option} option
 * @param {string[] | undefined} given nothing for the default
 * @param {(texts: string[] | undefined) => void} onChange
 * @param {boolean} hasFiles whether the option has files too, so that a list needs no word
 * @returns {HTMLElement}
 */
export function valueControl(option, given, onChange, hasFiles) {
  const current = given?.length || (given && hasFiles) ? given : option.default;
  const set = (/** @type {string[]} */ texts) => onChange(String(texts) === String(option.default) ? undefined : texts);
  if (option.type === "switch") {
    return h("input", {
      type: "checkbox",
      checked: current[0] === "true",
      onchange: (event) => set([String(event.target.checked)]),
    });
  }
  const choices = option.choices ?? (option.or_count ? undefined : option.words);
  if (choices && option.many) return checkboxes(choices, current, hasFiles ? [] : option.default, set);
  if (choices) return select(choices, option.default, hasFiles ? [] : (given ?? []), hasFiles, onChange);
  const typed = (/** @type {string[]} */ texts) => onChange(texts.map((text) => text.trim()).filter(Boolean));
  if (option.type === "text" && option.many) {
    const placeholder = option.default.join("\n") || "One on each line";
    return h(
      "textarea",
      { rows: 2, placeholder, oninput: (event) => typed(event.target.value.split("\n")) },
      given?.join("\n"),
    );
  }
  return h("input", {
    type: "text",
    value: given?.join(", "),
    placeholder: option.default.join(", ") || hintOf(option),
    autocomplete: "off",
    disabled: hasFiles,
    oninput: (event) => typed([event.target.value]),
  });
}

/** @param {Option} option */
function hintOf({ min, max, many, words = [], or_count }) {
  if (typeof min === "number") return `${min} to ${max}${many ? "; commas between several" : ""}`;
  return [...words, ...(or_count ? ["a number"] : [])].join(" or ");
}

/**
 * The default has a line of its own, since a preset may change it, and naming the usual value then overrides the preset.
 *
 * @param {string[]} choices
 * @param {string[]} usual
 * @param {string[]} given
 * @param {boolean} replaced by a file
 * @param {(texts: string[]) => void} set
 */
function select(choices, usual, given, replaced, set) {
  return h(
    "select",
    { disabled: replaced, onchange: (event) => set([event.target.value].filter(Boolean)) },
    h("option", { value: "" }, replaced ? "the file below" : usual.length ? `${usual[0]} (default)` : "(not set)"),
    choices.map((value) => h("option", { value, selected: isAmong(value, given) }, value)),
  );
}

/**
 * @param {string[]} choices
 * @param {string[]} current
 * @param {string[]} fallback what applies with none ticked, and is shown then
 * @param {(texts: string[]) => void} set
 */
function checkboxes(choices, current, fallback, set) {
  const boxes = choices.map((value) => h("input", { type: "checkbox", value, checked: isAmong(value, current) }));
  const onchange = () => {
    if (!boxes.some((box) => box.checked)) boxes.forEach((box) => (box.checked = isAmong(box.value, fallback)));
    set(boxes.filter((box) => box.checked).map((box) => box.value));
  };
  return h(
    "div",
    { class: "choices", role: "group", onchange },
    boxes.map((box) => h("label", {}, box, box.value)),
  );
}

/**
 * The server takes a word in any case, and with dashes for underscores.
 *
 * @param {string} choice
 * @param {string[]} texts
 */
function isAmong(choice, texts) {
  const plain = (/** @type {string} */ word) => word.trim().toLowerCase().replaceAll("-", "_");
  return texts.flatMap((text) => text.split(",")).some((text) => plain(text) === plain(choice));
}
