/** @import { Page } from "../router.js" */
/** @import { Experiment } from "./types.js" */
import { h } from "../../page/element.js";
import { signed } from "../../tables/cells.js";
import { titleOf, unitOf } from "../../tables/quantities.js";
import { url } from "../client/api.js";
import { badge, heading, notices, slot, tiles } from "../widgets/status.js";
import { moment, percent } from "../widgets/words.js";
import { analysisButtons } from "./analysis.js";
import { experimentControls } from "./controls.js";
import { experimentFigures } from "./figures.js";
import { convert, watchExperiment } from "./live.js";
import { ENDINGS, controlList, trialList } from "./record.js";

const METRICS = ["angular_error", "lateral_error", "polar_error", "quadrant_error", "lateral_bias", "front_back"];

/** @type {Page} */
export async function experimentPage({ params, signal }) {
  const [top, headline, analysis, messages, metrics, setup, controls] = Array.from({ length: 7 }, () => slot());
  const bar = h("progress", { class: "overall", "aria-label": "Progress of the experiment" });
  const figures = experimentFigures();
  const trials = trialList(params.id);
  messages.element.role = "alert";
  const { experiment: first } = await watchExperiment(params.id, signal, (live) => {
    const { experiment, deleted } = live;
    const { state, error, alerts, warnings } = experiment;
    top.show([state, deleted], () => title(experiment, deleted));
    headline.show([estimates(experiment), sentence(experiment)], () => [
      tiles(estimates(experiment)),
      h("p", { class: "note now" }, sentence(experiment)),
    ]);
    analysis.show([caution(experiment), experiment.counted > 0], () =>
      h(
        "div",
        { class: "actions analysis" },
        h("p", { class: "caution" }, caution(experiment)),
        analysisButtons(experiment),
      ),
    );
    bar.value = state === "preparing" ? experiment.progress : Math.min(1, experiment.counted / experiment.trials);
    bar.hidden = state === "done";
    messages.show([error, alerts, warnings], () => [
      error && h("p", { class: "notice problem" }, error),
      ...alerts.map((alert) => h("p", { class: "notice problem alert" }, `The ${alert}.`)),
      notices("warning", warnings),
    ]);
    metrics.show(experiment.metrics, () => tiles(METRICS.map((name) => metric(name, experiment.metrics[name]))));
    setup.show(experiment.id, () => settings(experiment));
    controls.show(live.controls, () => controlList(live.controls));
    figures.show(live);
    trials.show(live);
  });
  const side = h(
    "div",
    { class: "stack" },
    h("section", { class: "card metrics" }, h("header", {}, h("h3", {}, "Metrics so far")), metrics.element),
    setup.element,
  );
  return {
    title: `Experiment · ${first.participant}`,
    content: [
      top.element,
      h("section", { class: "card" }, headline.element, bar, analysis.element),
      messages.element,
      h("div", { class: "figures" }, figures.map, side, figures.intervals),
      trials.element,
      controls.element,
    ],
  };
}

/**
 * @param {Experiment} experiment
 * @param {boolean} deleted
 */
function title(experiment, deleted) {
  const { participant, state, design, simulated, created } = experiment;
  return heading(
    [participant, badge(deleted ? "deleted" : state)],
    `${titleOf(design)} design${simulated ? " · simulated listener" : ""} · started ${moment(created)}`,
    ...(deleted ? [] : experimentControls(experiment)),
  );
}

/** @param {Experiment} experiment */
function estimates({ counted, trials, estimates: intervals }) {
  const short = (/** @type {number} */ value) => value.toFixed(value < 20 ? 1 : 0);
  const end = (/** @type {number} */ value, /** @type {boolean} */ marked) => short(value) + (marked ? "*" : "");
  return [
    ["Trials counted", `${counted} of ${Math.max(counted, trials)}`],
    ...intervals.map(({ parameter, median, lower, upper, lower_from_prior, upper_from_prior }) => [
      `${titleOf(parameter)} (${unitOf(parameter)}), 95% interval`,
      counted ? `${short(median)} (${end(lower, lower_from_prior)}–${end(upper, upper_from_prior)})` : "–",
    ]),
  ];
}

/** @param {Experiment} experiment */
function caution({ counted, estimates: intervals }) {
  const marked = counted > 0 && intervals.some((interval) => interval.lower_from_prior || interval.upper_from_prior);
  return marked
    ? "* The prior sets this end, not the trials: the value may lie beyond it, and the stop ratio does not trust it."
    : "";
}

/** @param {Experiment} experiment */
function sentence(experiment) {
  const { state, reason, next, progress, waiting, updating, stimuli } = experiment;
  const late = updating ? " The estimates are being brought up to date." : "";
  if (reason) return `${ENDINGS[reason]}.${late}`;
  if (state === "preparing") return waiting ? `Waiting: ${waiting}.` : `Preparing: ${percent(progress)}.`;
  if (!next || next.finished) return "The lab's software gets no target until you resume.";
  const where = `azimuth ${signed(convert(experiment, next.azi_target)).toFixed(0)}°, elevation ${next.ele_target.toFixed(0)}°`;
  const through = stimuli.length > 1 ? `, through ${next.stimulus}` : "";
  return `Waiting for the response to ${next.practice ? "practice " : ""}trial ${next.trial}: ${where}${through}.`;
}

/**
 * @param {string} name
 * @param {number | null} value
 */
function metric(name, value) {
  return [titleOf(name), value === null ? "–" : value.toFixed(1) + unitOf(name)];
}

/** @param {Experiment} experiment */
function settings({ id, options, coordinates }) {
  const address = new URL(url`api/experiments/${id}`, location.href).href;
  const given = Object.entries({ ...options, coordinates: [coordinates] }).filter(([name]) => name !== "participant");
  return h(
    "section",
    { class: "card" },
    h("h3", {}, "Set-up"),
    h(
      "dl",
      { class: "settings" },
      h("dt", {}, "address"),
      h("dd", {}, h("code", {}, address)),
      given.flatMap(([name, values]) => [h("dt", {}, name), h("dd", {}, values.join(", "))]),
    ),
  );
}
