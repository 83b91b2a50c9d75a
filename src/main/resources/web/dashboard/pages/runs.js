/** @import { RunSummary } from "../client/types.js" */
/** @import { Page } from "../router.js" */
/** @import { GridColumn } from "../widgets/grid.js" */
import { h } from "../../page/element.js";
import { get, url } from "../client/api.js";
import { poll } from "../client/connection.js";
import { stateButtons } from "../run/controls.js";
import { isActive, runBadge, secondsOf, settingWords, stateWords } from "../run/standing.js";
import { grid } from "../widgets/grid.js";
import { heading } from "../widgets/status.js";
import { duration, moment, percent } from "../widgets/words.js";

const LONGEST_NAME = 24;

/**
 * @param {RunSummary[]} runs
 * @returns {GridColumn<RunSummary>[]}
 */
function columnsFor(runs) {
  const alike = d3.group(runs, (run) => `${run.kind} ${run.title}`);
  const name = (/** @type {RunSummary} */ run) => run.title || run.id;
  /** @type {(GridColumn<RunSummary> | false)[]} */
  const columns = [
    {
      name: "title",
      heading: "Run",
      width: Math.min(LONGEST_NAME, d3.max(runs, (run) => name(run).length) ?? 0),
      text: name,
      render: (run) => h("a", { href: url`#/runs/${run.id}` }, name(run)),
    },
    { name: "kind", heading: "Kind", text: (run) => run.kind },
    {
      name: "settings",
      heading: "Files and settings",
      width: 24,
      stretches: true,
      text: (run) => settingWords(run, alike.get(`${run.kind} ${run.title}`)),
    },
    { name: "state", heading: "State", width: 14, text: stateWords, render: runBadge },
    { name: "time", heading: "Time", width: 16, text: timeWords, value: secondsOf },
    { name: "created", heading: "Started", text: (run) => moment(run.created), value: (run) => run.created },
    runs.some(({ state }) => isActive(state) || state === "failed") && {
      name: "controls",
      heading: "",
      width: 16,
      text: (run) => run.state,
      render: (run) => stateButtons(run.id, run.state, { small: true }),
    },
  ];
  return columns.filter((column) => column !== false);
}

/** @param {RunSummary} run */
function timeWords(run) {
  if (run.state === "done") return duration(secondsOf(run));
  return percent(run.progress) + (secondsOf(run) === null ? "" : `, ${duration(secondsOf(run))} left`);
}

/** @type {Page} */
export async function runsPage({ signal }) {
  const list = grid({ name: "runs", title: "All runs", noun: "run", key: (/** @type {RunSummary} */ run) => run.id });
  const welcome = h(
    "section",
    { class: "card empty welcome" },
    h("h2", {}, "No runs yet"),
    h("p", {}, "Drop a trial table and a folder of HRTFs anywhere on this page to fit your listeners."),
    h("p", {}, "To see a synthetic study first, run ", h("code", {}, "./earshot demo"), "."),
  );
  async function refresh() {
    const runs = await get("runs");
    welcome.hidden = runs.length > 0;
    list.element.hidden = runs.length === 0;
    list.show(columnsFor(runs), runs);
  }
  await refresh();
  poll(signal, refresh);
  const start = h("a", { class: "button primary", href: "#/new" }, "New run");
  return {
    title: "Runs",
    content: [heading("Runs", "Runs go on when this page is closed.", start), welcome, list.element],
  };
}
