/** @import { Page } from "../router.js" */
/** @import { Results } from "./results.js" */
import { h } from "../../page/element.js";
import { url } from "../client/api.js";
import { tableGrid } from "../widgets/table-grid.js";
import { counted } from "../widgets/words.js";
import { runFrame } from "./frame.js";
import { openRun } from "./live-run.js";
import { whenDone } from "./results.js";

/** Browsers cannot scroll through much more than this. */
const MOST_ROWS = 250_000;

/** @type {Page} */
export async function tablesPage({ params, signal }) {
  const live = await openRun(params.id, signal);
  const meanwhile = () =>
    h(
      "p",
      { class: "card empty" },
      "The tables appear when the run is done. The overview offers the fits that are finished.",
    );
  return runFrame(live, signal, "Tables", [
    whenDone(live, signal, (results) => tables(results, params.table), meanwhile),
  ]);
}

/**
 * @param {Results} results
 * @param {string | undefined} wanted
 */
async function tables(results, wanted) {
  const shown = results.tables.find(({ name }) => name === wanted) ?? results.tables[0];
  const items = results.tables.map(({ name, rows }) =>
    h(
      "li",
      {},
      h(
        "a",
        { href: url`#/runs/${results.id}/tables/${name}`, "aria-current": name === shown.name && "page" },
        name,
        h("span", { class: "note" }, counted(rows, "row")),
      ),
      results.downloads(name),
    ),
  );
  const view =
    shown.rows > MOST_ROWS
      ? h("p", { class: "card empty" }, "This table is too long to show here. Download it instead.")
      : tableGrid(await results.table(shown), shown.name, { link: results.link });
  return [h("div", { class: "tables" }, h("ul", { class: "card" }, items), view)];
}
