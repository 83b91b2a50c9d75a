import { h } from "../../page/element.js";
import { call } from "../client/api.js";
import { ask } from "./dialog.js";

/**
 * Asks whether to delete a run or an experiment, and with it the uploads, which hold personal data too.
 *
 * @param {string} noun
 * @param {string} warning what will be lost
 * @param {string} path under `api/`
 * @param {string} next the address to go to
 */
export function askToDelete(noun, warning, path, next) {
  const files = h("input", { type: "checkbox", checked: true });
  return ask({
    title: `Delete this ${noun}?`,
    content: [
      h("p", {}, warning, " The files on your own disk are not touched."),
      h("label", { class: "tick" }, files, "Delete its uploads too, unless something else uses them"),
    ],
    confirm: `Delete ${noun}`,
    action: () => call("DELETE", `${path}?files=${files.checked}`).then(() => (location.hash = next)),
  });
}
