/** @import { Option } from "../client/types.js" */
/** @import { Page } from "../router.js" */
import { fill, h, setText } from "../../page/element.js";
import { call, get, messageOf, url } from "../client/api.js";
import { Draft } from "../form/draft.js";
import { formFields, labelOf } from "../form/fields.js";
import { optionCards, takeDrops } from "../pages/new-run.js";
import { heading } from "../widgets/status.js";
import { complain } from "../widgets/toast.js";

/** The next participant usually gets the same settings. */
const draft = new Draft();

/** @type {Page} */
export async function newExperimentPage({ signal }) {
  /** @type {Option[]} */
  const declared = await get("experiment-options");
  // No command takes them, so the form shows no flags.
  const options = declared.map((option) => ({ ...option, flag: "" }));
  const fields = formFields(options, draft, changed);
  const status = h("p", { role: "status" });
  const refusal = h("div", { class: "slot" });
  const start = h("button", { class: "primary" }, "Start experiment");

  function changed() {
    const request = draft.request(options);
    const missing = options.filter((option) => option.required && !(option.name in request));
    const needed = missing.length ? `Still needed: ${missing.map(labelOf).join(", ")}.` : "Ready to start.";
    start.disabled = draft.busy(options) || missing.length > 0;
    setText(status, draft.busy(options) ? "Uploading…" : needed);
    fill(refusal);
  }

  /** @param {Event} event */
  async function onsubmit(event) {
    event.preventDefault();
    start.disabled = true;
    try {
      const { id } = await call("POST", "experiments", draft.request(options));
      // Left in the form, they would be easy to give to the next person by mistake.
      draft.texts.delete("participant");
      options.filter(({ name }) => name === "hrtf").forEach((option) => (draft.uploads(option).all = []));
      location.hash = url`#/experiments/${id}`;
    } catch (thrown) {
      fields.blame(thrown);
      fill(refusal, h("p", { class: "notice problem" }, messageOf(thrown)));
      start.disabled = false;
    }
  }

  takeDrops(signal, (files) => fields.distribute(files) || complain("Drop a SOFA file here, or a table on its field."));
  changed();
  const launch = h("section", { class: "card launch" }, status, h("div", { class: "actions" }, start));
  const form = h(
    "form",
    { class: "new-run", onsubmit },
    h("div", { class: "stack" }, optionCards(fields.elements)),
    h("div", { class: "stack preview" }, launch, refusal),
  );
  const top = heading("New experiment", "Earshot names each target, and your lab's software plays it.");
  return { title: "New experiment", content: [top, form] };
}
