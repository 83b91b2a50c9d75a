/** @import { Option } from "../client/types.js" */
/** @import { Page } from "../router.js" */
import { call, get, url } from "../client/api.js";
import { partOf } from "../form/memory.js";
import { startForm } from "../form/start-form.js";
import { heading } from "../widgets/status.js";

/** @type {Page} */
export async function newExperimentPage({ signal }) {
  /** @type {Option[]} */
  const declared = await get("experiment-options");
  if (signal.aborted) return { title: "", content: [] };
  // No command takes them, so the form shows no flags.
  const options = declared.map((option) => ({ ...option, flag: "" }));
  const launch = {
    label: "Start experiment",
    preview: (/** @type {object} */ request) => call("POST", "experiments-preview", request),
    async start(/** @type {object} */ request) {
      const { id } = await call("POST", "experiments", request);
      location.hash = url`#/experiments/${id}`;
    },
  };
  const impersonal = (/** @type {Option} */ { name, file_kind }) => name !== "participant" && file_kind !== "hrtf";
  const form = await startForm(
    {
      memory: "experiment",
      kind: "experiment",
      options,
      launch,
      offers: (saved) => [["Use its settings, without the participant and HRTFs", partOf(saved, options, impersonal)]],
    },
    signal,
  );
  const top = heading("New experiment", "Earshot names each target, and your lab's software plays it.");
  return { title: "New experiment", content: [top, form] };
}
