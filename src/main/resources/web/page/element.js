/** @typedef {Node | string | null | undefined | false} Child */

/**
 * Makes an element. Strings always become text, never markup.
 *
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Record<string, string | number | boolean | null | undefined | ((event: any) => unknown)>} [attributes]
 *   a function listens to the event that its name gives, as in `onclick`; false and null leave an attribute out
 * @param {...(Child | Child[])} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function h(tag, attributes = {}, ...children) {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") {
      element.addEventListener(name.slice("on".length), value);
    } else if (value !== false && value !== null && value !== undefined) {
      element.setAttribute(name, value === true ? "" : String(value));
    }
  }
  fill(element, ...children);
  return element;
}

/**
 * Replaces an element's children.
 *
 * @param {Element} element
 * @param {...(Child | Child[])} children
 */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat().filter((child) => typeof child === "string" || child instanceof Node));
}

/**
 * Touches the element only if its text differs, so that a selection survives live updates.
 *
 * @param {Element} element
 * @param {string} text
 */
export function setText(element, text) {
  if (element.textContent !== text) element.textContent = text;
}

/**
 * A labelled menu.
 *
 * @param {string} label
 * @param {string[]} values
 * @param {string} current
 * @param {(value: string) => void} onChange
 */
export function menu(label, values, current, onChange) {
  const select = h(
    "select",
    { onchange: (event) => onChange(event.target.value) },
    values.map((value) => h("option", { value, selected: value === current }, value)),
  );
  return h("label", { class: "menu" }, label, select);
}

/**
 * A box that filters as one types. Enter does nothing there, although it may stand in a form.
 *
 * @param {string} label
 * @param {string} value
 * @param {(value: string) => void} onInput
 * @param {Record<string, string>} [attributes]
 */
export function filterBox(label, value, onInput, attributes = {}) {
  return h("input", {
    type: "search",
    "aria-label": label,
    value,
    oninput: (event) => onInput(event.target.value),
    onkeydown: (event) => event.key === "Enter" && event.preventDefault(),
    ...attributes,
  });
}
