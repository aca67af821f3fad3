/** The physics-based shock capturing of Fernandez, Nguyen and Peraire, eqs. 17-19, on compact differences. */
import { InputError } from "../../../../input/errors.ts";
import type { ValuesOf } from "../../../../input/options.ts";
import { pointwise } from "../../../../numerics/pointwise/loop.ts";
import { add, div, mul, norm, type Term } from "../../../../numerics/pointwise/terms.ts";
import { resolveScheme } from "../../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../../time/catalogue.ts";
import { slipWall } from "../../solver/boundaries.ts";
import { facesOf } from "../../solver/faces.ts";
import type { Gas } from "../../solver/gas.ts";
import type { Coefficients, GasCase, Method, Task } from "../../solver/parts.ts";
import { gaussianFilter } from "../../solver/stencils.ts";
import type { fernandezConstants } from "./entry.ts";
import {
  artificialPrandtl,
  GRADIENT_CAP,
  GRADIENT_THRESHOLD,
  hardLimit,
  SHOCK_THRESHOLD,
  shockCap,
  smoothLimit,
} from "./limiter.ts";
import { sensorsOf, type Feature } from "./sensors.ts";

type Constants = ValuesOf<typeof fernandezConstants>;

function limiting(
  limiter: Constants["limiter"],
  raw: Float64Array,
  out: Float64Array,
  threshold: number,
  cap: number,
): Task {
  if (limiter === "hard") {
    return () => {
      for (let node = 0; node < out.length; node++) out[node] = hardLimit(raw[node], threshold, cap);
    };
  }
  return () => {
    for (let node = 0; node < out.length; node++)
      out[node] = Math.max(0, smoothLimit(raw[node], threshold, cap));
  };
}

function prandtlOf(
  gas: Gas,
  { prandtl, prandtlMach, referenceMach }: Constants,
  schedule: (task: Task) => void,
): Term {
  if (prandtlMach === "none") return prandtl;
  if (prandtlMach === "reference") return artificialPrandtl(referenceMach, prandtl);
  const field = gas.field();
  schedule(pointwise([field, div(norm(gas.velocity), gas.soundSpeed)]));
  schedule(() => {
    for (let node = 0; node < field.length; node++) field[node] = artificialPrandtl(field[node], prandtl);
  });
  return field;
}

/** 0 on a slip wall and beside it, and 1 elsewhere. */
function awayFromSlipWalls(gas: Gas): Term {
  const mask = gas.field().fill(1);
  for (const { condition, nodes, inward } of facesOf(gas)) {
    if (condition === slipWall) for (const node of nodes) mask[node] = mask[node + inward] = 0;
  }
  return mask;
}

function diffusivity(gas: Gas, constants: Constants): Coefficients {
  const { gamma, heatCapacity } = gas.equationOfState;
  const schedule = (task: Task): void => (constants.frozen ? gas.onStep(task) : gas.onStage(task));
  const { find, raw, lengths, speed } = sensorsOf(gas, constants.resolution);
  schedule(find);
  Object.assign(gas.shown, {
    sensor: raw.shock,
    shockSensor: raw.shock,
    thermalSensor: raw.thermal,
    shearSensor: raw.shear,
  });

  const viscosity = (feature: Feature, constant: number): Term => {
    if (constant === 0) return 0;
    const limited = gas.field();
    const [threshold, cap] =
      feature === "shock" ? [SHOCK_THRESHOLD, shockCap(gamma)] : [GRADIENT_THRESHOLD, GRADIENT_CAP];
    schedule(limiting(constants.limiter, raw[feature], limited, threshold, cap));
    return mul(constant, gas.density, lengths[feature], speed, limited);
  };
  const gaussian = gaussianFilter(gas);
  const mask = constants.atSlipWalls ? 1 : awayFromSlipWalls(gas);
  const smoothed = (term: Term): Term => {
    if (term === 0) return 0;
    const field = gas.field();
    schedule(pointwise([field, term]));
    schedule(() => gaussian(field));
    return mul(mask, field);
  };
  const bulk = viscosity("shock", constants.bulk);
  const inShocks = div(bulk, prandtlOf(gas, constants, schedule));
  return {
    bulk: smoothed(bulk),
    conductivity: smoothed(
      mul(gamma * heatCapacity, add(inShocks, viscosity("thermal", constants.conductivity))),
    ),
    shear: gas.dimensions === 1 ? 0 : smoothed(viscosity("shear", constants.shear)),
  };
}

export function build(constants: Constants, { equationOfState }: GasCase): Method {
  if (equationOfState.leastPressure !== 0) {
    throw new InputError(
      "Fernandez's sensors are scaled by the stagnation state of a perfect gas, and this is none. Choose kawai-lele.",
    );
  }
  return {
    scheme: resolveScheme("lele6"),
    integrator: resolveIntegrator("rk4"),
    diffusivity: (gas) => diffusivity(gas, constants),
    filter: constants.filter,
    step: { diffusion: 0.5 },
    remedy: "Raise the resolution factor m, smooth the start, or try weno5.",
  };
}
