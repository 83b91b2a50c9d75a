/** @import { Option } from "../client/types.js" */
import { h } from "../../page/element.js";

/**
 * The input for an option that is no file. Numbers are typed as text, so that the server judges them by the same
 * rules and in the same words as the terminal.
 *
 * @param {Option} option
 * @param {string[]} given none for the default
 * @param {(texts: string[]) => void} onChange
 * @returns {HTMLElement}
 */
export function valueControl(option, given, onChange) {
  const current = given.length ? given : option.default;
  const set = (/** @type {string[]} */ texts) => onChange(String(texts) === String(option.default) ? [] : texts);
  if (option.type === "switch") {
    return h("input", {
      type: "checkbox",
      checked: current[0] === "true",
      onchange: (event) => set([String(event.target.checked)]),
    });
  }
  if (option.type === "choice") return (option.many ? checkboxes : select)(option, current, set);
  const typed = (/** @type {string[]} */ texts) => onChange(texts.map((text) => text.trim()).filter(Boolean));
  if (option.type === "text" && option.many) {
    const placeholder = option.default.join("\n") || "One on each line";
    return h(
      "textarea",
      { rows: 2, placeholder, oninput: (event) => typed(event.target.value.split("\n")) },
      given.join("\n"),
    );
  }
  return h("input", {
    type: "text",
    value: given.join(", "),
    placeholder: option.default.join(", ") || hintOf(option),
    autocomplete: "off",
    oninput: (event) => typed([event.target.value]),
  });
}

/** @param {Option} option */
function hintOf({ min, max, words = [], or_count }) {
  return typeof min === "number" ? `${min} to ${max}` : [...words, ...(or_count ? ["a number"] : [])].join(" or ");
}

/**
 * @param {Option} option
 * @param {string[]} current
 * @param {(texts: string[]) => void} set
 */
function select(option, current, set) {
  return h(
    "select",
    { onchange: (event) => set([event.target.value].filter(Boolean)) },
    option.default.length === 0 && h("option", { value: "" }, "(not set)"),
    option.choices?.map((choice) => h("option", { selected: isAmong(choice, current) }, choice)),
  );
}

/**
 * @param {Option} option
 * @param {string[]} current
 * @param {(texts: string[]) => void} set
 */
function checkboxes(option, current, set) {
  const boxes = (option.choices ?? []).map((value) =>
    h("input", { type: "checkbox", value, checked: isAmong(value, current) }),
  );
  const onchange = () => {
    // With none ticked the default applies, so it is shown.
    if (!boxes.some((box) => box.checked)) boxes.forEach((box) => (box.checked = isAmong(box.value, option.default)));
    set(boxes.filter((box) => box.checked).map((box) => box.value));
  };
  return h(
    "div",
    { class: "choices", role: "group", onchange },
    boxes.map((box) => h("label", {}, box, box.value)),
  );
}

/**
 * @param {string} choice
 * @param {string[]} texts
 */
function isAmong(choice, texts) {
  return texts.flatMap((text) => text.split(",")).some((text) => text.trim().toLowerCase() === choice.toLowerCase());
}
