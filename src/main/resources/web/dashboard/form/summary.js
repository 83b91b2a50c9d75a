/** @import { Option, Preview } from "../client/types.js" */
/** @import { Draft } from "./draft.js" */
import { h } from "../../page/element.js";
import { counted } from "../widgets/words.js";
import { labelOf } from "./labels.js";
import { few } from "./placing.js";

/**
 * All that would go into the run: what will be computed, and every file and setting that is not the default.
 *
 * @param {Draft} draft
 * @param {Preview} [preview] once the server has checked the draft
 */
export function summaryOf(draft, preview) {
  const given = draft.options.map((option) => [labelOf(option), valueOf(draft, option)]).filter(([, value]) => value);
  const implied = Object.entries(impliedBy(draft, preview)).map(
    ([name, values]) => `${labelOf({ name })}: ${spelt(values)}`,
  );
  const { variants = [], overview = [] } = preview ?? {};
  const pairs = overview
    .filter((row) => row.original && !row.problem)
    .map((row) => `${row.original} → ${row.processed}`);
  const people = new Set(overview.flatMap((row) => row.participant ?? []));
  const lines = [
    people.size > 0 && ["For", `${counted(people.size, "participant")}: ${few([...people].map(String))}`],
    variants.length > 0 && [counted(variants.length, "variant"), variants.join(", ")],
    pairs.length > 0 && [counted(pairs.length, "pair"), few(pairs)],
    ...given,
    implied.length > 0 && ["From the preset", implied.join("; ")],
  ].filter((line) => line !== false);
  return [
    preview && h("p", { class: "work" }, preview.work),
    lines.length > 0 &&
      h(
        "dl",
        { class: "summary" },
        lines.flatMap(([label, value]) => [h("dt", {}, label), h("dd", {}, value)]),
      ),
    preview && h("p", { class: "note" }, "Everything else is at its default."),
  ];
}

/**
 * The values that apply although the user did not give them and they are not the defaults.
 *
 * @param {Draft} draft
 * @param {Preview} [preview]
 * @returns {Record<string, string[]>}
 */
export function impliedBy(draft, preview) {
  const request = draft.request();
  return Object.fromEntries(
    draft.options.flatMap(({ name, default: usual }) => {
      const applied = preview?.options?.[name];
      return applied && !(name in request) && String(applied) !== String(usual) ? [[name, applied]] : [];
    }),
  );
}

/**
 * Those of the rows of a preview that can have no result, in words; null if there are none.
 *
 * @param {Preview} preview
 */
export function shortfallOf({ overview = [] }) {
  const whose = (/** @type {typeof overview} */ rows) => [
    ...new Set(rows.map((row) => String(row.participant ?? row.processed))),
  ];
  const troubled = overview.filter((row) => row.problem);
  if (troubled.length === 0) return null;
  const [some, all] = [whose(troubled), whose(overview)];
  const verb = some.length === 1 ? "has" : "have";
  const lack = troubled.every((row) => row.hrtf === "")
    ? "no HRTF"
    : troubled.every((row) => row.original === "")
      ? "no original"
      : "a problem";
  return {
    sentence: `${some.length} of ${all.length} ${verb} ${lack}: ${few(some)}.`,
    reason: String(troubled[0].problem),
    total: troubled.length === overview.length,
  };
}

/**
 * @param {Draft} draft
 * @param {Option} option
 */
function valueOf(draft, option) {
  const { wanted, filter } = draft.uploads(option);
  const names = wanted.map(({ place }) => place.slice(place.lastIndexOf("/") + 1));
  const many = `${counted(names.length, "file")}${filter && ` with “${filter}”`}`;
  return spelt([...draft.words(option), ...(names.length > 2 || filter ? [many] : names)]);
}

/** @param {string[]} values */
function spelt(values) {
  return String(values) === "true" ? "on" : values.join(", ");
}
