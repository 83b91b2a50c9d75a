/** @import { Figure } from "../../figures/types.js" */
/** @import { Child } from "../../page/element.js" */
/** @import { Row, Table } from "../../tables/types.js" */
/** @import { Highlights, Preview, TableSummary } from "../client/types.js" */
/** @import { LiveRun } from "./live-run.js" */
import { figureCard } from "../../figures/card.js";
import { fill, h, menu } from "../../page/element.js";
import { Problem, get, url } from "../client/api.js";
import { connection } from "../client/connection.js";
import { complain } from "../widgets/toast.js";
import { participantLink, variantOf } from "./links.js";

/** A figure whose tables are longer than this is fetched one participant at a time. */
const MOST_FIGURE_ROWS = 20_000;

/** The tables and figures of a finished run, each fetched when it is first needed. */
export class Results {
  /** @type {Map<string, Promise<Row[]>>} */
  #rows = new Map();
  /** What every route of these results takes. */
  #query = "";
  /** @type {string[]} the columns by which the run splits each participant's trials */
  #conditions = [];
  /** @type {Highlights} */
  highlights = { finding: "", figure: null, columns: [] };

  /**
   * @param {string} id
   * @param {TableSummary[]} tables
   * @param {Figure[]} figures
   * @param {{ name: string }[]} attachments results that are files
   */
  constructor(id, tables, figures, attachments) {
    this.attachments = attachments;
    this.id = id;
    this.tables = tables;
    this.figures = figures;
    for (const { frame } of /** @type {any[]} */ (figures)) frame.sameScales = frame.same_scales;
  }

  /**
   * @param {string} id of the run
   * @param {string} query
   */
  static async of(id, query) {
    const part = (/** @type {string} */ name) => get(url`runs/${id}/${name}` + (query && `?${query}`));
    const [tables, figures, attachments, highlights] = await Promise.all(
      ["tables", "figures", "attachments", "highlights"].map(part),
    );
    const { overview: [first] = [] } = /** @type {Preview} */ (await get(url`runs/${id}/overview`));
    const leading = Object.keys(first ?? {});
    const results = new Results(id, tables, figures, attachments);
    if (highlights.figure) highlights.figure.frame.sameScales = highlights.figure.frame.same_scales;
    results.highlights = highlights;
    results.#query = query && `&${query}`;
    results.#conditions = leading.slice(1, Math.max(1, leading.indexOf("trials")));
    return results;
  }

  /**
   * What there is about one participant as soon as a fit of theirs is done, whatever becomes of the run.
   *
   * @param {string} id of the run
   * @param {string} participant
   */
  static async ofParticipant(id, participant) {
    const { tables, rows, figures } = await get(url`runs/${id}/details?participant=${participant}`);

    const results = new Results(id, tables, figures, []);
    results.table = ({ name, columns }) => Promise.resolve({ name, columns, rows: rows[name] });
    return results;
  }

  /**
   * @param {TableSummary} summary
   * @param {string} [participant] only this one's rows, if the table has participants
   * @returns {Promise<Table>}
   */
  async table({ name, columns }, participant) {
    const picked = participant !== undefined && columns.some((column) => column.name === "participant");
    const path =
      url`runs/${this.id}/tables/${name}?format=json` + this.#query + (picked ? url`&participant=${participant}` : "");
    const rows = this.#rows.get(path) ?? get(path);
    this.#rows.set(path, rows);
    rows.catch(() => this.#rows.delete(path));
    return { name, columns, rows: await rows };
  }

  /**
   * @param {Figure} figure
   * @param {string} [participant]
   */
  tablesOf(figure, participant) {
    return Promise.all(this.#drawn(figure).map((summary) => this.table(summary, participant)));
  }

  /**
   * @param {Figure} figure
   * @param {string[]} participants to offer if the tables are too long to fetch whole
   */
  async card(figure, participants) {
    const long = d3.sum(this.#drawn(figure), ({ rows }) => rows) > MOST_FIGURE_ROWS;
    if (!long || !figure.choose.includes("participant") || participants.length === 0) {
      const card = figureCard(figure);
      card.show(await this.tablesOf(figure));
      return card.element;
    }
    const choose = async (/** @type {string} */ participant) => {
      latest = participant;
      const tables = await this.tablesOf(figure, participant);
      if (latest === participant) card.show(tables, { participant });
    };
    let latest = participants[0];
    const control = menu("Participant", participants, latest, (name) => choose(name).catch(complain));
    const card = figureCard(figure, { fixed: { participant: latest }, control });
    await choose(latest);
    return card.element;
  }

  /** Where a row's participant leads: to their page, in the row's own condition and variant. */
  link = (/** @type {Row} */ row) =>
    participantLink(this.id, { participant: String(row.participant), variant: variantOf(row, this.#conditions) });

  /** @param {string} name of a table */
  downloads(name) {
    return ["csv", "json"].map((format) => {
      const href = url`api/runs/${this.id}/tables/${name}?format=${format}` + this.#query;
      const label = `Download ${name} as ${format.toUpperCase()}`;
      return h(
        "a",
        { class: "button small", href, download: `${name}.${format}`, "aria-label": label },
        format.toUpperCase(),
      );
    });
  }

  attachmentLinks() {
    return this.attachments.map(({ name }) =>
      h(
        "a",
        {
          class: "button small",
          href: url`api/runs/${this.id}/attachments/${name}?` + this.#query.slice(1),
          download: name,
        },
        name,
      ),
    );
  }

  /** @param {Figure} figure */
  #drawn(figure) {
    return this.tables.filter(({ name }) => figure.layers.some((layer) => layer.table === name));
  }
}

/** @type {WeakMap<LiveRun, { edition: string, results: Promise<Results> }>} */
const fetched = new WeakMap();

/**
 * A place that shows a run's results whenever it has some.
 *
 * @param {LiveRun} live
 * @param {AbortSignal} signal
 * @param {(results: Results) => Promise<Child[]>} render
 * @param {() => Child} [meanwhile]
 */
export function whenDone(live, signal, render, meanwhile = () => null) {
  const element = h("div", { class: "slot" });
  /** @type {string | null | undefined} */
  let shown;

  async function draw() {
    const edition = (shown = live.results);
    if (edition === null) return fill(element, meanwhile());
    const known = fetched.get(live);
    const results = known?.edition === edition ? known.results : Results.of(live.run.id, live.resultsQuery);
    fetched.set(live, { edition, results });
    try {
      const content = await render(await results);
      if (shown === edition) fill(element, content);
    } catch (thrown) {
      fetched.delete(live);
      if (!(thrown instanceof Problem)) throw thrown;
      if (shown === edition) fill(element, h("p", { class: "notice problem" }, thrown.message));
      connection.addEventListener("restored", draw, { signal, once: true });
    }
  }

  // The places of one page share what is fetched; the next page starts afresh.
  signal.addEventListener("abort", () => fetched.delete(live));
  live.watch(signal, () => live.results !== shown && draw());
  return element;
}
