/** @import { LiveRun } from "./live-run.js" */
import { h } from "../../page/element.js";
import { url } from "../client/api.js";
import { inFieldWords } from "../form/labels.js";
import { badge, heading, notices, slot, tiles } from "../widgets/status.js";
import { compact, duration, moment, percent } from "../widgets/words.js";
import { runControls } from "./controls.js";
import {
  awaitsPaused,
  fittersDone,
  isActive,
  nameOf,
  runBadge,
  secondsOf,
  settingWords,
  stateWords,
} from "./standing.js";

const MOST_UNFOLDED = 3;
const TABS = [
  ["Overview", ""],
  ["Tables", "/tables"],
  ["Inputs and settings", "/settings"],
];

/**
 * What the pages of a run have in common: its name and controls, its progress until it is done, and the tabs.
 *
 * @param {LiveRun} live
 * @param {AbortSignal} signal
 * @param {string} tab the label of this page's tab
 * @param {Node[]} content
 * @param {Node} [lead] comes before even the warnings
 */
export function runFrame(live, signal, tab, content, lead) {
  const [top, figures, state, messages] = [slot(), slot(), slot(), slot()];
  const bar = h("progress", { class: "overall", "aria-label": "Progress of the run" });
  const progress = h("section", { class: "card" }, figures.element, bar);
  const plain = (/** @type {string} */ message) => inFieldWords(message, live.options);
  live.watch(signal, () => {
    const { run, deleted } = live;
    const facts = [stateWords(run), run.title, run.priority, run.options, run.inputs.length, live.results, deleted];
    top.show(facts, () => headingOf(live));
    figures.show(figuresOf(live), () => tiles(figuresOf(live)));
    progress.hidden = run.state === "done";
    bar.value = run.progress;
    bar.hidden = !isActive(run.state);
    state.show([run.error, cautionsOf(live)], () => [
      run.error && h("p", { class: "notice problem" }, plain(run.error)),
      ...cautionsOf(live).map((caution) => h("p", { class: "notice warning" }, caution)),
    ]);
    messages.show([run.warnings, run.failures], () => [
      notices("failure", run.failures.map(plain)),
      notices("warning", run.warnings.map(plain), run.warnings.length <= MOST_UNFOLDED),
    ]);
  });
  const links = TABS.map(([label, path]) =>
    h("a", { href: url`#/runs/${live.run.id}` + path, "aria-current": label === tab && "page" }, label),
  );
  const tabs = h("nav", { class: "tabs", "aria-label": "Views of the run" }, links);
  return {
    title: nameOf(live.run),
    content: [top.element, progress, state.element, tabs, ...(lead ? [lead] : []), messages.element, ...content],
  };
}

/** @param {LiveRun} live */
function headingOf(live) {
  const { run, deleted } = live;
  const spent = run.state === "done" && secondsOf(run) !== null && `computed in ${duration(secondsOf(run))}`;
  return heading(
    [nameOf(run), deleted ? badge("deleted") : runBadge(run)],
    [settingWords(run), `started ${moment(run.created)}`, spent, run.id].filter(Boolean).join(" · "),
    ...(deleted ? [] : runControls(live)),
  );
}

/** @param {LiveRun} live */
function cautionsOf({ run, results }) {
  return [
    run.waiting,
    awaitsPaused(run) &&
      `The run waits for ${run.paused_participants.join(", ")}. Resume or cancel them to let it finish.`,
    results !== null &&
      run.state !== "done" &&
      `The results shown are those of ${moment(String(run.earlier_results))}, before the run was changed. Its settings are the changed ones.`,
  ].filter((caution) => typeof caution === "string");
}

/** @param {LiveRun} live */
function figuresOf({ run, load }) {
  const busy = load && run.state === "running" ? `${Math.min(load.busy, load.threads)} of ${load.threads}` : "–";
  return [
    ["Progress", percent(run.progress)],
    ["Fits done", fittersDone(run)],
    ["Samples", compact(run.samples)],
    ...(isActive(run.state)
      ? [
          ["Time left", duration(secondsOf(run))],
          ["Threads busy", busy],
        ]
      : []),
  ];
}
