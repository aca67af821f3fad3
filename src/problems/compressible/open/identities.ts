/** Puts random data through the conditions, and back into the equations that they come from, in the papers' own notation. */
import { idealGas } from "../solver/ideal-gas.ts";
import { inletRate } from "./controls.ts";
import { Junction, type Side } from "./junction.ts";
import { lawOf } from "./law.ts";
import { Local } from "./local.ts";

const GAMMA = 1.4;
const AXES = [0, 1, 2];
/** In a rate of ρ, u₁, u₂, u₃, p and Z. */
const PRESSURE = 4;

/** Gives numbers from 0 to 1. */
type Random = () => number;

/** Subsonic, and leaving along each axis by the face whose sign is given: +1 for the low face and -1 for the high. */
function randomGas(random: Random, signs: readonly number[]): Local {
  const local = new Local(idealGas(GAMMA), 3, [false]);
  const [density, pressure] = [0.5 + random(), 0.5 + random()];
  const velocity = signs.map((sign) => -0.5 * sign * random() * Math.sqrt((GAMMA * pressure) / density));
  Object.assign(local.state, { density, pressure, velocity, scalars: [random()] });
  local.linearise();
  return local;
}

const randomRate = (random: Random): Float64Array => Float64Array.from({ length: 6 }, () => 2 * random() - 1);

function sumOf(rates: readonly Float64Array[]): Float64Array {
  return rates.reduce((sum, rate) => sum.map((value, k) => value + rate[k]));
}

/** The relative residual of Lodato et al.'s (17) at a random node on `count` outflow faces, each with a β of its own. */
export function outflowResidual(random: Random, count: number): number {
  const signs = AXES.map(() => (random() < 0.5 ? 1 : -1));
  const local = randomGas(random, signs);
  const { sound, impedance } = local;
  const shares = AXES.map(() => randomRate(random));
  const first = Math.floor(3 * random());
  const open = AXES.slice(0, count).map((offset) => (first + offset) % 3);
  const sides = open.map((axis): Side => ({
    law: { ...lawOf({ kind: "outflow", beta: random() }, 0.5 + random(), sound), subsonic: random() },
    normal: AXES.map((j) => (j === axis ? -signs[axis] : 0)),
    share: shares[axis].slice(),
    demand: randomRate(random),
    divergence: 0,
    steadyTransverse: random(),
  }));
  const rate = sumOf(shares);
  new Junction(local).solve(sides, rate, local.vector());

  // ∂p/∂t + s ρc ∂u_k/∂t, which is -L_φ + T for the whole rate, and -L_φ for the share of the face's own axis.
  const entering = (each: Float64Array, axis: number): number =>
    each[PRESSURE] + signs[axis] * impedance * each[1 + axis];
  // Only a face's own wave can have changed the velocity across it, which tells that wave's new amplitude.
  const predicted = sumOf(shares);
  const residuals = sides.map(({ law, demand, steadyTransverse }, index) => {
    const axis = open[index];
    const change = 2 * signs[axis] * impedance * (rate[1 + axis] - predicted[1 + axis]);
    const transverse = entering(rate, axis) - entering(shares[axis], axis) - change;
    const relaxation = (-law.sigma * sound * law.subsonic * demand[PRESSURE]) / law.length;
    const terms = [entering(rate, axis), relaxation, -law.beta * transverse, law.beta * steadyTransverse];
    return Math.abs(terms.reduce((sum, term) => sum + term)) / Math.hypot(...terms);
  });
  return Math.max(...residuals);
}

/** How far a random inlet's waves are from giving back the changes of ρu and T_t that were imposed: Nicoud's (78). */
export function inletResidual(random: Random): number {
  const local = randomGas(random, [1, 1, 1]);
  const { density, pressure, velocity } = local.state;
  const direction = AXES.map(() => 0.1 + random());
  const normal = direction.map((value) => value / Math.hypot(...direction));
  const [imposed, outgoing, rate] = [randomRate(random), random(), local.vector()];
  inletRate(local, "massFlux", normal, imposed, outgoing, rate);
  const dotted = (vector: readonly number[]): number =>
    vector.reduce((sum, value, j) => sum + value * rate[1 + j], 0);
  const temperature = (pressure / density) * (rate[PRESSURE] / pressure - rate[0] / density);
  const errors = [
    temperature + (dotted(velocity) * (GAMMA - 1)) / GAMMA - imposed[0],
    ...velocity.map((speed, j) => density * rate[1 + j] + speed * rate[0] - imposed[1 + j]),
    dotted(normal) + rate[PRESSURE] / Math.sqrt(GAMMA * pressure * density) - outgoing,
  ];
  return Math.max(...errors.map(Math.abs));
}
