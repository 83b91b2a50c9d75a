/** @import { Fitter } from "../client/types.js" */
/** @import { Page } from "../router.js" */
/** @import { LiveRun } from "./live-run.js" */
/** @import { Results } from "./results.js" */
import { h, setText } from "../../page/element.js";
import { url } from "../client/api.js";
import { grid } from "../widgets/grid.js";
import { tableGrid } from "../widgets/table-grid.js";
import { fitterColumns } from "./fitters.js";
import { runFrame } from "./frame.js";
import { participantLink } from "./links.js";
import { ESTIMATES, SURFACE, liveCard } from "./live-figures.js";
import { openRun } from "./live-run.js";
import { whenDone } from "./results.js";

/** @type {Page} */
export async function overviewPage({ params, signal }) {
  const live = await openRun(params.id, signal);
  const finding = whenDone(live, signal, async ({ highlights }) => [
    highlights.finding && h("p", { class: "card finding" }, highlights.finding),
  ]);
  const [fits, results] = [fitList(live, signal), whenDone(live, signal, finished)];
  const content = h("div", { class: "stack" }, results, fits, underWay(live, signal));
  live.watch(signal, () => fits.classList.toggle("foremost", live.run.state !== "done"));
  return runFrame(live, signal, "Overview", [content], finding);
}

/**
 * @param {LiveRun} live
 * @param {AbortSignal} signal
 */
function fitList(live, signal) {
  const download = h(
    "a",
    { class: "button small", href: url`api/runs/${live.run.id}/finished-fits?format=csv` },
    "Download finished fits",
  );
  const list = grid({
    name: "participants",
    title: "Participants",
    noun: "fit",
    key: (/** @type {Fitter} */ fitter) => fitter.key,
    actions: [download],
  });
  live.watch(signal, () => {
    const fitters = [...live.fitters.values()];
    list.element.hidden = fitters.length === 0;
    download.hidden = !fitters.some(({ state }) => state === "done");
    list.show(fitterColumns(live, fitters), fitters);
  });
  return list.element;
}

/**
 * The main figure and the key columns, and then the other figures.
 *
 * @param {Results} results
 */
async function finished(results) {
  const main = await results.table(results.tables[0]);
  // A group's own rows name nobody, and someone without a result has nothing to draw.
  const drawable = main.rows.filter(
    ({ participant, status }) => participant && status !== "failed" && status !== "cancelled",
  );
  const participants = [...new Set(drawable.map(({ participant }) => String(participant)))];
  const { figure: first, columns } = results.highlights;
  const figures = first ? [first, ...results.figures.filter(({ name }) => name !== first.name)] : results.figures;
  const cards = await Promise.all(figures.map((figure) => results.card(figure, participants)));
  const table = tableGrid(main, "Results", {
    actions: [...results.downloads(main.name), ...results.attachmentLinks()],
    link: results.link,
    keys: columns,
  });
  return [
    h("div", { class: "figures answer" }, cards.slice(0, 1), table),
    h("div", { class: "figures" }, cards.slice(1)),
  ];
}

/**
 * Everyone's estimates, and the search of one participant after another.
 *
 * @param {LiveRun} live
 * @param {AbortSignal} signal
 */
function underWay(live, signal) {
  const whose = h("a", { class: "note" });
  const [estimates, surface] = [liveCard(ESTIMATES), liveCard(SURFACE, whose)];
  const element = h("div", { class: "figures" }, estimates.element, surface.element);
  /** @type {Fitter | undefined} */
  let followed;
  live.watch(signal, () => {
    element.hidden = live.run.state === "done";
    if (element.hidden) return;
    const fitters = [...live.fitters.values()];
    estimates.show(fitters.map(({ participant, variant, values }) => ({ ...values, participant, variant })));
    const searching = fitters.filter(({ state, key }) => state === "running" && live.searches.has(key));
    followed = searching.find(({ key }) => key === followed?.key) ?? searching[0] ?? followed;
    if (!followed) return;
    setText(whose, followed.participant);
    whose.href = participantLink(live.run.id, followed);
    surface.show(live.searches.get(followed.key));
  });
  return element;
}
