/** What Ghaisas et al., eqs. 2.1-2.5, add to the equations of a gas. In axisymmetry y is the radius. */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { add, div, dot, mul, sub, type Term } from "../../../numerics/pointwise/terms.ts";
import { inviscidFlux } from "../../compressible/solver/central-flux.ts";
import type { Gas } from "../../compressible/solver/gas.ts";
import { dilatation } from "../../compressible/solver/kinematics.ts";
import type { Task } from "../../compressible/solver/parts.ts";
import { diffusiveFlux } from "../../compressible/solver/viscous.ts";
import type { ArtificialConstants } from "../options.ts";
import { diffusedFraction } from "./artificial.ts";
import { energyDensities } from "./equilibrium.ts";
import type { Medium } from "./medium.ts";
import { determinant, returned, type Tensor } from "./tensor.ts";

/** |g| relaxes to the compression over this many steps. */
const RELAXATION_STEPS = 6;

export interface Model {
  medium: Medium;
  artificial: ArtificialConstants;
  axisymmetric: boolean;
}

const curvatures = new WeakMap<Gas, Term>();

/** 1/r, held once among the gas's fields so that its loops take the SIMD path. */
function curvatureOf(gas: Gas): Term {
  const curvature = curvatures.get(gas) ?? gas.fixed(div(1, gas.mesh.positions[1]));
  curvatures.set(gas, curvature);
  return curvature;
}

/** v/r */
export function hoopStrain(gas: Gas, { axisymmetric }: Model): Term {
  return axisymmetric ? mul(gas.velocity[1], curvatureOf(gas)) : 0;
}

/** β - 2μ/3 */
function secondViscosity({ coefficients: { bulk, shear } }: Gas): Term {
  return sub(bulk, mul(2 / 3, shear));
}

/**
 * J_m by direction and material. The paper's exchange equal masses, which stirs an interface between unequal densities.
 * Those that exchange equal volumes leave it at rest.
 */
function materialFluxes(gas: Gas, { medium, artificial }: Model): Term[][] {
  const diffusivity = gas.shown.artificialSpecies;
  if (diffusivity === 0) return gas.velocity.map(() => [0, 0]);
  const [first, second] =
    artificial.diffuses === "mass" ? [gas.density, gas.density] : medium.fieldsOf(gas).densities;
  return gas.gradientOf(diffusedFraction(gas, medium, artificial)).map((slope) => {
    const flow = mul(diffusivity, slope);
    return [mul(-1, first, flow), mul(second, flow)];
  });
}

/** By variable and then by direction. */
export function solidFluxes(gas: Gas, model: Model): Term[][] {
  const { medium } = model;
  const { velocity, pressure } = gas;
  const { deviator, densities, elasticEnergy } = medium.fieldsOf(gas);
  const hoop = mul(secondViscosity(gas), hoopStrain(gas, model));
  const stress = [
    [add(deviator.xx, hoop), deviator.xy],
    [deviator.xy, add(deviator.yy, hoop)],
  ];
  const diffusion = materialFluxes(gas, model);
  const mass = diffusion.map((parts) => (model.artificial.diffuses === "mass" ? 0 : add(...parts)));
  const enthalpies = energyDensities(medium.pair, pressure).map((held, m) =>
    div(add(held, pressure), densities[m]),
  );
  const carried = add(mul(0.5, dot(velocity, velocity)), elasticEnergy);
  const tensors = medium.carriersOf(gas).flatMap(({ g }) => {
    const [top, bottom] = [dot(velocity, [g.xx, g.xy]), dot(velocity, [g.yx, g.yy])];
    const fluxes = { xx: [top, 0], xy: [0, top], yx: [bottom, 0], yy: [0, bottom], zz: [0, 0] };
    return medium.components.map((component) => fluxes[component].slice(0, gas.dimensions));
  });
  return [
    mass,
    ...velocity.map((speed, i) => mass.map((flow, j) => sub(mul(speed, flow), stress[i][j]))),
    diffusion.map((parts, j) =>
      sub(add(dot(parts, enthalpies), mul(carried, mass[j])), dot(velocity, stress[j])),
    ),
    diffusion.map(([first]) => first),
    ...tensors,
  ];
}

/** The terms of g's equation that are no divergence: u_k (∂g_ik/∂x_j - ∂g_ij/∂x_k), and the pull towards ρ/ρ₀. */
export function tensorSources(gas: Gas, model: Model): Task {
  const { medium } = model;
  const [u, v = 0] = gas.velocity;
  const pull = gas.field();
  const slope = (term: Term, axis: number): Term => {
    if (!(term instanceof Float64Array) || axis >= gas.dimensions) return 0;
    const field = gas.field();
    gas.onStage(() => gas.along[axis].accumulate(term, field, 1 / gas.mesh.steps[axis], 0));
    return field;
  };
  const gains = medium.carriersOf(gas).flatMap(({ g, compression }) => {
    const [top, bottom] = [sub(slope(g.xy, 0), slope(g.xx, 1)), sub(slope(g.yy, 0), slope(g.yx, 1))];
    const transport: Tensor = {
      xx: mul(v, top),
      xy: mul(-1, u, top),
      yx: mul(v, bottom),
      yy: mul(-1, u, bottom),
      zz: mul(-1, add(mul(u, slope(g.zz, 0)), mul(v, slope(g.zz, 1)), mul(g.zz, hoopStrain(gas, model)))),
    };
    const growth = mul(pull, sub(div(compression, determinant(g)), 1));
    return medium.components.map((component) => add(transport[component], mul(growth, g[component])));
  });
  const addGains = gas.adding([...gas.conserved.slice(gains.length).map(() => 0), ...gains]);
  return () => {
    pull.fill(1 / (RELAXATION_STEPS * gas.dt));
    addGains();
  };
}

/** A radial flux F loses F/r by spreading, and the hoop stress pulls inward. No node may lie on the axis. */
export function spreading(gas: Gas, model: Model): Task {
  const { steps } = gas.mesh;
  const hoop = hoopStrain(gas, model);
  const hoopStress = add(
    sub(model.medium.fieldsOf(gas).deviator.zz, gas.pressure),
    mul(2, gas.coefficients.shear, hoop),
    mul(secondViscosity(gas), add(dilatation(gas), hoop)),
  );
  const [diffusive, solid] = [diffusiveFlux(gas), solidFluxes(gas, model)];
  const loss = mul(-1, curvatureOf(gas));
  // The five conservation laws come before the tensors.
  const laws = inviscidFlux(gas, 1).slice(0, 5);
  return gas.adding(
    laws.map((flux, k) =>
      mul(loss, add(mul(steps[1], flux), diffusive[k][1], solid[k][1], k === 2 ? hoopStress : 0)),
    ),
  );
}

/** The total energy is left alone, so the elastic energy that is lost becomes heat. */
export function plasticReturn(gas: Gas, { medium }: Model): Task {
  const assignments = medium.carriersOf(gas).flatMap(({ g, yieldOverModulus }) => {
    const inside = returned(g, yieldOverModulus);
    return medium.components.flatMap((component) => {
      const field = g[component];
      return field instanceof Float64Array ? [[field, inside[component]] as const] : [];
    });
  });
  return pointwise(...assignments);
}
