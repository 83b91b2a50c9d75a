/** @import { Command, Option, Run } from "../client/types.js" */
import { Uploads } from "./uploads.js";

/** What the user has entered in a form so far. */
export class Draft {
  /** @type {Map<string, string[]>} */
  texts = new Map();
  #files;

  /** @param {Map<string, Uploads>} [files] may be shared with other drafts */
  constructor(files = new Map()) {
    this.#files = files;
  }

  /** @param {Option} option */
  uploads(option) {
    const key = `${option.name} ${option.file_kind}`;
    const uploads = this.#files.get(key) ?? new Uploads(option.file_kind);
    this.#files.set(key, uploads);
    return uploads;
  }

  /** @param {Option[]} options */
  busy(options) {
    return options.some((option) => this.uploads(option).busy);
  }

  /**
   * The options that are given, as a request spells them.
   *
   * @param {Option[]} options
   * @returns {Record<string, unknown>}
   */
  request(options) {
    return Object.fromEntries(
      options.flatMap((option) => {
        const files = this.uploads(option).references;
        const values = files.length ? files : (this.texts.get(option.name) ?? []);
        return values.length ? [[option.name, values]] : [];
      }),
    );
  }

  /**
   * Takes over an earlier run's files and settings.
   *
   * @param {Command} command
   * @param {Run} run
   */
  copy(command, run) {
    for (const option of command.options) {
      const given = /** @type {any[]} */ ([run.request[option.name] ?? []].flat());
      const uploads = this.uploads(option);
      uploads.filter = "";
      uploads.all = run.inputs
        .filter((input) => input.option === option.name)
        .map(({ id, name }) => {
          const { searched = false, participant } = given.find((value) => value.id === id) ?? {};
          return { place: name, searched, participant, stored: { id, name, summary: {}, warnings: [] } };
        });
      this.texts.set(option.name, uploads.all.length ? [] : given.map(String));
    }
  }
}
