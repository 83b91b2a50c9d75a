const ANGLE_STEPS = [15, 30, 45, 90, 180];

/**
 * Round values within a range, about this many.
 *
 * @param {number[]} range
 * @param {number} count
 * @param {{ logarithmic?: boolean, unit?: string, whole?: boolean }} axis
 */
export function ticksWithin([low, high], count, axis) {
  const ticks = axis.logarithmic ? logTicks(low, high, count) : [];
  if (ticks.length >= 3) return ticks;
  if (axis.unit === "°" && high - low >= 100 && high - low <= 720) {
    const step = ANGLE_STEPS.find((angle) => (high - low) / angle <= count + 1.5) ?? 180;
    return d3.range(Math.ceil(low / step) * step, high + 1e-9, step);
  }
  const even = d3.ticks(low, high, count);
  return (even.length < 3 ? d3.ticks(low, high, 2 * count) : even).filter(
    (tick) => !axis.whole || Number.isInteger(tick),
  );
}

/**
 * Spells an axis's numbers alike, and shortly.
 *
 * @param {number[]} ticks
 */
export function numberFormat(ticks) {
  const large =
    ticks.some((tick) => Math.abs(tick) >= 1e4) && ticks.every((tick) => Number(tick.toPrecision(3)) === tick);
  const format = d3.format(large ? "~s" : ".8~g");
  return (/** @type {number} */ tick) => format(tick);
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} count
 */
function logTicks(low, high, count) {
  const decades = d3.range(Math.floor(Math.log10(low)), Math.ceil(Math.log10(high)) + 1);
  const within = (/** @type {number[]} */ digits, /** @type {number} */ every) =>
    decades
      .filter((decade) => decade % every === 0)
      .flatMap((decade) => digits.map((digit) => Number(`${digit}e${decade}`)))
      .filter((tick) => tick >= low && tick <= high);
  const choices = [within([1, 2, 5], 1), within([1, 3], 1), within([1], 1)];
  return choices.find((ticks) => ticks.length <= count + 3) ?? within([1], Math.ceil(decades.length / count));
}
