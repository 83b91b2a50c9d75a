/** @import { Option } from "../client/types.js" */
/** @import { Draft, Stray } from "./draft.js" */
/** @import { Offered } from "./dropped.js" */
import { h } from "../../page/element.js";
import { counted } from "../widgets/words.js";
import { isHidden, looksLike } from "./dropped.js";
import { isInput, labelOf } from "./labels.js";

const MOST_NAMED = 5;
const MAY_BE_A_TABLE = /\.(csv|tsv|txt|dat|xlsx?|ods|mat)$/i;

/**
 * Gives files to a field. Each ends up in the field, among the strays, or among those skipped in a folder.
 *
 * @param {Draft} draft
 * @param {Option} option
 * @param {Offered[]} offered
 */
export function give(draft, option, offered) {
  const visible = offered.filter((file) => !isHidden(file));
  const fitting = visible.filter((file) => !file.searched || looksLike(file, option.file_kind));
  // HRTFs may also come as tables of cues.
  const files = fitting.length
    ? fitting
    : visible.filter((file) => option.file_kind === "hrtf" && looksLike(file, "table"));
  if (files.length === 0) return setAside(draft, offered, `Nothing in it looks right for ${labelOf(option)}.`);
  visible.filter((file) => !files.includes(file)).forEach(({ place }) => draft.skipped.add(place));
  if (files.length > 1 && !option.many) return setEachAside(draft, files, `${labelOf(option)} takes one file.`);
  const uploads = draft.uploads(option);
  if (!option.many) uploads.remove(uploads.all);
  // One HRTF named by itself serves everybody. What is left of several must not.
  uploads.add(files.map((file) => ({ ...file, searched: option.many && (file.searched || files.length > 1) })));
}

/**
 * Gives files dropped on the page at large to the fields that they are meant for. Between two it does not guess.
 *
 * @param {Draft} draft
 * @param {Offered[]} offered
 */
export function distribute(draft, offered) {
  const fieldsFor = (/** @type {string} */ kind) =>
    draft.options.filter((option) => option.file_kind === kind && isInput(option));
  const visible = offered.filter((file) => !isHidden(file));
  const hrtfs = visible.filter((file) => looksLike(file, "hrtf"));
  const others = visible.filter((file) => !hrtfs.includes(file));
  const [trials] = fieldsFor("trials");
  const tables = possibleTables(others, trials && draft.uploads(trials).all.length > 0);
  const unclear = "It is not clear which field this is for.";
  if (hrtfs.length + tables.length === 0) return setAside(draft, offered, "It holds no SOFA file and no table.");
  others.filter((file) => !tables.includes(file)).forEach(({ place }) => draft.skipped.add(place));
  if (hrtfs.length && fieldsFor("hrtf").length === 1) give(draft, fieldsFor("hrtf")[0], hrtfs);
  else setByOriginAside(draft, hrtfs, unclear);
  const [table] = tables;
  const sure = tables.length === 1 && (table.searched ? looksLike(table, "table") : !looksLike(table, "audio"));
  if (trials && sure) give(draft, trials, tables);
  else setEachAside(draft, tables, unclear);
}

/**
 * A file dropped by itself is always meant, whatever its ending. One in a folder is if it is the likeliest table there.
 *
 * @param {Offered[]} files
 * @param {boolean} replacing whether an earlier table would stay in the form otherwise
 */
function possibleTables(files, replacing) {
  const loose = files.filter(({ searched }) => !searched);
  const usual = files.filter((file) => looksLike(file, "table"));
  const unusual = files.filter(({ file }) => replacing && MAY_BE_A_TABLE.test(file.name));
  return [loose, usual, unusual].find((found) => found.length > 0) ?? [];
}

/** @type {(draft: Draft, files: Offered[], reason: string) => void} */
function setAside(draft, files, reason) {
  const origins = [...new Set(files.map(originOf))];
  const label =
    files.length === 1 ? files[0].place : `${few(origins) || "An empty folder"} (${counted(files.length, "file")})`;
  draft.strays = [...draft.strays.filter((stray) => stray.label !== label), { label, reason, files }];
}

/** @type {(draft: Draft, files: Offered[], reason: string) => void} */
function setEachAside(draft, files, reason) {
  if (files.length > MOST_NAMED) setAside(draft, files, reason);
  else files.forEach((file) => setAside(draft, [{ ...file, searched: false }], reason));
}

/** @type {(draft: Draft, files: Offered[], reason: string) => void} */
function setByOriginAside(draft, files, reason) {
  for (const [folder, own] of d3.group(files, (file) => file.searched && originOf(file))) {
    (folder ? setAside : setEachAside)(draft, own, reason);
  }
}

/** @param {Offered} offered the folder that was dropped, or else the file */
function originOf({ place }) {
  return place.split("/")[0];
}

/** @param {string[]} names */
export function few(names) {
  return (
    names.slice(0, MOST_NAMED).join(", ") + (names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : "")
  );
}

/**
 * Accounts for the dropped files that are in no field.
 *
 * @param {Draft} draft
 * @param {() => void} onChange
 */
export function leftOver(draft, onChange) {
  const fields = draft.options.filter(({ type }) => type === "file");
  /** @type {(stray: Stray, option?: Option) => void} */
  const settle = (stray, option) => {
    draft.strays = draft.strays.filter((other) => other !== stray);
    if (option) give(draft, option, stray.files);
    onChange();
  };
  const item = (/** @type {Stray} */ stray) =>
    h(
      "li",
      {},
      h("div", {}, h("p", {}, stray.label), h("p", { class: "error" }, stray.reason)),
      stray.files.length > 0 &&
        h(
          "select",
          {
            class: "small",
            "aria-label": `Use ${stray.label} as`,
            onchange: (event) => settle(stray, fields[event.target.selectedIndex - 1]),
          },
          h("option", {}, "Use as…"),
          fields.map((option) => h("option", { value: option.name }, labelOf(option))),
        ),
      h(
        "button",
        { type: "button", class: "small", "aria-label": `Remove ${stray.label}`, onclick: () => settle(stray) },
        "×",
      ),
    );
  return [
    draft.strays.length > 0 && h("ul", { class: "files strays" }, draft.strays.map(item)),
    draft.skipped.size > 0 &&
      h("p", { class: "note skipped" }, `Not used from the dropped folders: ${few([...draft.skipped])}.`),
  ];
}
