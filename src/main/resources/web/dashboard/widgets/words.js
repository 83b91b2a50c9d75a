const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: "short", timeStyle: "short" });

/**
 * As in 81.9M.
 *
 * @param {number} value
 */
export function compact(value) {
  return COMPACT.format(value);
}

/**
 * Rounded down, so that 100% means finished.
 *
 * @param {number} share
 */
export function percent(share) {
  return `${Math.floor(100 * share)}%`;
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function counted(count, noun) {
  return `${count.toLocaleString("en-GB")} ${noun}${count === 1 ? "" : "s"}`;
}

/** @param {number | null} seconds */
export function duration(seconds) {
  if (seconds === null) return "–";
  const whole = Math.ceil(seconds);
  if (whole < 60) return `${whole} s`;
  const minutes = Math.floor(whole / 60);
  return minutes < 60 ? `${minutes} min ${whole % 60} s` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/**
 * In the reader's own time zone.
 *
 * @param {string} time ISO 8601
 */
export function moment(time) {
  return MOMENT.format(new Date(time));
}
