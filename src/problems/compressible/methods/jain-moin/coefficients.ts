/** Jain and Moin's artificial coefficients and their switches, eqs. 3.7-3.10 with r = 1, at the cells. */
import {
  abs,
  add,
  div,
  dot,
  ifPositive,
  mul,
  norm,
  square,
  type Term,
} from "../../../../numerics/pointwise/terms.ts";
import type { Gas } from "../../solver/gas.ts";
import { dilatation, vorticitySquared } from "../../solver/kinematics.ts";
import type { JainMoinConstants } from "./entry.ts";

/** Keeps the switches from 0/0 in a uniform gas. */
const TINY = 1e-16;

export interface Artificial {
  dilatation: Float64Array;
  /** β* */
  bulk: Float64Array;
  /** D* over |u_n| + c, which the faces supply. */
  mixingLength: Float64Array;
  /** D* for the fastest direction. */
  mass: Term;
}

export function artificialOf(gas: Gas, constants: JainMoinConstants): Artificial {
  const { density, velocity } = gas;
  const { spacings } = gas.mesh;
  const { sharpness, signedSum } = constants;
  const overAxes = (field: Float64Array, weights: readonly Term[]): Term => {
    const slopes = gas.slopesOf(field);
    return signedSum ? abs(dot(slopes, weights)) : dot(slopes.map(abs), weights);
  };
  const theta = gas.derive(dilatation(gas));
  const [expansion, rotation] = [square(theta), vorticitySquared(gas)];
  const gradient = gas.gradientOf(density);
  const steepness = dot(gradient, gradient);
  const motion = div(mul(add(expansion, rotation), square(density)), add(dot(velocity, velocity), TINY));
  const massSwitch = constants.massSwitch ? div(steepness, add(steepness, mul(sharpness, motion), TINY)) : 1;
  const bulkSwitch = constants.bulkSwitch
    ? div(expansion, add(expansion, mul(sharpness, rotation), TINY))
    : 1;
  const compression = ifPositive(mul(-1, theta), overAxes(theta, spacings.map(square)), 0);
  const bulk = gas.derive(mul(constants.bulk, density, compression, bulkSwitch));
  const mixingLength = gas.derive(div(mul(constants.mass, overAxes(density, spacings), massSwitch), density));
  const mass = mul(mixingLength, add(norm(velocity), gas.soundSpeed));
  Object.assign(gas.shown, { artificialBulk: bulk, artificialMass: mass, sensor: compression });
  return { dilatation: theta, bulk, mixingLength, mass };
}
