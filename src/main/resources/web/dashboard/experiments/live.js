/** @import { Live } from "./types.js" */
import { get, url } from "../client/api.js";
import { follow } from "../client/connection.js";

/** Events may come much faster than figures can be drawn. */
const DRAW_MS = 150;

/**
 * Follows an experiment, and has it drawn now and after each change.
 *
 * @param {string} id
 * @param {AbortSignal} signal
 * @param {(live: Live) => void} draw
 */
export async function watchExperiment(id, signal, draw) {
  const path = url`experiments/${id}`;
  /** @type {Live} */
  const live = { experiment: await get(path), trials: [], history: [], controls: [], deleted: false };
  const gone = new AbortController();
  let due = false;

  /** @param {any} event */
  function onEvent(event) {
    take(live, event);
    if (live.deleted) gone.abort();
    if (due) return;
    due = true;
    setTimeout(() => {
      due = false;
      if (!signal.aborted) draw(live);
    }, DRAW_MS);
  }

  const onLoss = () => get(path).catch((problem) => problem.status === 404 && onEvent({ type: "deleted" }));
  follow(`${path}/events`, AbortSignal.any([signal, gone.signal]), onEvent, onLoss);
  draw(live);
  return live;
}

/**
 * @param {Live} live
 * @param {any} event
 */
function take(live, { type, experiment, trials, history, controls, trial, estimate, control }) {
  if (type === "snapshot") Object.assign(live, { experiment, trials, history, controls });
  if (type === "state") live.experiment = experiment;
  if (type === "trial") live.trials[trial.trial - 1] = trial;
  if (type === "estimate") live.history = [...live.history.filter((old) => old.trial < estimate.trial), estimate];
  if (type === "control") live.controls.push(control);
  if (type === "deleted") live.deleted = true;
}

/**
 * Between Earshot's azimuth, which the dashboard shows, and the experiment's own; the change is the same both ways.
 *
 * @param {{ coordinates: string }} experiment
 * @param {number} azimuth
 */
export function convert({ coordinates }, azimuth) {
  return coordinates === "sofa" ? azimuth : (360 - azimuth) % 360;
}
