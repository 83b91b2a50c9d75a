/** @import { Experiment } from "./types.js" */
import { h } from "../../page/element.js";
import { Problem, call, commands, url } from "../client/api.js";
import { complain } from "../widgets/toast.js";

/** What an experiment calls by the name of a run's option, but means otherwise. */
const ITS_OWN = ["trials", "participant", "stimulus", "lapse", "seed"];

/**
 * Buttons that start a run on the trials that count so far.
 *
 * @param {Experiment} experiment
 */
export function analysisButtons(experiment) {
  /** @type {(label: string, title: string, kind: string, settings: object) => HTMLElement} */
  const button = (label, title, kind, settings) => {
    const element = h("button", { class: "small", title, disabled: experiment.counted === 0 }, label);
    element.onclick = async () => {
      element.disabled = true;
      await analyse(experiment, kind, settings).catch(complain);
      element.disabled = false;
    };
    return element;
  };
  return [
    button("Posterior", "The same model, with wider priors and a finer lattice", "posterior", {
      lapse: experiment.lapse,
    }),
    button("Full fit", "The model with pointing habits", "fit", { preset: "full" }),
  ];
}

/**
 * @param {Experiment} experiment
 * @param {string} kind
 * @param {object} settings
 */
async function analyse({ id, participant, request }, kind, settings) {
  const response = await fetch(url`api/experiments/${id}/trials?format=csv`);
  if (!response.ok) throw new Problem(response.status, "The trials could not be fetched.");
  const table = await response.text();
  const name = response.headers.get("Content-Disposition")?.match(/"(.+)"/)?.[1] ?? `${participant}.csv`;
  const trials = await call("POST", url`files?name=${name}&kind=trials`, new Blob([table]));
  const options = (await commands()).find((command) => command.name === kind)?.options ?? [];
  const template = Object.entries(request).filter(
    ([key]) => !ITS_OWN.includes(key) && options.some((option) => option.name === key),
  );
  const conditions = d3.csvParseRows(table)[0].includes("stimulus") && {
    stimulus: request.stimulus,
    stimulus_column: "stimulus",
  };
  const run = await call("POST", "runs", {
    kind,
    ...Object.fromEntries(template),
    ...conditions,
    ...settings,
    trials: trials.id,
  });
  location.hash = url`#/runs/${run.id}`;
}
