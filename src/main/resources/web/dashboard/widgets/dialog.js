/** @import { Child } from "../../page/element.js" */
import { h } from "../../page/element.js";

/**
 * Asks a question in a modal dialog, which stays open with the reason if the action fails.
 *
 * @param {object} question
 * @param {string} question.title
 * @param {Child[]} question.content
 * @param {string | HTMLButtonElement} question.confirm the button's words, or a button that the caller enables
 * @param {() => Promise<unknown>} question.action
 * @param {boolean} [question.optional] whether the user may back out
 * @returns {Promise<void>} once it has closed
 */
export function ask({ title, content, confirm, action, optional = true }) {
  const error = h("p", { class: "error", role: "alert" });
  const submit = typeof confirm === "string" ? h("button", { class: "primary" }, confirm) : confirm;
  const dialog = h("dialog", { class: "card", "aria-label": title });
  const back = optional && h("button", { type: "button", onclick: () => dialog.close() }, "Go back");

  async function onsubmit(/** @type {Event} */ event) {
    event.preventDefault();
    submit.disabled = true;
    try {
      await action();
      dialog.close();
    } catch (thrown) {
      error.textContent = thrown instanceof Error ? thrown.message : String(thrown);
    } finally {
      submit.disabled = false;
    }
  }

  dialog.append(
    h("form", { onsubmit }, h("h2", {}, title), content, error, h("div", { class: "actions" }, back, submit)),
  );
  dialog.addEventListener("cancel", (event) => optional || event.preventDefault());
  document.body.append(dialog);
  dialog.showModal();
  return new Promise((resolve) => dialog.addEventListener("close", () => resolve(dialog.remove())));
}
