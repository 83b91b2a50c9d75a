/** @import { Fitter } from "../client/types.js" */
/** @import { Page } from "../router.js" */
/** @import { LiveRun } from "./live-run.js" */
/** @import { Results } from "./results.js" */
import { h, setText } from "../../page/element.js";
import { grid } from "../widgets/grid.js";
import { tableGrid } from "../widgets/table-grid.js";
import { fitterColumns } from "./fitters.js";
import { runFrame } from "./frame.js";
import { ESTIMATES, SURFACE, liveCard } from "./live-figures.js";
import { openRun } from "./live-run.js";
import { participantLink, whenDone } from "./results.js";

/** @type {Page} */
export async function overviewPage({ params, signal }) {
  const live = await openRun(params.id, signal);
  const list = grid({
    name: "participants",
    title: "Participants",
    noun: "fit",
    key: (/** @type {Fitter} */ fitter) => fitter.key,
  });
  live.watch(signal, () => {
    const fitters = [...live.fitters.values()];
    list.element.hidden = fitters.length === 0;
    list.show(fitterColumns(live.run.id, fitters), fitters);
  });
  return runFrame(live, signal, "Overview", [whenDone(live, signal, finished), list.element, underWay(live, signal)]);
}

/** @param {Results} results */
async function finished(results) {
  const main = await results.table(results.tables[0]);
  const participants = [
    ...new Set(main.rows.flatMap(({ participant }) => (typeof participant === "string" ? participant : []))),
  ];
  const cards = await Promise.all(results.figures.map((figure) => results.card(figure, participants)));
  return [
    tableGrid(main, "Results", {
      actions: [...results.downloads(main.name), ...results.attachmentLinks()],
      link: (row) => participantLink(results.id, row),
    }),
    h("div", { class: "figures" }, cards),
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
    element.hidden = live.results !== null;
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
