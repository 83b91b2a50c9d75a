/**
 * Hammer's equal-area projection of the whole sphere, as an ellipse twice as wide as it is high.
 *
 * @param {number} width
 */
export function hammer(width) {
  return d3
    .geoProjection((longitude, latitude) => {
      const stretch = Math.sqrt(1 + Math.cos(latitude) * Math.cos(longitude / 2));
      return [(2 * Math.cos(latitude) * Math.sin(longitude / 2)) / stretch, Math.sin(latitude) / stretch];
    })
    .scale(width / 4)
    .translate([width / 2, width / 4]);
}

/**
 * Longitude and latitude. Azimuth grows to the listener's left and longitude to a map's right, hence the sign.
 *
 * @param {number} azimuth
 * @param {number} elevation
 * @returns {[number, number]}
 */
export function onMap(azimuth, elevation) {
  return [180 - ((((azimuth + 180) % 360) + 360) % 360), elevation];
}

/**
 * The azimuth and elevation at a place on the map. Beyond the ellipse it gives those of the rim.
 *
 * @param {number} right from −1 to 1
 * @param {number} up from −1 to 1
 * @returns {[number, number]}
 */
export function directionAt(right, up) {
  const beyond = Math.max(1, Math.hypot(right, up));
  const [u, v] = [right / beyond, up / beyond];
  const z = Math.sqrt(1 - (u * u + v * v) / 2);
  const longitude = 2 * Math.atan2(Math.SQRT2 * z * u, 2 * z * z - 1);
  const latitude = Math.asin(Math.max(-1, Math.min(1, Math.SQRT2 * z * v)));
  return [(-longitude * 180) / Math.PI, (latitude * 180) / Math.PI];
}

/**
 * @param {number} azimuth
 * @param {number} elevation
 */
export function unitVector(azimuth, elevation) {
  const [a, e] = [(azimuth * Math.PI) / 180, (elevation * Math.PI) / 180];
  return [Math.cos(e) * Math.cos(a), Math.cos(e) * Math.sin(a), Math.sin(e)];
}
