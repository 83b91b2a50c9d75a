/** @import { Preview, Run } from "../client/types.js" */
/** @import { Page } from "../router.js" */
import { fill, h } from "../../page/element.js";
import { textColumn } from "../../tables/quantities.js";
import { get, url } from "../client/api.js";
import { slot } from "../widgets/status.js";
import { overviewGrid, tableGrid } from "../widgets/table-grid.js";
import { complain } from "../widgets/toast.js";
import { runFrame } from "./frame.js";
import { openRun } from "./live-run.js";

/** @type {Page} */
export async function settingsPage({ params, signal }) {
  const live = await openRun(params.id, signal);
  const content = slot();
  live.watch(signal, () => content.show([live.run.options, live.run.inputs], () => cardsOf(live.run)));
  return runFrame(live, signal, "Inputs and settings", [content.element]);
}

/** @param {Run} run */
function cardsOf({ id, options, inputs, version }) {
  const matches = h("div", { class: "slot" });
  get(url`runs/${id}/overview`).then(
    (/** @type {Preview} */ { overview = [] }) => fill(matches, overviewGrid(overview)),
    complain,
  );
  const settings = Object.entries({ ...options, earshot: [version] })
    .filter(([, values]) => values.length > 0)
    .flatMap(([name, values]) => [h("dt", {}, name), h("dd", {}, values.join(", "))]);
  return [
    matches,
    inputs.length > 0 &&
      tableGrid({ name: "files", columns: ["option", "name", "sha256"].map(textColumn), rows: inputs }, "Files"),
    h("section", { class: "card" }, h("h2", {}, "Settings"), h("dl", { class: "settings" }, settings)),
  ];
}
