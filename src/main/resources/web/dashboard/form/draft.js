/** @import { Option, Run, StoredFile } from "../client/types.js" */
/** @import { Offered } from "./dropped.js" */
import { counted } from "../widgets/words.js";
import { labelOf } from "./labels.js";
import { Uploads } from "./uploads.js";

/**
 * Dropped files that no field has taken.
 *
 * @typedef {{ label: string, reason: string, files: Offered[] }} Stray
 */

/**
 * A draft as plain data.
 *
 * @typedef {object} Saved
 * @property {Record<string, string[]>} texts
 * @property {Record<string, { kind?: string, filter: string, all: SavedFile[] }>} files
 * @property {string[]} strays
 */

/** @typedef {{ place: string, searched: boolean, participant?: string, id?: string, error?: string }} SavedFile */

const LOST = "The page no longer has this file. Drop it again, or remove it.";

/** What the user has entered in a form so far. */
export class Draft {
  /** @type {Map<string, string[]>} */
  texts = new Map();
  /** @type {Stray[]} */
  strays = [];
  /** @type {Set<string>} files in dropped folders that are of no use to the form */
  skipped = new Set();
  /** @type {Map<string, Uploads>} */
  #files = new Map();

  /** @param {Option[]} options */
  constructor(options) {
    this.options = options;
  }

  /** @param {Option} option */
  uploads(option) {
    const uploads = this.#files.get(option.name) ?? new Uploads(option.file_kind);
    this.#files.set(option.name, uploads);
    return uploads;
  }

  /** Why nothing may be sent yet, or else empty. A file that is left out in silence would change the result. */
  get obstacle() {
    const refusing = this.options.filter((option) => this.uploads(option).refused.length > 0);
    const refused = d3.sum(refusing, (option) => this.uploads(option).refused.length);
    if (refused)
      return `${counted(refused, "file")} refused under ${refusing.map(labelOf).join(", ")}: mend or remove.`;
    if (this.strays.length) return "Some dropped files have no place yet.";
    return this.options.some((option) => this.uploads(option).busy) ? "Uploading…" : "";
  }

  /**
   * The words that apply. A file takes the place of a single word, but joins those of a list, the default's too.
   *
   * @param {Option} option
   */
  words(option) {
    const texts = this.texts.get(option.name);
    if (this.uploads(option).wanted.length === 0) return texts ?? [];
    return option.many ? (texts ?? option.default) : [];
  }

  /**
   * The options that are given, as a request spells them.
   *
   * @returns {Record<string, unknown>}
   */
  request() {
    return Object.fromEntries(
      this.options.flatMap((option) => {
        const values = [...this.words(option), ...this.uploads(option).references];
        return values.length ? [[option.name, values]] : [];
      }),
    );
  }

  /** @returns {Saved} */
  save() {
    const files = this.options.flatMap((option) => {
      const { filter, all } = this.uploads(option);
      const saved = all.map(({ place, searched, participant, stored, error }) => ({
        place,
        searched,
        participant,
        id: stored?.id,
        error,
      }));
      return saved.length ? [[option.name, { kind: option.file_kind, filter, all: saved }]] : [];
    });
    return {
      texts: Object.fromEntries(this.texts),
      files: Object.fromEntries(files),
      strays: this.strays.map(({ label }) => label),
    };
  }

  /**
   * Takes over what another draft had for the options of this one.
   *
   * @param {Saved} saved
   * @param {StoredFile[]} stored what the server has
   */
  load({ texts, files, strays }, stored) {
    const byId = d3.index(stored, ({ id }) => id);
    Object.entries(texts).forEach(([name, values]) => this.texts.set(name, values));
    for (const option of this.options.filter(({ name }) => name in files)) {
      const uploads = this.uploads(option);
      uploads.filter = files[option.name].filter;
      uploads.all = files[option.name].all.map(({ id = "", error, ...file }) =>
        byId.has(id) ? { ...file, stored: byId.get(id) } : { ...file, error: error ?? LOST },
      );
    }
    this.strays.push(...strays.map((label) => ({ label, reason: LOST, files: [] })));
  }
}

/**
 * An earlier run's files and settings.
 *
 * @param {Run} run
 * @returns {Saved}
 */
export function savedFrom({ request, inputs }) {
  /** @type {Saved} */
  const saved = { texts: {}, files: {}, strays: [] };
  for (const [name, value] of Object.entries(request)) {
    const given = /** @type {any[]} */ ([value ?? []].flat());
    const own = inputs.filter(({ option }) => option === name);
    const all = own.map(({ id, name: place }) => {
      const { searched = false, participant } = given.find((item) => item.id === id) ?? {};
      return { place, searched, participant, id };
    });
    if (all.length) saved.files[name] = { filter: "", all };
    const words = given.filter((item) => typeof item !== "object" && !own.some(({ id }) => id === item));
    saved.texts[name] = words.map(String);
  }
  return saved;
}
