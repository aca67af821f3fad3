/**
 * Kinetic flux splitting (Chou and Baganoff): the flux carried by the molecules that fly each way. With a Maxwellian
 * it splits the Euler flux; the Chapman-Enskog correction to that splits the viscous flux.
 */
import { erf } from "../../../numerics/expression/functions.ts";
import { COMPONENTS, type GasLine } from "./line.ts";

const TERMS = 8;
const PER_UNIT = 32;
/** Beyond this speed ratio no molecule flies upstream, to round-off. */
const REACH = 6;

/** Taylor series of erf about evenly spaced points. Its derivatives are Hermite polynomials times a Gaussian. */
const series = new Float64Array((REACH * PER_UNIT + 1) * TERMS);
for (let knot = 0; knot <= REACH * PER_UNIT; knot++) {
  const x = knot / PER_UNIT;
  let [before, derivative, factorial] = [0, (2 / Math.sqrt(Math.PI)) * Math.exp(-x * x), 1];
  series[knot * TERMS] = erf(x);
  for (let power = 1; power < TERMS; power++) {
    factorial *= power;
    series[knot * TERMS + power] = derivative / factorial;
    [before, derivative] = [derivative, -2 * x * derivative - 2 * (power - 1) * before];
  }
}

const found = new Float64Array(2);

/** Leaves erf(S) and exp(-S²)/√π in `found`. One Horner sweep gives both, for less than `Math.exp` costs. */
function lookUp(ratio: number): void {
  const size = Math.abs(ratio);
  let value = 1;
  let slope = 0;
  if (size < REACH) {
    const knot = (size * PER_UNIT + 0.5) | 0;
    const offset = size - knot / PER_UNIT;
    value = series[knot * TERMS + TERMS - 1];
    for (let power = TERMS - 2; power >= 0; power--) {
      slope = slope * offset + value;
      value = value * offset + series[knot * TERMS + power];
    }
  }
  found[0] = ratio < 0 ? -value : value;
  found[1] = slope / 2;
}

export function kinetic(line: GasLine, forward: Float64Array, backward: Float64Array): void {
  const { gamma, density, pressure, u, v, w, nx, ny, nz, area } = line;
  const heat = gamma / (gamma - 1);
  for (let point = 0, at = 0; point < line.points; point++, at += COMPONENTS) {
    const normal = u[point] * nx[point] + v[point] * ny[point] + w[point] * nz[point];
    const theta = pressure[point] / density[point];
    const thermal = Math.sqrt(2 * theta);
    lookUp(normal / thermal);
    const half = area[point] / 2;
    const enthalpy = heat * theta + (u[point] * u[point] + v[point] * v[point] + w[point] * w[point]) / 2;
    const effusion = half * density[point] * thermal * found[1];
    for (let way = 0; way < 2; way++) {
      const flux = way === 0 ? forward : backward;
      const sign = 1 - 2 * way;
      const share = half * (1 + sign * found[0]);
      const mass = share * density[point] * normal + sign * effusion;
      const push = share * pressure[point];
      flux[at] = mass;
      flux[at + 1] = mass * u[point] + push * nx[point];
      flux[at + 2] = mass * v[point] + push * ny[point];
      flux[at + 3] = mass * w[point] + push * nz[point];
      flux[at + 4] = mass * enthalpy - (sign * effusion * theta) / 2;
    }
  }
}

/** What viscosity and conduction carry across a line's faces. Vectors have three components, point after point. */
export interface LineStresses {
  /** The viscous stress times the unit normal. */
  readonly traction: Float64Array;
  readonly heatFlux: Float64Array;
  /** The share of the heat flux that is translational energy: 15 R Pr/(4 c_p). */
  readonly translational: Float64Array;
}

/** Adds the viscous flux to the two parts that `kinetic` wrote. */
export function addKineticViscous(
  line: GasLine,
  { traction, heatFlux, translational }: LineStresses,
  forward: Float64Array,
  backward: Float64Array,
): void {
  const { gamma, density, pressure, u, v, w, nx, ny, nz, area } = line;
  const internal = (5 - 3 * gamma) / (2 * (gamma - 1));
  for (let point = 0, at = 0; point < line.points; point++, at += COMPONENTS) {
    const x = 3 * point;
    const y = x + 1;
    const z = x + 2;
    const normal = u[point] * nx[point] + v[point] * ny[point] + w[point] * nz[point];
    const stress = traction[x] * nx[point] + traction[y] * ny[point] + traction[z] * nz[point];
    const heat = heatFlux[x] * nx[point] + heatFlux[y] * ny[point] + heatFlux[z] * nz[point];
    const theta = pressure[point] / density[point];
    const thermal = Math.sqrt(2 * theta);
    lookUp(normal / thermal);
    const squared = u[point] * u[point] + v[point] * v[point] + w[point] * w[point];
    const drift = (0.2 * translational[point]) / thermal;
    const work = traction[x] * u[point] + traction[y] * v[point] + traction[z] * w[point];
    const carried = heatFlux[x] * u[point] + heatFlux[y] * v[point] + heatFlux[z] * w[point];
    // p X of Chou and Baganoff, which corrects the number of molecules that cross.
    const skew = (2 * drift * heat * normal) / thermal + stress / 2;
    for (let way = 0; way < 2; way++) {
      const flux = way === 0 ? forward : backward;
      const sign = 1 - 2 * way;
      const share = (area[point] * (1 + sign * found[0])) / 2;
      const gaussian = sign * area[point] * found[1];
      const mass = (-gaussian * skew) / thermal;
      const pull = gaussian * drift;
      const push = pull * heat - mass * normal;
      flux[at] += mass;
      flux[at + 1] += mass * u[point] - share * traction[x] + pull * heatFlux[x] + push * nx[point];
      flux[at + 2] += mass * v[point] - share * traction[y] + pull * heatFlux[y] + push * ny[point];
      flux[at + 3] += mass * w[point] - share * traction[z] + pull * heatFlux[z] + push * nz[point];
      flux[at + 4] +=
        share * (heat - work) +
        pull * (carried - heat * normal) +
        mass * ((internal + 1) * theta + (squared - normal * normal) / 2) -
        (gaussian * thermal * stress) / 2;
    }
  }
}
