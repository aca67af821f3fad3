/** Fiorina and Lele's nonlinear viscosity and diffusivity: eqs. 6-13 on a line, and eqs. 21-28 otherwise. */
import { InputError } from "../../../../input/errors.ts";
import type { ValuesOf } from "../../../../input/options.ts";
import { pointwise } from "../../../../numerics/pointwise/loop.ts";
import {
  abs,
  add,
  div,
  dot,
  mul,
  norm,
  power,
  sub,
  type Term,
} from "../../../../numerics/pointwise/terms.ts";
import { filters } from "../../../../schemes/catalogue/filters.ts";
import { resolveScheme } from "../../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../../time/catalogue.ts";
import { differentiated } from "../../solver/central-flux.ts";
import type { Gas } from "../../solver/gas.ts";
import { strainRate } from "../../solver/kinematics.ts";
import { laplacian } from "../../solver/laplacian.ts";
import { meanSpacing } from "../../solver/mean-spacing.ts";
import type { Coefficients, GasCase, Method, Task } from "../../solver/parts.ts";
import { fourthDerivatives, gaussianFilter, stencilOperators } from "../../solver/stencils.ts";
import type { fiorinaLeleConstants } from "./entry.ts";

type Constants = ValuesOf<typeof fiorinaLeleConstants>;

/** Gives Δ⁶ G[|∇⁴f|] of a gradient f. On a line f keeps its sign, which makes that a fifth derivative. */
function roughnessOf(gas: Gas, sensor: Constants["sensor"]): (gradient: Term[]) => Term {
  const scale = gas.fixed(power(meanSpacing(gas), 6));
  const gaussian = gaussianFilter(gas);
  const work = gas.fields(sensor === "e4" ? gas.dimensions : 1);
  const fourthDerivative = (field: Float64Array): Term => {
    if (sensor === "twice") {
      gas.onStage(laplacian(gas, field, work[0]));
      gas.onStage(laplacian(gas, work[0], field));
      return field;
    }
    fourthDerivatives(gas, "e4").forEach((operator, axis) =>
      gas.onStage(() => operator.apply(field, work[axis])),
    );
    return dot(
      work,
      gas.mesh.normals.map((normal) => gas.fixed(power(dot(normal, normal), 2))),
    );
  };
  return (gradient) => {
    const field = gas.field();
    gas.onStage(pointwise([field, gas.dimensions === 1 ? gradient[0] : norm(gradient)]));
    gas.onStage(pointwise([field, abs(fourthDerivative(field))]));
    gas.onStage(() => gaussian(field));
    return mul(scale, field);
  };
}

/** s/c_p */
function entropyOf(gas: Gas): Float64Array {
  const { density, pressure } = gas;
  const exponent = 1 / gas.equationOfState.gamma;
  const entropy = gas.field();
  gas.onStage(() => {
    for (let node = 0; node < entropy.length; node++)
      entropy[node] = exponent * Math.log(pressure[node]) - Math.log(density[node]);
  });
  return entropy;
}

function diffusivity(gas: Gas, { variant, sensor, bulk, shear, mass, species }: Constants): Coefficients {
  const roughness = roughnessOf(gas, sensor);
  const shearShare = gas.dimensions === 1 ? 0 : shear;
  const massShare = variant === "nvi" ? 0 : mass;
  const speciesShares = (gas.case.scalars ?? []).map(({ bare }) => (bare ? 0 : species));
  const eta = bulk + shearShare === 0 ? 0 : mul(gas.density, roughness(strainRate(gas).flat()));
  const diffuses = [massShare, ...speciesShares].some((share) => share > 0);
  const zeta = diffuses ? mul(gas.soundSpeed, roughness(gas.gradientOf(entropyOf(gas)))) : 0;
  Object.assign(gas.shown, { sensor: eta, entropySensor: zeta });
  return {
    bulk: mul(bulk, eta),
    shear: mul(shearShare, eta),
    mass: mul(massShare, zeta),
    species: speciesShares.map((share) => mul(share, zeta)),
  };
}

/** What the artificial flux of mass carries with it: all but the thermal energy, which keeps the pressure uniform. */
function carriedByMass(gas: Gas): Task {
  const { velocity, mesh } = gas;
  const chemical = gas.equationOfState.ideal
    ? 0
    : sub(gas.energy, mul(gas.equationOfState.heatCapacity, gas.temperature));
  const scalars = gas.scalars.map((scalar, k) => (gas.case.scalars?.[k].bare ? 0 : scalar));
  const carried = [0, ...velocity, add(mul(0.5, dot(velocity, velocity)), chemical), ...scalars];
  const fluxes = mesh.areas.map((area) => {
    const mass = mul(-1, gas.coefficients.mass, dot(area, gas.gradientOf(gas.density)));
    return carried.map((perMass) => mul(perMass, mass));
  });
  const subtract = differentiated(gas, fluxes);
  const gains = gas.fields(carried.length);
  const addGains = gas.adding(gains.map((gain) => div(gain, mesh.jacobian)));
  return () => {
    for (const gain of gains) gain.fill(0);
    for (let axis = 0; axis < gas.dimensions; axis++) subtract(axis, gains);
    addGains();
  };
}

/** A filter of the catalogue that leaves alone the nodes at which it does not fit. */
function interiorFilter(id: string, alpha: number): Method["filter"] {
  const rows = filters
    .filter((entry) => entry.id === id)
    .flatMap(({ interior, reach }) => [
      `alpha_f = ${alpha}`,
      interior,
      ...Array.from({ length: reach }, (_, distance) => `left ${distance}: g[0] = f[0]`),
    ]);
  return (gas) => {
    const sweeps = stencilOperators(gas, "the filter", rows.join("\n"));
    return (field) => {
      for (const sweep of sweeps) sweep.apply(field, field);
    };
  };
}

export function build(constants: Constants, { nodes, equationOfState }: GasCase): Method {
  if (equationOfState.leastPressure !== 0) {
    throw new InputError(
      "Fiorina and Lele's sensor is the entropy of a perfect gas, and this is none. Choose kawai-lele.",
    );
  }
  const onLine = nodes.length === 1;
  const pentadiagonal = constants.filter === "auto" ? onLine : constants.filter === "pentadiagonal";
  return {
    scheme: resolveScheme(onLine ? "lele10" : "lele6"),
    integrator: resolveIntegrator("rk4"),
    diffusivity: (gas) => diffusivity(gas, constants),
    sources: constants.consistent ? [carriedByMass] : [],
    filter: constants.filter === "none" ? undefined : interiorFilter(pentadiagonal ? "lele8" : "f8", 0.495),
    remedy: `${pentadiagonal ? "Choose the tridiagonal filter, smooth" : "Smooth"} the start, lower the CFL number, or try weno5.`,
  };
}
