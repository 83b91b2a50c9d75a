/** @import { Option } from "../client/types.js" */
import { isKnown, titleOf, unitOf, withUnit } from "../../tables/quantities.js";

/** @param {Pick<Option, "name">} option */
export function labelOf({ name }) {
  return isKnown(name) ? withUnit(titleOf(name), unitOf(name)) : titleOf(name);
}

/**
 * Whether the option is what a run works on, and not a setting.
 *
 * @param {Option} option
 */
export function isInput({ name, required, flag, file_kind }) {
  const positional = flag !== "" && !flag.startsWith("-");
  return required || positional || file_kind === "trials" || name === "hrtf";
}

/**
 * The server words its messages for the terminal. This names fields for their flags, and drops the advice on patterns,
 * for which a form has its filter.
 *
 * @param {string} message
 * @param {Option[]} options
 */
export function inFieldWords(message, options) {
  const field = (/** @type {string} */ flag) => {
    const name = flag.replace(/^--/, "").replaceAll("-", "_").toLowerCase();
    return options.some((option) => option.name === name) ? `“${titleOf(name)}”` : flag;
  };
  return message
    .replace(/, or use (a pattern|patterns) (such as|with) .*$/, ", or narrow the files with the filter")
    .replace(/, or a pattern such as '.*'/, "")
    .replace(" a folder or a pattern ", " a folder ")
    .replace(/(?<![\w'-])--[a-z][a-z-]*|^[A-Z]{4,}(?= (is|takes|has|stands|offers) )/g, field);
}
