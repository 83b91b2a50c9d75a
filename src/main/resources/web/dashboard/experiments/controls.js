/** @import { Experiment } from "./types.js" */
import { h, menu } from "../../page/element.js";
import { call, url } from "../client/api.js";
import { askToDelete } from "../widgets/deletion.js";
import { ask } from "../widgets/dialog.js";
import { complain } from "../widgets/toast.js";
import { convert } from "./live.js";

/** @param {Experiment} experiment */
export function experimentControls(experiment) {
  const { id, state } = experiment;
  const send = (/** @type {string} */ action) => call("POST", url`experiments/${id}/${action}`);
  const button = (/** @type {string} */ label, /** @type {() => Promise<unknown>} */ action, style = "") =>
    h("button", { class: style, onclick: () => action().catch(complain) }, label);
  const stop = () =>
    ask({
      title: "Stop this experiment?",
      content: ["Its trials are kept, but it cannot go on. For a break, pause instead."],
      confirm: "Stop experiment",
      action: () => send("stop"),
    });
  const remove = () =>
    askToDelete(
      "experiment",
      "All of its trials are erased. Download them first if you need them.",
      url`experiments/${id}`,
      "#/experiments",
    );
  const download = h("a", { class: "button", href: url`api/experiments/${id}/trials?format=csv` }, "Download trials");
  if (state === "done") return [download, button("Delete", remove, "danger")];
  return [
    state === "paused" || state === "failed"
      ? button("Resume", () => send("resume"), "primary")
      : button("Pause", () => send("pause")),
    button("Force a target", () => force(experiment)),
    button("Stop", stop),
    download,
  ];
}

/** @param {Experiment} experiment */
function force(experiment) {
  const angle = (/** @type {string} */ name, /** @type {number} */ max) =>
    h("input", { name, type: "number", step: "any", min: -max, max, required: true });
  const [azimuth, elevation] = [angle("azimuth", 360), angle("elevation", 90)];
  const field = (/** @type {string} */ label, /** @type {HTMLElement} */ input) =>
    h("label", { class: "field" }, label, input);
  let [stimulus] = experiment.stimuli;
  return ask({
    title: "Force a target",
    content: [
      h("p", {}, "It is played next, once any open trial has been answered, even if that is the last."),
      field("Azimuth (°, +90 is left)", azimuth),
      field("Elevation (°)", elevation),
      experiment.stimuli.length > 1 ? menu("Stimulus", experiment.stimuli, stimulus, (name) => (stimulus = name)) : "",
    ],
    confirm: "Force target",
    action: () =>
      call("POST", url`experiments/${experiment.id}/force`, {
        azi_target: convert(experiment, azimuth.valueAsNumber),
        ele_target: elevation.valueAsNumber,
        stimulus,
      }),
  });
}
