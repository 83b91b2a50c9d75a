/** @import { Row } from "../../tables/types.js" */
import { url } from "../client/api.js";

/**
 * @param {string} id of the run
 * @param {{ participant: string, variant: string }} whose
 */
export function participantLink(id, { participant, variant }) {
  return url`#/runs/${id}/participants/${participant}` + (variant ? url`?variant=${variant}` : "");
}

/**
 * A row's variant as a fit spells it: its conditions, then its model or candidate.
 *
 * @param {Row} row
 * @param {string[]} conditions the columns by which the run splits each participant's trials
 */
export function variantOf(row, conditions) {
  const model = row.variant ?? row.interpolation ?? row.hrtf;
  return [...conditions.map((name) => row[name]), model].filter((part) => typeof part === "string").join(", ");
}

/**
 * The variant that a link means. A fit's own name for it may go on, as with "+joint", where a table's does not.
 *
 * @param {string[]} variants
 * @param {string | null | undefined} wanted
 */
export function nearestVariant(variants, wanted) {
  if (!wanted || variants.includes(wanted)) return wanted || variants.at(0);
  const shared = (/** @type {string} */ variant) => {
    const differing = [...`${wanted}+`].findIndex((character, index) => character !== [...variant][index]);
    return differing < 0 ? Infinity : differing;
  };
  return d3.greatest(variants, shared);
}
