/** @import { RunSummary } from "../client/types.js" */
/** @import { LiveRun } from "./live-run.js" */
import { h } from "../../page/element.js";
import { url } from "../client/api.js";
import { badge, heading, notices, slot, tiles } from "../widgets/status.js";
import { compact, duration, moment, percent } from "../widgets/words.js";
import { isActive, runControls } from "./controls.js";

const MOST_UNFOLDED = 3;
const TABS = [
  ["Overview", ""],
  ["Tables", "/tables"],
  ["Inputs and settings", "/settings"],
];

/**
 * What the pages of a run have in common: its name and controls, its progress, and the tabs.
 *
 * @param {LiveRun} live
 * @param {AbortSignal} signal
 * @param {string} tab the label of this page's tab
 * @param {Node[]} content
 */
export function runFrame(live, signal, tab, content) {
  const [top, figures, messages] = [slot(), slot(), slot()];
  const bar = h("progress", { class: "overall", "aria-label": "Progress of the run" });
  live.watch(signal, () => {
    const { run, deleted } = live;
    top.show([run.state, run.priority, run.options, run.inputs.length, deleted], () =>
      heading(
        [nameOf(run), badge(deleted ? "deleted" : run.state)],
        `Started ${moment(run.created)} · ${run.id}`,
        ...(deleted ? [] : runControls(run)),
      ),
    );
    figures.show(figuresOf(live), () => tiles(figuresOf(live)));
    bar.value = run.progress;
    bar.hidden = !isActive(run.state);
    messages.show([run.error, run.waiting, run.warnings, run.failures], () => [
      run.error && h("p", { class: "notice problem" }, run.error),
      run.waiting && h("p", { class: "notice warning" }, run.waiting),
      notices("failure", run.failures),
      notices("warning", run.warnings, run.warnings.length <= MOST_UNFOLDED),
    ]);
  });
  const links = TABS.map(([label, path]) =>
    h("a", { href: url`#/runs/${live.run.id}` + path, "aria-current": label === tab && "page" }, label),
  );
  return {
    title: nameOf(live.run),
    content: [
      top.element,
      h("section", { class: "card" }, figures.element, bar),
      messages.element,
      h("nav", { class: "tabs", "aria-label": "Views of the run" }, links),
      ...content,
    ],
  };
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
 * How long a run took, or how long it still needs; null where neither is known.
 *
 * @param {RunSummary} run
 */
export function secondsOf({ state, created, finished, seconds_left }) {
  if (state === "done" && finished) return (Date.parse(finished) - Date.parse(created)) / 1000;
  return state === "running" ? seconds_left : null;
}

/** @param {LiveRun} live */
function figuresOf({ run, load }) {
  const figures = [
    ["Progress", percent(run.progress)],
    [run.state === "done" ? "Finished after" : "Time left", duration(secondsOf(run))],
    ["Fits done", fittersDone(run)],
    ["Samples", compact(run.samples)],
  ];
  if (isActive(run.state)) {
    figures.push([
      "Threads busy",
      load && run.state === "running" ? `${Math.min(load.busy, load.threads)} of ${load.threads}` : "–",
    ]);
  }
  return figures;
}
