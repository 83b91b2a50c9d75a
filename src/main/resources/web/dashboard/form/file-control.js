/** @import { Option } from "../client/types.js" */
/** @import { Offered } from "./dropped.js" */
/** @import { Upload, Uploads } from "./uploads.js" */
import { h } from "../../page/element.js";
import { meter, slot } from "../widgets/status.js";
import { counted } from "../widgets/words.js";
import { acceptDrops, looksLike, picked } from "./dropped.js";

const MOST_LISTED = 200;
const INVITATIONS = { hrtf: "a SOFA file", trials: "a trial table", table: "a table", audio: "a WAV file" };

/**
 * A drop zone with file choosers, and the list of what it has been given.
 *
 * @param {Option} option
 * @param {Uploads} uploads
 * @param {() => void} onChange
 * @param {(message: string) => void} onError
 */
export function fileControl(option, uploads, onChange, onError) {
  const folders = option.many && option.file_kind === "hrtf";
  const list = slot();
  const filter = h("input", {
    type: "search",
    placeholder: "Use only files whose path contains…",
    "aria-label": "Use only files whose path contains",
    value: uploads.filter,
    oninput: (event) => uploads.narrow(event.target.value),
  });

  /** @param {Offered[]} offered */
  function take(offered) {
    const files = offered.filter((file) => !file.searched || looksLike(file, option.file_kind));
    const wanted = INVITATIONS[option.file_kind ?? "table"];
    if (files.length === 0) return onError(`That folder holds nothing that looks like ${wanted}.`);
    if (files.length > 1 && !option.many)
      return onError(`This takes one file, not ${files.length}: give it ${wanted}.`);
    if (!option.many) uploads.remove(uploads.all);
    uploads.add(option.many ? files : [{ ...files[0], searched: false }]);
  }

  function draw() {
    filter.hidden = !folders || uploads.all.length < 2;
    if (!uploads.filter && filter.value.trim()) filter.value = "";
    const facts = uploads.wanted.map(({ place, stored, error }) => [place, stored?.id, error]);
    list.show([facts, uploads.all.length], () => listOf(uploads));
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
  return { elements: [zone, filter, list.element], take };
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

/** @param {Uploads} uploads */
function listOf(uploads) {
  const { all, wanted } = uploads;
  const settled = wanted.filter(({ stored, error }) => stored || error).length;
  const refused = wanted.filter(({ error }) => error).length;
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
          refused > 0 && `, ${refused} refused`,
        ),
        uploads.busy && meter(settled / wanted.length, "Uploaded"),
        h("button", { type: "button", class: "small", onclick: () => uploads.remove(all) }, "Remove all"),
      ),
    wanted.length > 0 &&
      h(
        "ul",
        { class: "files" },
        troubledFirst.slice(0, MOST_LISTED).map((upload) => itemOf(upload, uploads)),
      ),
  ];
}

/**
 * @param {Upload} upload
 * @param {Uploads} uploads
 */
function itemOf(upload, uploads) {
  const { place, stored, error } = upload;
  const facts = Object.entries(stored?.summary ?? {}).map(
    ([name, value]) => `${name.replaceAll("_", " ")} ${Array.isArray(value) ? value.length : value}`,
  );
  const remove = {
    type: "button",
    class: "small",
    "aria-label": `Remove ${place}`,
    onclick: () => uploads.remove([upload]),
  };
  return h(
    "li",
    {},
    h(
      "div",
      {},
      h("p", {}, place),
      error ? h("p", { class: "error" }, error) : h("p", { class: "note" }, stored ? facts.join(" · ") : "Uploading…"),
      stored?.warnings.map((warning) => h("p", { class: "caution" }, warning)),
    ),
    h("button", remove, "×"),
  );
}
