import { h } from "../../page/element.js";
import { ask } from "../widgets/dialog.js";

/** @type {Promise<unknown> | null} */
let asking = null;

/** Swaps a token in the address for a cookie, and takes it out of the address and the history. */
export async function useTokenInAddress() {
  const token = location.hash.match(/^#token=(.+)/)?.[1];
  if (token) {
    history.replaceState(null, "", "#/");
    await signIn(decodeURIComponent(token)).catch(askForToken);
  }
}

/** Settles once the user has signed in. All requests that are waiting share one question. */
export function askForToken() {
  const input = h("input", { type: "password", required: true, autocomplete: "current-password" });
  asking ??= ask({
    title: "This server needs its token",
    content: [h("label", { class: "field" }, "Token, from whoever started the server", input)],
    confirm: "Sign in",
    action: () => signIn(input.value.trim()),
    optional: false,
  }).finally(() => (asking = null));
  return asking;
}

/** @param {string} token */
async function signIn(token) {
  const response = await fetch("api/session", { method: "POST", headers: { Authorization: `Bearer ${token}` } });
  if (!response.ok) throw new Error("That is not this server's token.");
}
