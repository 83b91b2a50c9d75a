/** @import { RunSummary } from "../client/types.js" */
/** @import { Page } from "../router.js" */
/** @import { GridColumn } from "../widgets/grid.js" */
import { h } from "../../page/element.js";
import { get, url } from "../client/api.js";
import { poll } from "../client/connection.js";
import { stateButtons } from "../run/controls.js";
import { fittersDone, secondsOf } from "../run/frame.js";
import { grid } from "../widgets/grid.js";
import { badge, heading, meter } from "../widgets/status.js";
import { duration, moment, percent } from "../widgets/words.js";

/** @type {GridColumn<RunSummary>[]} */
const COLUMNS = [
  {
    name: "title",
    heading: "Run",
    text: (run) => run.title || run.id,
    render: (run) => h("a", { href: url`#/runs/${run.id}` }, run.title || run.id),
  },
  { name: "kind", heading: "Kind", text: (run) => run.kind },
  { name: "state", heading: "State", width: 11, text: (run) => run.state, render: (run) => badge(run.state) },
  {
    name: "progress",
    heading: "Progress",
    width: 18,
    text: (run) => percent(run.progress),
    render: (run) => meter(run.progress, "Progress"),
  },
  { name: "fitters", heading: "Fits done", numeric: true, text: fittersDone },
  {
    name: "time",
    heading: "Time",
    width: 16,
    text: (run) => duration(secondsOf(run)) + (run.state === "running" && secondsOf(run) !== null ? " left" : ""),
    value: secondsOf,
  },
  { name: "priority", heading: "Priority", text: (run) => run.priority },
  { name: "created", heading: "Started", text: (run) => moment(run.created), value: (run) => run.created },
  {
    name: "controls",
    heading: "",
    width: 17,
    text: (run) => run.state,
    render: (run) => stateButtons(run.id, run.state, { small: true }),
  },
];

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
    list.show(COLUMNS, runs);
  }
  await refresh();
  poll(signal, refresh);
  const start = h("a", { class: "button primary", href: "#/new" }, "New run");
  return {
    title: "Runs",
    content: [heading("Runs", "Runs go on when this page is closed.", start), welcome, list.element],
  };
}
