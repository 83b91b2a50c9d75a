/** @import { Command } from "../client/types.js" */
/** @import { Saved } from "../form/draft.js" */
/** @import { Page } from "../router.js" */
import { h, menu } from "../../page/element.js";
import { Problem, call, commands, get, url } from "../client/api.js";
import { savedFrom } from "../form/draft.js";
import { inFieldWords, isInput } from "../form/labels.js";
import { partOf } from "../form/memory.js";
import { startForm } from "../form/start-form.js";
import { query, remember } from "../router.js";
import { PRIORITIES } from "../run/controls.js";
import { heading } from "../widgets/status.js";

/** @type {Page} */
export async function newRunPage({ params, signal }) {
  const all = await commands();
  const command = all.find(({ name }) => name === (params.kind ?? "fit"));
  if (!command) throw new Problem(404, `There is no kind of run called ${params.kind}.`);
  const earlier = query().get("from");
  const copied = earlier ? savedFrom(await get(url`runs/${earlier}`)) : undefined;
  if (signal.aborted) return { title: "", content: [] };
  remember("from", "");
  return {
    title: `New ${command.name}`,
    content: [
      kinds(all, command),
      heading(`New run: ${command.name}`, inFieldWords(command.summary, command.options)),
      await runForm(command, copied, signal),
    ],
  };
}

/**
 * The kinds of run, by the question that they answer.
 *
 * @param {Command[]} all
 * @param {Command} chosen
 */
function kinds(all, chosen) {
  const link = (/** @type {Command} */ { name, question }) =>
    h(
      "a",
      { href: url`#/new/${name}`, "aria-current": name === chosen.name && "page" },
      h("b", {}, name),
      " ",
      question,
    );
  const topics = d3.groups(
    d3.sort(all, (command) => command.topic_place),
    (command) => command.topic,
  );
  return h(
    "nav",
    { class: "card kinds", "aria-label": "Kinds of run" },
    topics.map(([topic, own]) => h("div", {}, h("h2", {}, topic), own.map(link))),
  );
}

/**
 * @param {Command} command
 * @param {Saved | undefined} copied
 * @param {AbortSignal} signal
 */
function runForm({ name: kind, options }, copied, signal) {
  let priority = "normal";
  const launch = {
    label: "Start run",
    controls: [menu("Priority", PRIORITIES, priority, (value) => (priority = value))],
    preview: (/** @type {object} */ request) => call("POST", "preview", { kind, ...request }),
    async start(/** @type {object} */ request) {
      const run = await call("POST", "runs", { kind, priority, ...request });
      location.hash = url`#/runs/${run.id}`;
    },
  };
  // Without a preset the server fits the paper's model, which describes real listeners far less well.
  const full = kind === "fit" && options.some(({ name, choices }) => name === "preset" && choices?.includes("full"));
  return startForm(
    {
      memory: "run",
      kind,
      options,
      launch,
      copied,
      suggested: full ? { preset: ["full"] } : {},
      offers: (saved, earlier) => [
        ["Use its files", partOf(saved, options)],
        ["Use its settings", partOf(saved, earlier === kind ? options : [], (option) => !isInput(option))],
      ],
    },
    signal,
  );
}
