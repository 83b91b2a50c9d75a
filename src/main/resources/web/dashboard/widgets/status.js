/** @import { Child } from "../../page/element.js" */
import { fill, h } from "../../page/element.js";
import { counted, percent } from "./words.js";

/**
 * A state, told by its word as well as its colour.
 *
 * @param {string} state
 * @param {string} [words] if they say more than the state
 */
export function badge(state, words = state) {
  return h("span", { class: `badge ${state}` }, words);
}

/**
 * @param {number} share
 * @param {string} label
 */
export function meter(share, label) {
  return h("span", { class: "meter" }, h("progress", { value: share, "aria-label": label }), percent(share));
}

/**
 * A row of headline figures.
 *
 * @param {string[][]} figures a label and a value each
 */
export function tiles(figures) {
  return h(
    "dl",
    { class: "tiles" },
    figures.map(([label, value]) => h("div", {}, h("dt", {}, label), h("dd", {}, value))),
  );
}

/**
 * @param {"warning" | "failure"} noun
 * @param {string[]} messages
 * @param {boolean} [open] whether they start unfolded
 */
export function notices(noun, messages, open = true) {
  return (
    messages.length > 0 &&
    h(
      "details",
      { class: `notice ${noun === "warning" ? "warning" : "problem"}`, open },
      h("summary", {}, counted(messages.length, noun)),
      h(
        "ul",
        {},
        messages.map((message) => h("li", {}, message)),
      ),
    )
  );
}

/**
 * The top of a page.
 *
 * @param {Child | Child[]} title
 * @param {Child | Child[]} subtitle
 * @param {...Child} actions
 */
export function heading(title, subtitle, ...actions) {
  return h(
    "header",
    { class: "heading" },
    h("div", {}, h("h1", {}, title), h("p", { class: "note" }, subtitle)),
    h("div", { class: "actions" }, actions),
  );
}

/**
 * A place in a live page. It is drawn again only when what it shows has changed, and hands the keyboard's focus on
 * to what replaces the control that had it.
 */
export function slot() {
  const element = h("div", { class: "slot" });
  let shown = "";
  return {
    element,
    /**
     * @param {unknown} facts all that the content depends on
     * @param {() => Child | Child[]} content
     */
    show(facts, content) {
      const signature = JSON.stringify([facts]);
      if (signature !== shown) refill(element, content());
      shown = signature;
    },
  };
}

/**
 * Replaces an element's content, and keeps the keyboard's place in it.
 *
 * @param {HTMLElement} element
 * @param {Child | Child[]} content
 */
export function refill(element, content) {
  const controls = () => /** @type {HTMLElement[]} */ ([...element.querySelectorAll("a, button, select")]);
  const focused = controls().findIndex((control) => control === document.activeElement);
  fill(element, content);
  if (focused >= 0) (controls()[focused] ?? controls()[0])?.focus({ preventScroll: true });
}
