/** @import { Row } from "../../tables/types.js" */
/** @import { Fitter, Load, Option, Run, RunEvent } from "../client/types.js" */
import { Problem, commands, get, url } from "../client/api.js";
import { follow } from "../client/connection.js";

/** However fast events come, pages are drawn no more often than this. */
const REDRAW_MS = 200;
/** Long enough to go from one of a run's pages to another on the same socket. */
const LINGER_MS = 2000;
const MOST_HISTORY = 400;
/** Searches whose points are kept; the server has the others. */
const MOST_SEARCHES = 100;

/** @type {LiveRun | null} */
let current = null;

/**
 * A run that keeps itself up to date for as long as the signal lasts.
 *
 * @param {string} id
 * @param {AbortSignal} signal
 */
export async function openRun(id, signal) {
  if (current?.run.id !== id || current.closed) {
    const [run, kinds] = await Promise.all([get(url`runs/${id}`), commands()]);
    current = new LiveRun(run, kinds.find(({ name }) => name === run.kind)?.options ?? []);
  }
  current.hold(signal);
  return current;
}

export class LiveRun {
  /** @type {Map<string, Fitter>} */
  fitters = new Map();
  /** @type {Map<string, Row[]>} each fitter's running nll, as far as this page has seen it */
  histories = new Map();
  /** @type {Map<string, Row[]>} the points that each fitter has evaluated */
  searches = new Map();
  /** @type {Load | null} */
  load = null;
  /** Whether the first snapshot has come. */
  ready = false;
  deleted = false;
  #listeners = new Set();
  #holders = 0;
  #closing = new AbortController();
  #due = false;

  /**
   * @param {Run} run
   * @param {Option[]} options of its kind
   */
  constructor(run, options) {
    this.run = run;
    this.options = options;
    follow(
      url`runs/${run.id}/events`,
      this.#closing.signal,
      (event) => this.#apply(event),
      () => this.#refresh(),
    );
  }

  get closed() {
    return this.#closing.signal.aborted;
  }

  /** Names the results in view: the run's own, or until it is done those from before a change. Null if there are none. */
  get results() {
    const { state, finished, earlier_results } = this.run;
    return state === "done" ? `${finished}` : earlier_results ? `earlier ${earlier_results}` : null;
  }

  /** What the routes of the results in view take. */
  get resultsQuery() {
    return this.run.state === "done" ? "" : "earlier=true";
  }

  /**
   * Whether a cancelled participant can be added back.
   *
   * @param {string} participant
   */
  canReadmit(participant) {
    const { state, cancelled_participants } = this.run;
    return (
      state !== "cancelled" &&
      cancelled_participants.includes(participant) &&
      this.options.some(({ name, many }) => name === "participant" && many)
    );
  }

  /** @param {AbortSignal} signal */
  hold(signal) {
    this.#holders++;
    const release = () => setTimeout(() => --this.#holders === 0 && this.#closing.abort(), LINGER_MS);
    if (signal.aborted) release();
    else signal.addEventListener("abort", release);
  }

  /**
   * Draws now, and after every change until the signal aborts.
   *
   * @param {AbortSignal} signal
   * @param {() => void} draw
   */
  watch(signal, draw) {
    if (signal.aborted) return;
    this.#listeners.add(draw);
    signal.addEventListener("abort", () => this.#listeners.delete(draw));
    draw();
  }

  /**
   * Fetches the points of a search that began before this page was opened.
   *
   * @param {string} key
   */
  async recall(key) {
    /** @type {Fitter} */
    const { points = [] } = await get(url`runs/${this.run.id}/fitters/${key}`);
    this.#keepSearch(key, points);
    this.#changed();
  }

  /** @param {RunEvent} event */
  #apply(event) {
    if (event.type === "snapshot" || event.type === "layout") {
      this.run = event.run;
      this.fitters = new Map(("fitters" in event ? event.fitters : []).map((fitter) => [fitter.key, fitter]));
      this.ready = true;
    } else if (event.type === "state" || event.type === "progress") {
      this.run = { ...this.run, ...event.run };
      if (event.type === "progress") this.load = event.load;
      else if (this.run.finished) this.#refresh();
    } else if (event.type === "fitter" || event.type === "fitter_progress") {
      const { points = [], ...fitter } = event.fitter;
      this.fitters.set(fitter.key, fitter);
      this.#keepSearch(fitter.key, points);
      this.#keepHistory(fitter);
    } else if (event.type === "deleted") {
      this.#forget();
    }
    this.#changed();
  }

  /** Events leave out a finished run's warnings and failures. */
  async #refresh() {
    try {
      const { warnings, failures } = await get(url`runs/${this.run.id}`);
      this.run = { ...this.run, warnings, failures };
    } catch (thrown) {
      if (!(thrown instanceof Problem)) throw thrown;
      if (thrown.status === 404) this.#forget();
    }
    this.#changed();
  }

  #forget() {
    this.deleted = true;
    this.#closing.abort();
  }

  /**
   * @param {string} key
   * @param {Row[] | null} points
   */
  #keepSearch(key, points) {
    if (!points?.length) return;
    this.searches.delete(key);
    this.searches.set(key, points);
    if (this.searches.size > MOST_SEARCHES) this.searches.delete([...this.searches.keys()][0]);
  }

  /** @param {Fitter} fitter */
  #keepHistory({ key, values: { samples, nll, nll_se = null } }) {
    if (!samples || typeof nll !== "number") return;
    // A new stage counts its samples from the start again.
    const earlier = (this.histories.get(key) ?? []).filter((row) => Number(row.samples) < samples);
    const kept = earlier.length < MOST_HISTORY ? earlier : earlier.filter((_, index) => index % 2 === 0);
    this.histories.set(key, [...kept, { samples, nll, nll_se }]);
  }

  #changed() {
    if (this.#due) return;
    this.#due = true;
    setTimeout(() => {
      this.#due = false;
      this.#listeners.forEach((draw) => draw());
    }, REDRAW_MS);
  }
}
