/** Linear sound from a Gaussian of pressure exp(-r²/2) at rest. Lengths are in its radius, and `travel` is ct. */

const gaussian = (distance: number): number => Math.exp(-(distance * distance) / 2);

/** d'Alembert's solution for r p. */
function spherical(radius: number, travel: number): number {
  if (radius < 1e-5) return (1 - travel * travel) * gaussian(travel);
  const [outgoing, incoming] = [radius - travel, radius + travel];
  return (outgoing * gaussian(outgoing) + incoming * gaussian(incoming)) / (2 * radius);
}

/** The trapezoidal rule is exact to round-off at this step, and the pulse is nothing this far ahead of its front. */
const STEP = 0.5;
const REACH = 9;

/** By descent: the integral along z of the spherical pulse starts as √(2π) times the cylindrical one. */
function cylindrical(radius: number, travel: number): number {
  let sum = spherical(radius, travel);
  for (let z = STEP; z < travel + REACH; z += STEP) sum += 2 * spherical(Math.hypot(radius, z), travel);
  return (STEP * sum) / Math.sqrt(2 * Math.PI);
}

export function exactPulse(dimensions: number, radius: number, travel: number): number {
  return dimensions === 3 ? spherical(radius, travel) : cylindrical(radius, travel);
}
