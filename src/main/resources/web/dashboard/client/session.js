import { h } from "../../page/element.js";
import { ask } from "../widgets/dialog.js";

const TOKEN = /^#token=(.+)/;

/** @type {Promise<unknown> | null} */
let asking = null;

/** Swaps a token in the address for a cookie, and takes it out of the address and the history. */
export async function useTokenInAddress() {
  // A link that differs only in its fragment loads no page, so one opened in this tab would pass unseen.
  addEventListener("hashchange", (event) => {
    if (!TOKEN.test(location.hash)) return;
    event.stopImmediatePropagation();
    location.reload();
  });
  const token = location.hash.match(TOKEN)?.[1];
  if (token) {
    history.replaceState(null, "", "#/");
    // A percent sign may be the token's own, or the start of an escape.
    await signIn(token)
      .catch(() => signIn(decodeURIComponent(token)))
      .catch(askForToken);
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
