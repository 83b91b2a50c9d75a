/** @import { Command } from "./types.js" */
import { askForToken } from "./session.js";

/** A refusal by the server, or with status 0 no answer at all. */
export class Problem extends Error {
  /**
   * @param {number} status
   * @param {string} detail a sentence for the user
   * @param {string} [option] the option at fault
   */
  constructor(status, detail, option) {
    super(detail);
    this.status = status;
    this.option = option;
  }
}

/**
 * Calls a route under `api/`, and gives its JSON answer.
 *
 * @param {"GET" | "POST" | "PUT" | "PATCH" | "DELETE"} method
 * @param {string} path
 * @param {object} [body] a file goes as it is, anything else as JSON
 * @returns {Promise<any>}
 * @throws {Problem}
 */
export async function call(method, path, body) {
  const raw = body === undefined || body instanceof Blob;
  const type = raw ? "application/octet-stream" : "application/json";
  const response = await fetch(`api/${path}`, {
    method,
    headers: body ? { "Content-Type": type } : {},
    body: raw ? body : JSON.stringify(body),
  }).catch(() => {
    throw new Problem(0, "The server does not answer.");
  });
  if (response.status === 401) {
    await askForToken();
    return call(method, path, body);
  }
  if (!response.ok) {
    const problem = await response.json().catch(() => ({}));
    throw new Problem(response.status, problem.detail ?? `The server answered ${response.status}.`, problem.option);
  }
  return response.status === 204
    ? null
    : response.json().catch(() => Promise.reject(new Problem(0, "The answer broke off.")));
}

/** @param {string} path */
export function get(path) {
  return call("GET", path);
}

/** @returns {Promise<Command[]>} the kinds of run */
export function commands() {
  return get("commands");
}

/**
 * A template tag that encodes what is put into a path or a query, so that any name is safe there.
 *
 * @param {TemplateStringsArray} parts
 * @param {...(string | number)} values
 */
export function url(parts, ...values) {
  return String.raw({ raw: parts }, ...values.map(encodeURIComponent));
}

/** @param {unknown} thrown */
export function messageOf(thrown) {
  return thrown instanceof Error ? thrown.message : String(thrown);
}
