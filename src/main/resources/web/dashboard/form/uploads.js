/** @import { StoredFile } from "../client/types.js" */
/** @import { Offered } from "./dropped.js" */
import { call, messageOf, url } from "../client/api.js";

const AT_ONCE = 2;

/**
 * @typedef {object} Upload
 * @property {string} place
 * @property {boolean} searched
 * @property {File} [file] unless it came from an earlier form or run
 * @property {boolean} [sending]
 * @property {string} [participant] whom an earlier run gave it to
 * @property {StoredFile} [stored]
 * @property {string} [error]
 */

/** The files of one option, on their way to the server.  */
export class Uploads {
  /** @type {Upload[]} */
  all = [];
  /** Only files whose path holds this text count; databases keep many variants for each person. */
  filter = "";
  onChange = () => {};
  #sending = 0;
  #kind;

  /** @param {string | undefined} kind */
  constructor(kind) {
    this.#kind = kind ?? "";
  }

  get wanted() {
    return this.all.filter(({ place }) => place.toLowerCase().includes(this.filter.toLowerCase()));
  }

  get busy() {
    return this.wanted.some((upload) => !upload.stored && !upload.error);
  }

  get refused() {
    return this.wanted.filter(({ error }) => error);
  }

  /** As a request names them. */
  get references() {
    return this.wanted.flatMap(({ stored, searched, participant }) => {
      if (!stored) return [];
      return [searched || participant ? { id: stored.id, searched, participant } : stored.id];
    });
  }

  /**
   * A file offered again replaces its earlier self, as after the user has mended it.
   *
   * @param {Offered[]} offered
   */
  add(offered) {
    const places = new Set(offered.map(({ place }) => place));
    const kept = this.all.filter(({ place }) => !places.has(place));
    this.all = d3.sort([...kept, ...offered.map((file) => ({ ...file }))], ({ place }) => place);
    this.#advance();
  }

  /** @param {Upload[]} uploads */
  remove(uploads) {
    this.all = this.all.filter((upload) => !uploads.includes(upload));
    if (this.all.length <= 1) this.filter = "";
    this.#advance();
  }

  /** @param {Upload[]} uploads */
  retry(uploads) {
    uploads.filter(({ file }) => file).forEach((upload) => (upload.error = undefined));
    this.#advance();
  }

  /** @param {string} filter */
  narrow(filter) {
    this.filter = filter.trim();
    this.#advance();
  }

  #advance() {
    for (const upload of this.wanted) {
      const due = !upload.sending && !upload.stored && !upload.error;
      if (due && upload.file && this.#sending < AT_ONCE) this.#send(upload, upload.file);
    }
    this.onChange();
  }

  /**
   * @param {Upload} upload
   * @param {File} file
   */
  async #send(upload, file) {
    upload.sending = true;
    this.#sending++;
    try {
      upload.stored = await call("POST", url`files?name=${upload.place}&kind=${this.#kind}`, file);
    } catch (thrown) {
      upload.error = messageOf(thrown);
    }
    upload.sending = false;
    this.#sending--;
    this.#advance();
  }
}
