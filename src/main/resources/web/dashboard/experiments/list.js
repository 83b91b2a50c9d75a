/** @import { Page } from "../router.js" */
/** @import { GridColumn } from "../widgets/grid.js" */
/** @import { ExperimentSummary } from "./types.js" */
import { h } from "../../page/element.js";
import { get, url } from "../client/api.js";
import { poll } from "../client/connection.js";
import { grid } from "../widgets/grid.js";
import { badge, heading } from "../widgets/status.js";
import { moment } from "../widgets/words.js";

/** @type {GridColumn<ExperimentSummary>[]} */
const COLUMNS = [
  {
    name: "participant",
    heading: "Participant",
    text: (row) => row.participant,
    render: (row) => h("a", { href: url`#/experiments/${row.id}` }, row.participant),
  },
  { name: "design", heading: "Design", text: (row) => row.design + (row.simulated ? ", simulated" : "") },
  { name: "state", heading: "State", width: 12, text: (row) => row.state, render: (row) => badge(row.state) },
  {
    name: "trials",
    heading: "Trials",
    numeric: true,
    text: (row) => `${row.counted} of ${Math.max(row.counted, row.trials)}`,
    value: (row) => row.counted,
  },
  { name: "created", heading: "Started", text: (row) => moment(row.created), value: (row) => row.created },
];

/** @type {Page} */
export async function experimentsPage({ signal }) {
  const list = grid({
    name: "experiments",
    title: "All experiments",
    noun: "experiment",
    key: (/** @type {ExperimentSummary} */ row) => row.id,
  });
  const welcome = h(
    "section",
    { class: "card empty welcome" },
    h("h2", {}, "No experiments yet"),
    h("p", {}, "Your lab's software asks for each target and reports the response, while you watch the estimates."),
    h("p", {}, "To rehearse without a participant, start one with Simulate ticked."),
  );
  async function refresh() {
    const experiments = await get("experiments");
    [welcome.hidden, list.element.hidden] = [experiments.length > 0, experiments.length === 0];
    list.show(COLUMNS, experiments);
  }
  await refresh();
  poll(signal, refresh);
  const start = h("a", { class: "button primary", href: "#/experiments/new" }, "New experiment");
  const top = heading("Experiments", "Live sessions, with estimates after every response.", start);
  return { title: "Experiments", content: [top, welcome, list.element] };
}
