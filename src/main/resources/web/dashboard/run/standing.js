/** @import { RunSummary, State } from "../client/types.js" */
import { labelOf } from "../form/labels.js";
import { badge } from "../widgets/status.js";
import { counted } from "../widgets/words.js";

/** @param {State} state */
export function isActive(state) {
  return state === "queued" || state === "running" || state === "paused";
}

/**
 * Whether all that is left of a run belongs to participants who are paused.
 *
 * @param {RunSummary} run
 */
export function awaitsPaused({ state, fitters }) {
  return state === "running" && fitters.paused > 0 && fitters.running + fitters.queued === 0;
}

/** @param {RunSummary} run */
export function stateWords(run) {
  if (awaitsPaused(run)) return "waiting";
  return run.state === "done" && run.failure_count > 0 ? `done, ${counted(run.failure_count, "failure")}` : run.state;
}

/** @param {RunSummary} run */
export function runBadge(run) {
  const words = stateWords(run);
  return badge(words === run.state ? run.state : run.state === "done" ? "incomplete" : "paused", words);
}

/** @param {RunSummary} run */
export function nameOf({ kind, title }) {
  return title && title !== kind ? `${kind} · ${title}` : kind;
}

/** @param {RunSummary} run */
export function fittersDone({ fitters }) {
  const all = d3.sum(Object.values(fitters));
  return all ? `${fitters.done} of ${all}` : "–";
}

/**
 * How long a finished run was computing, or how long another still needs; null where that is not known.
 *
 * @param {RunSummary} run
 */
export function secondsOf(run) {
  if (run.state === "done") return run.seconds_spent ?? null;
  return run.state === "running" && !awaitsPaused(run) ? run.seconds_left : null;
}

/**
 * The files and settings that a run was given, in words. Those in which it differs from like runs come first.
 *
 * @param {RunSummary} run
 * @param {RunSummary[]} [alike]
 */
export function settingWords({ settings, title }, alike = []) {
  const given = Object.entries(settings ?? {}).filter(([, value]) => value !== title);
  return d3
    .sort(given, ([name, value]) => alike.every((other) => other.settings?.[name] === value))
    .map(([name, value]) => (value === "true" ? labelOf({ name }) : `${labelOf({ name })}: ${value}`))
    .join(" · ");
}
