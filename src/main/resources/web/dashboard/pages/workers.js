/** @import { Row } from "../../tables/types.js" */
/** @import { Worker } from "../client/types.js" */
/** @import { Page } from "../router.js" */
/** @import { GridColumn } from "../widgets/grid.js" */
import { figureCard } from "../../figures/card.js";
import { LINEAR, declareFigure } from "../../figures/figure.js";
import { h } from "../../page/element.js";
import { numericColumn, textColumn } from "../../tables/quantities.js";
import { call, get, url } from "../client/api.js";
import { poll } from "../client/connection.js";
import { ask } from "../widgets/dialog.js";
import { grid } from "../widgets/grid.js";
import { badge, heading, meter, slot, tiles } from "../widgets/status.js";
import { compact, percent } from "../widgets/words.js";

const HISTORY_SECONDS = 60;
const HISTORY_COLUMNS = [
  textColumn("worker"),
  { ...numericColumn("time"), unit: "s" },
  { ...numericColumn("throughput"), unit: "samples/s" },
  { ...numericColumn("load"), unit: "%" },
];

const nameOf = (/** @type {Worker} */ worker) => (worker.id === "local" ? "this server" : worker.id);
const stateOf = (/** @type {Worker} */ worker) =>
  worker.draining ? "draining" : worker.tasks_running ? "running" : "idle";

/** @type {GridColumn<Worker>[]} */
const COLUMNS = [
  { name: "id", heading: "Worker", text: nameOf },
  { name: "host", heading: "Host", text: (worker) => worker.host },
  { name: "state", heading: "State", width: 11, text: stateOf, render: (worker) => badge(stateOf(worker)) },
  { name: "kernel", heading: "Kernel", text: (worker) => worker.kernel },
  figure("cores", "Cores"),
  figure("threads", "Threads"),
  {
    name: "utilisation",
    heading: "Load",
    width: 18,
    text: (worker) => percent(worker.utilisation),
    render: (worker) => meter(worker.utilisation, "Load"),
  },
  figure("samples_per_second", "Samples/s"),
  figure("tasks_running", "Tasks running"),
  figure("tasks_done", "Tasks done"),
  { name: "controls", heading: "", width: 8, text: (worker) => String(worker.draining), render: drainButton },
];

/** @type {Page} */
export async function workersPage({ signal }) {
  const totals = slot();
  const list = grid({
    name: "workers",
    title: "Machines",
    noun: "machine",
    key: (/** @type {Worker} */ worker) => worker.id,
  });
  const charts = [chart("throughput", "Throughput", []), chart("load", "Load", [0, 100])];
  /** @type {(Row & { at: number })[]} */
  let history = [];

  async function refresh() {
    /** @type {Worker[]} */
    const workers = await get("workers");
    const figures = totalsOf(workers);
    totals.show(figures, () => tiles(figures));
    list.show(COLUMNS, workers);
    const now = performance.now() / 1000;
    history = history.filter(({ at }) => at > now - HISTORY_SECONDS);
    for (const worker of workers) {
      history.push({
        at: now,
        worker: nameOf(worker),
        throughput: worker.samples_per_second,
        load: 100 * worker.utilisation,
      });
    }
    const rows = history.map((row) => ({ ...row, time: row.at - now }));
    charts.forEach((card) => card.show([{ name: "history", columns: HISTORY_COLUMNS, rows }]));
  }

  await refresh();
  poll(signal, refresh);
  const joining = [
    "To add a machine, serve with ",
    h("code", {}, "--cluster"),
    " and run ",
    h("code", {}, "earshot worker --join HOST:PORT"),
    " on it.",
  ];
  return {
    title: "Workers",
    content: [
      heading("Workers", joining),
      h("section", { class: "card" }, totals.element),
      list.element,
      h(
        "div",
        { class: "figures" },
        charts.map((card) => card.element),
      ),
    ],
  };
}

/** @param {Worker[]} workers */
function totalsOf(workers) {
  const total = (/** @type {keyof Worker} */ field) => compact(d3.sum(workers, (worker) => Number(worker[field])));
  return [
    ["Threads", total("threads")],
    ["Samples a second", total("samples_per_second")],
    ["Tasks running", total("tasks_running")],
    ["Tasks done", total("tasks_done")],
  ];
}

/**
 * @param {keyof Worker} name
 * @param {string} heading
 * @returns {GridColumn<Worker>}
 */
function figure(name, heading) {
  return {
    name,
    heading,
    numeric: true,
    text: (worker) => compact(Number(worker[name])),
    value: (worker) => worker[name],
  };
}

/**
 * @param {string} name
 * @param {string} title
 * @param {number[]} range
 */
function chart(name, title, range) {
  const layer = { mark: "line", table: "history", roles: { x: "time", y: name, series: "worker" } };
  const x = { ...LINEAR, label: "Time from now", range: [-HISTORY_SECONDS, 0] };
  const frame = { x, y: { ...LINEAR, range }, guides: [{ kind: /** @type {const} */ ("horizontal"), value: 0 }] };
  return figureCard(declareFigure({ name, kind: "plot", title, caption: "" }, [layer], frame), {
    empty: "No workers.",
  });
}

/** @param {Worker} worker */
function drainButton(worker) {
  const drain = () =>
    ask({
      title: `Drain ${worker.id}?`,
      content: ["It finishes the tasks that it has, and is given no more. No work is lost."],
      confirm: "Drain worker",
      action: () => call("POST", url`workers/${worker.id}/drain`),
    });
  return worker.id !== "local" && !worker.draining && h("button", { class: "small", onclick: drain }, "Drain");
}
