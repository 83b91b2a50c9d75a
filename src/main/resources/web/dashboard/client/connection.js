import { setText } from "../../page/element.js";
import { Problem } from "./api.js";

const HEARTBEAT_MS = 3000;
const RETRY_MS = 1000;
const PATIENCE_MS = 8000;

/** Sends `restored` when the server answers again after a loss. */
export const connection = new EventTarget();

/** Whoever cannot reach the server at present: the heartbeat, or a socket. */
const troubled = new Set();

/**
 * A sleeping laptop or a pulled cable closes no socket, so only a request that goes unanswered shows the loss.
 *
 * @returns {Promise<never>}
 */
export async function watchConnection() {
  for (;;) {
    const answered = await fetch("health", { signal: AbortSignal.timeout(PATIENCE_MS), cache: "no-store" }).then(
      () => true,
      () => false,
    );
    const restored = answered && troubled.has(connection);
    report(connection, answered);
    if (restored) connection.dispatchEvent(new Event("restored"));
    await pause(answered ? HEARTBEAT_MS : RETRY_MS);
  }
}

/**
 * Hands on the messages of a WebSocket, and opens it again whenever it is lost. Each opening starts with a snapshot,
 * which makes up for whatever was missed.
 *
 * @param {string} path under `api/`
 * @param {AbortSignal} signal ends it
 * @param {(event: any) => void} onEvent
 * @param {() => Promise<unknown>} [onLoss] runs before each new attempt
 */
export async function follow(path, signal, onEvent, onLoss) {
  const address = new URL(`api/${path}`, location.href.split("#")[0]);
  address.protocol = address.protocol.replace("http", "ws");
  while (!signal.aborted) {
    const socket = new WebSocket(address);
    const attempt = new AbortController();
    const scope = { signal: attempt.signal };
    socket.addEventListener("open", () => report(address, true), scope);
    socket.addEventListener("message", (message) => onEvent(JSON.parse(message.data)), scope);
    await new Promise((resolve) => {
      socket.addEventListener("close", resolve, scope);
      connection.addEventListener("restored", resolve, scope);
      signal.addEventListener("abort", resolve, scope);
    });
    attempt.abort();
    // Closing a socket that is still opening puts a warning in the console.
    if (socket.readyState === WebSocket.CONNECTING) socket.addEventListener("open", () => socket.close());
    else socket.close();
    if (signal.aborted) break;
    report(address, false);
    await pause(RETRY_MS);
    await onLoss?.();
  }
  report(address, true);
}

/**
 * Repeats a request each second while the page is in view. The heartbeat tells the user of a lost connection.
 *
 * @param {AbortSignal} signal
 * @param {() => Promise<void>} refresh
 */
export async function poll(signal, refresh) {
  for (await pause(RETRY_MS); !signal.aborted; await pause(RETRY_MS)) {
    if (document.hidden || troubled.has(connection)) continue;
    await refresh().catch((thrown) => {
      if (!(thrown instanceof Problem)) throw thrown;
    });
  }
}

/**
 * @param {object} who
 * @param {boolean} well
 */
function report(who, well) {
  if (well) troubled.delete(who);
  else troubled.add(who);
  const lost = troubled.size > 0;
  const light = /** @type {HTMLElement} */ (document.getElementById("connection"));
  setText(light, lost ? "Reconnecting…" : "Connected");
  light.classList.toggle("lost", lost);
  document.getElementById("offline")?.toggleAttribute("hidden", !lost);
}

/** @param {number} milliseconds */
function pause(milliseconds) {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
