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
import { compact, counted, percent } from "../widgets/words.js";

/** @typedef {{ fits: number, tasks: number, join: string | null }} Queue what waits, and the command that adds a machine */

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
  {
    ...figure("threads", "Threads"),
    text: (worker) => `${worker.threads} of ${worker.cores}`,
  },
  {
    name: "utilisation",
    heading: "Load",
    width: 14,
    text: (worker) => percent(worker.utilisation),
    render: (worker) => meter(worker.utilisation, "Load"),
  },
  figure("samples_per_second", "Samples/s"),
  figure("fits", "Fits"),
  figure("tasks_done", "Tasks done"),
  { name: "controls", heading: "", width: 8, text: (worker) => String(worker.draining), render: drainButton },
];

/** @type {Page} */
export async function workersPage({ signal }) {
  const [joining, totals] = [slot(), slot()];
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
    /** @type {[Worker[], Queue]} */
    const [workers, queue] = await Promise.all([get("workers"), get("queue")]);
    const stalled = workers.every(({ draining }) => draining) ? waitingWork(queue) : "";
    joining.show([stalled, queue.join], () => howToJoin(stalled, queue.join));
    const figures = totalsOf(workers, queue);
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
  return {
    title: "Workers",
    content: [
      heading("Workers", "The machines that compute for this server."),
      joining.element,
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

/**
 * As in "24 fits are waiting"; empty if nothing is.
 *
 * @param {Queue} queue
 */
function waitingWork({ fits, tasks }) {
  const parts = [fits > 0 && counted(fits, "fit"), tasks > 0 && counted(tasks, "task")].filter(Boolean);
  return parts.length === 0 ? "" : `${parts.join(" and ")} ${fits + tasks === 1 ? "is" : "are"} waiting`;
}

/**
 * @param {string} stalled the work that waits, if no machine takes any
 * @param {string | null} command
 */
function howToJoin(stalled, command) {
  const code = (/** @type {string} */ text) => h("code", {}, text);
  const advice = command
    ? command.includes(" --keys ")
      ? ["To add a machine, copy the keys file to it and run ", code(command)]
      : ["To add a worker on the server's own machine, run ", code(command)]
    : [
        "This server takes no other machines. Start it again with ",
        code("--cluster"),
        stalled ? [" to add some, or with ", code("--threads 1"), " or more to compute here."] : " to add some.",
      ];
  const alarm = stalled && h("strong", {}, `${stalled}, and there is no worker. `);
  return h("p", { id: "joining", class: stalled ? "notice warning" : "note" }, alarm, advice.flat());
}

/**
 * @param {Worker[]} workers
 * @param {Queue} queue
 */
function totalsOf(workers, queue) {
  const total = (/** @type {keyof Worker} */ field) => compact(d3.sum(workers, (worker) => Number(worker[field])));
  return [
    ["Threads", total("threads")],
    ["Samples a second", total("samples_per_second")],
    ["Fits under way", total("fits")],
    ["Fits waiting", compact(queue.fits)],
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
      content: ["It finishes the fits that it has begun, and is given no more. No work is lost."],
      confirm: "Drain worker",
      action: () => call("POST", url`workers/${worker.id}/drain`),
    });
  return worker.id !== "local" && !worker.draining && h("button", { class: "small", onclick: drain }, "Drain");
}
