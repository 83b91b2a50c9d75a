/** @import { Option } from "../client/types.js" */
/** @import { Offered } from "./dropped.js" */
/** @import { Upload, Uploads } from "./uploads.js" */
import { filterBox, h } from "../../page/element.js";
import { meter, slot } from "../widgets/status.js";
import { counted } from "../widgets/words.js";
import { acceptDrops, picked } from "./dropped.js";

const MOST_LISTED = 200;
const INVITATIONS = { hrtf: "a SOFA file", trials: "a trial table", table: "a table", audio: "a WAV file" };

/**
 * A drop zone with file choosers, and the list of what it has been given.
 *
 * @param {Option} option
 * @param {Uploads} uploads
 * @param {(files: Offered[]) => void} take
 * @param {() => void} onChange
 */
export function fileControl(option, uploads, take, onChange) {
  const folders = option.many && option.file_kind === "hrtf";
  const list = slot();
  const filter = filterBox("Use only files whose path contains", uploads.filter, (text) => uploads.narrow(text), {
    placeholder: "Use only files whose path contains…",
  });

  function draw() {
    filter.hidden = !folders || uploads.all.length < 2;
    if (!uploads.filter && filter.value.trim()) filter.value = "";
    const facts = uploads.wanted.map(({ place, stored, error }) => [place, stored?.id, error]);
    list.show([facts, uploads.all.length], () => listOf(uploads, option));
  }

  const zone = h(
    "div",
    { class: "drop" },
    h("span", {}, `Drop ${folders ? "SOFA files or a folder" : INVITATIONS[option.file_kind ?? "table"]} here`),
    chooser(option.many ? "Choose files" : "Choose file", { multiple: option.many }, take),
    folders && chooser("Choose folder", { webkitdirectory: true }, take),
  );
  acceptDrops(zone, take);
  uploads.onChange = () => {
    draw();
    onChange();
  };
  draw();
  return [zone, filter, list.element];
}

/**
 * @param {string} label
 * @param {Record<string, boolean>} attributes
 * @param {(files: Offered[]) => void} take
 */
function chooser(label, attributes, take) {
  const input = h("input", { type: "file", hidden: true, ...attributes });
  input.addEventListener("change", () => {
    if (input.files?.length) take(picked(input.files));
    input.value = "";
  });
  return h("span", {}, input, h("button", { type: "button", class: "small", onclick: () => input.click() }, label));
}

/**
 * @param {Uploads} uploads
 * @param {Option} option
 */
function listOf(uploads, option) {
  const { all, wanted } = uploads;
  const settled = wanted.filter(({ stored, error }) => stored || error).length;
  const { refused } = uploads;
  const troubledFirst = d3.sort(wanted, ({ error, stored }) => (error ? 0 : stored?.warnings.length ? 1 : 2));
  return [
    all.length > 1 &&
      h(
        "div",
        { class: "tally" },
        h(
          "span",
          {},
          wanted.length < all.length && `${wanted.length} of `,
          counted(all.length, "file"),
          refused.length > 0 && `, ${refused.length} refused`,
        ),
        uploads.busy && meter(settled / wanted.length, "Uploaded"),
        refused.length > 1 && refused.some(({ file }) => file) && small("Retry all", () => uploads.retry(refused)),
        refused.length > 1 && small("Remove refused", () => uploads.remove(refused)),
        small("Remove all", () => uploads.remove(all)),
      ),
    wanted.length > 0 &&
      h(
        "ul",
        { class: "files" },
        troubledFirst.slice(0, MOST_LISTED).map((upload) => itemOf(upload, uploads, option)),
      ),
  ];
}

/**
 * @param {Upload} upload
 * @param {Uploads} uploads
 * @param {Option} option
 */
function itemOf(upload, uploads, option) {
  const { place, stored, error } = upload;
  const facts = Object.entries(stored?.summary ?? {}).map(
    ([name, value]) => `${name.replaceAll("_", " ")} ${Array.isArray(value) ? value.length : value}`,
  );
  // What a trial table lacks depends on the settings, so the preview says it.
  const warnings = option.file_kind === "trials" ? [] : (stored?.warnings ?? []);
  return h(
    "li",
    {},
    h(
      "div",
      {},
      h("p", {}, place),
      error ? h("p", { class: "error" }, error) : h("p", { class: "note" }, stored ? facts.join(" · ") : "Uploading…"),
      warnings.map((warning) => h("p", { class: "caution" }, warning)),
    ),
    error && upload.file && small("Retry", () => uploads.retry([upload]), `Retry ${place}`),
    small("×", () => uploads.remove([upload]), `Remove ${place}`),
  );
}

/**
 * @param {string} text
 * @param {() => void} onclick
 * @param {string} [label]
 */
function small(text, onclick, label) {
  return h("button", { type: "button", class: "small", "aria-label": label, onclick }, text);
}
