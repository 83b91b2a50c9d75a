/** @import { Option } from "../client/types.js" */
/** @import { Saved } from "./draft.js" */
import { isInput } from "./labels.js";

/**
 * Keeps a form for as long as the tab is open. It belongs to one entry of the browser's history, so a reload or Back
 * finds it again, while a link to the form leads to an empty one, which can only offer it.
 *
 * @param {string} name what kind of form it is
 */
export function formMemory(name) {
  const key = `form ${name}`;
  const visit = history.state?.visit ?? `${Date.now()} ${Math.random()}`;
  history.replaceState({ visit }, "");
  /** @type {{ visit: string, kind: string, saved: Saved } | null} */
  const last = JSON.parse(sessionStorage.getItem(key) ?? "null");
  /** @type {(kind: string, saved: Saved, owner: string) => void} */
  const write = (kind, saved, owner) => {
    try {
      sessionStorage.setItem(key, JSON.stringify({ visit: owner, kind, saved }));
    } catch {
      // An older state must not pass for this form.
      sessionStorage.removeItem(key);
    }
  };
  return {
    own: last?.visit === visit ? last?.saved : undefined,
    earlier: last && last.visit !== visit ? last : undefined,
    /** @type {(kind: string, saved: Saved) => void} */
    keep: (kind, saved) => write(kind, saved, visit),
    /** @type {(kind: string, saved: Saved) => void} a form that has been sent is nobody's own any more */
    release: (kind, saved) => write(kind, saved, ""),
  };
}

/**
 * The part of another form that a test lets through and these options can take.
 *
 * @param {Saved} saved
 * @param {Option[]} options
 * @param {(option: Option) => boolean} [wanted] the inputs, unless given
 * @returns {Saved}
 */
export function partOf({ texts, files }, options, wanted = isInput) {
  const taken = options.filter(wanted);
  const fits = (/** @type {Option} */ { name, file_kind, many }) =>
    name in files && (files[name].kind ?? file_kind) === file_kind && (many || files[name].all.length === 1);
  return {
    texts: Object.fromEntries(taken.filter(({ name }) => name in texts).map(({ name }) => [name, texts[name]])),
    files: Object.fromEntries(taken.filter(fits).map(({ name }) => [name, files[name]])),
    strays: [],
  };
}
