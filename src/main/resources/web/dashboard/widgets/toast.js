import { h } from "../../page/element.js";
import { messageOf } from "../client/api.js";

const SHOWN_MS = 8000;

/**
 * Tells the user why something that they asked for failed.
 *
 * @param {unknown} thrown
 */
export function complain(thrown) {
  const toast = h("p", { class: "notice problem" }, messageOf(thrown));
  document.getElementById("toasts")?.append(toast);
  setTimeout(() => toast.remove(), SHOWN_MS);
}
