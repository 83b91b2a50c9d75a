/** @import { Table } from "../../tables/types.js" */
/** @import { Fitter, Run } from "../client/types.js" */
/** @import { Page } from "../router.js" */
/** @import { LiveRun } from "./live-run.js" */
import { figureCard } from "../../figures/card.js";
import { rowsWhere } from "../../figures/layers.js";
import { fill, h } from "../../page/element.js";
import { url } from "../client/api.js";
import { query } from "../router.js";
import { badge, heading, slot, tiles } from "../widgets/status.js";
import { tableGrid } from "../widgets/table-grid.js";
import { complain } from "../widgets/toast.js";
import { stateButtons } from "./controls.js";
import { valueHeading, valueNames, valueText } from "./fitters.js";
import { nearestVariant, participantLink } from "./links.js";
import { CONVERGENCE, SURFACE, liveCard } from "./live-figures.js";
import { openRun } from "./live-run.js";
import { Results, whenDone } from "./results.js";
import { isActive, nameOf } from "./standing.js";
import { scoresTrials, worstTrials } from "./worst-trials.js";

/** @type {Page} */
export async function participantPage({ params: { id, participant }, signal }) {
  const live = await openRun(id, signal);
  const wanted = query().get("variant");
  const own = () => [...live.fitters.values()].filter((fitter) => fitter.participant === participant);
  const chosen = () => {
    const meant = nearestVariant(
      own().map(({ variant }) => variant),
      wanted,
    );
    return own().find(({ variant }) => variant === meant);
  };
  const [top, variants, figures, meanwhile] = [slot(), slot(), slot(), slot()];
  live.watch(signal, () => {
    const fitter = chosen();
    top.show([fitter?.state, live.fitters.size, live.canReadmit(participant)], () =>
      headingOf(live, participant, fitter),
    );
    variants.show([own().map(({ key }) => key)], () => own().length > 1 && variantTabs(id, own(), fitter));
    figures.show(fitter, () => fitter && summary(fitter, live.run));
    meanwhile.show(live.results === null && fitter?.state === "done" && fitter.key, () =>
      pending(live.run, live.results === null ? fitter : undefined),
    );
  });
  const done = whenDone(
    live,
    signal,
    (results) => finished(results, participant, wanted ?? chosen()?.variant),
    () => meanwhile.element,
  );
  return {
    title: participant,
    content: [top.element, variants.element, figures.element, underWay(live, signal, chosen), done],
  };
}

/**
 * @param {LiveRun} live
 * @param {string} participant
 * @param {Fitter | undefined} fitter
 */
function headingOf(live, participant, fitter) {
  const { run, fitters } = live;
  const names = [...new Set([...fitters.values()].map((other) => other.participant))];
  const neighbour = (/** @type {string} */ label, /** @type {number} */ step) => {
    const name = fitter && names[names.indexOf(participant) + step];
    const href = name && participantLink(run.id, { participant: name, variant: fitter.variant });
    return href && h("a", { class: "button", href, title: name }, label);
  };
  return heading(
    [participant, fitter && badge(fitter.state)],
    ["In ", h("a", { href: url`#/runs/${run.id}` }, nameOf(run))],
    ...(fitter ? stateButtons(run.id, fitter.state, { participant, readmit: live.canReadmit(participant) }) : []),
    neighbour("← Previous", -1),
    neighbour("Next →", 1),
  );
}

/**
 * @param {string} id
 * @param {Fitter[]} fitters
 * @param {Fitter | undefined} chosen
 */
function variantTabs(id, fitters, chosen) {
  const links = d3
    .groups(fitters, ({ variant }) => variant)
    .map(([variant, [fitter]]) =>
      h("a", { href: participantLink(id, fitter), "aria-current": variant === chosen?.variant && "page" }, variant),
    );
  return h("nav", { class: "tabs", "aria-label": "Variants" }, links);
}

/**
 * A finished fit's map and worst trials, before the run has results. The search and the convergence are on the page already.
 *
 * @param {Run} run
 * @param {Fitter | undefined} fitter
 */
function pending(run, fitter) {
  const notice = (/** @type {string} */ text) => h("p", { class: "card empty" }, text);
  if (fitter?.state !== "done") return notice("The map of responses and the worst trials appear when the fit is done.");
  const element = h("div", { class: "slot" }, notice("Drawing the map of responses…"));
  async function draw(/** @type {Fitter} */ { participant, variant }) {
    const results = await Results.ofParticipant(run.id, participant);
    if (results.tables.length === 0) return notice("The figures appear when the whole run is done.");
    results.figures = results.figures.filter(({ kind }) => kind === "sphere");
    return drawings(results, participant, variant);
  }
  draw(fitter).then(
    (content) => fill(element, content),
    (thrown) => fill(element, h("p", { class: "notice problem" }, thrown.message)),
  );
  return element;
}

/**
 * @param {Fitter} fitter
 * @param {Run} run
 */
function summary(fitter, run) {
  const alone =
    run.options.group?.[0] === "true" &&
    " on their own, without the group. The table and the figures have the values within it.";
  const figures = valueNames([fitter], run).map((name) => [valueHeading(name), valueText(fitter, name) || "–"]);
  const active = isActive(fitter.state);
  return [
    fitter.error && h("p", { class: "notice problem" }, fitter.error),
    (active || figures.length > 0) &&
      h(
        "section",
        { class: "card" },
        h("p", { class: "note whose" }, fitter.variant, alone && `:${alone}`),
        tiles(figures),
        active && h("progress", { class: "overall", value: fitter.progress, "aria-label": "Progress" }),
        active && h("p", { class: "note" }, fitter.stage || "waiting for a worker"),
      ),
  ];
}

/**
 * @param {LiveRun} live
 * @param {AbortSignal} signal
 * @param {() => Fitter | undefined} chosen
 */
function underWay(live, signal, chosen) {
  const [surface, convergence] = [liveCard(SURFACE), liveCard(CONVERGENCE)];
  const element = h("div", { class: "figures" }, surface.element, convergence.element);
  let recalled = "";
  live.watch(signal, () => {
    const key = chosen()?.key;
    element.hidden = live.run.state === "done" || !key;
    if (element.hidden || !key) return;
    if (recalled !== key) live.recall(key).catch(complain);
    recalled = key;
    surface.show(live.searches.get(key));
    convergence.show(live.histories.get(key));
  });
  return element;
}

/**
 * @param {Results} results
 * @param {string} participant
 * @param {string | undefined} variant
 */
async function finished(results, participant, variant) {
  const [own, drawn] = await Promise.all([ownRows(results, participant), drawings(results, participant, variant)]);
  const keys = own?.name === results.tables[0].name ? results.highlights.columns : [];
  return [
    own?.rows.length
      ? tableGrid(own, "Results", { keys })
      : h("p", { class: "card empty" }, "The run has no results for this participant alone."),
    ...drawn,
  ];
}

/**
 * The participant's rows in the first table that tells listeners apart. A study's main table is about all of them.
 *
 * @param {Results} results
 * @param {string} participant
 */
async function ownRows(results, participant) {
  const summary = results.tables.find(({ columns }) =>
    columns.some(({ name }) => name === "participant" || name === "listener"),
  );
  const table = summary && (await results.table(summary, participant));
  return table && { ...table, rows: table.rows.filter((row) => (row.participant ?? row.listener) === participant) };
}

/**
 * @param {Results} results
 * @param {string} participant
 * @param {string | undefined} variant
 */
async function drawings(results, participant, variant) {
  const variantsIn = (/** @type {Table[]} */ tables) =>
    [...new Set(tables.flatMap(({ rows }) => rows.flatMap((row) => row.variant ?? [])))].map(String);
  const cards = results.figures
    .filter((figure) => figure.choose.includes("participant"))
    .map(async (figure) => {
      const tables = await results.tablesOf(figure, participant);
      const own = nearestVariant(variantsIn(tables), variant);
      const fixed = { participant, ...(own && figure.choose.includes("variant") && { variant: own }) };
      const card = figureCard(figure, { fixed, empty: "Nothing to draw for this participant." });
      card.show(tables);
      return card.element;
    });
  const scored = results.tables.find(scoresTrials);
  const [trials, ...figures] = await Promise.all([scored && results.table(scored, participant), ...cards]);
  const rows = trials ? rowsWhere(trials, { variant: nearestVariant(variantsIn([trials]), variant) ?? "" }) : [];
  const worst = trials && rows.length > 0 ? worstTrials({ ...trials, rows }) : undefined;
  return [h("div", { class: "figures" }, figures, worst?.map), worst?.list];
}
