/** Stress, conduction and diffusion, in conservative or expanded form. */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { add, dot, mul, square, sub, type Term } from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "./gas.ts";
import { dilatation, strainRate } from "./kinematics.ts";
import type { Coefficients, Task } from "./parts.ts";
import { inTurn } from "./tasks.ts";

export function sumOfCoefficients(gas: Gas, all: readonly Coefficients[]): Required<Coefficients> {
  const sum = (name: Exclude<keyof Coefficients, "species">): Term =>
    add(...all.map((each) => each[name] ?? 0));
  return {
    shear: sum("shear"),
    bulk: sum("bulk"),
    conductivity: sum("conductivity"),
    mass: sum("mass"),
    stiffness: sum("stiffness"),
    species: gas.scalars.map((_, k) => add(...all.map(({ species }) => species?.[k] ?? 0))),
  };
}

/** τ_ij */
export function viscousStress(gas: Gas): Term[][] {
  const { shear, bulk } = gas.coefficients;
  if (shear === 0 && bulk === 0) return gas.velocity.map(() => gas.velocity.map(() => 0));
  const isotropic = mul(sub(bulk, mul(2 / 3, shear)), dilatation(gas));
  const twice = mul(2, shear);
  return strainRate(gas).map((row, i) =>
    row.map((strain, j) => add(mul(twice, strain), i === j ? isotropic : 0)),
  );
}

function downGradient(gas: Gas, coefficient: Term, field: Float64Array): Term[] {
  const negative = mul(-1, coefficient);
  return coefficient === 0
    ? gas.velocity.map(() => 0)
    : gas.gradientOf(field).map((slope) => mul(negative, slope));
}

/** q_j */
export function heatFlux(gas: Gas): Term[] {
  return downGradient(gas, gas.coefficients.conductivity, gas.temperature);
}

/** What diffusion adds to the flux, by variable and then by Cartesian direction. */
export function diffusiveFlux(gas: Gas): Term[][] {
  const { mass, species } = gas.coefficients;
  const stress = viscousStress(gas);
  return [
    downGradient(gas, mass, gas.density),
    ...stress.map((row) => row.map((term) => mul(-1, term))),
    heatFlux(gas).map((term, j) => sub(term, dot(stress[j], gas.velocity))),
    ...gas.scalars.map((scalar, k) => downGradient(gas, mul(gas.density, species[k]), scalar)),
  ];
}

/** A part -K ∂f/∂ξ of a variable's flux along an axis. */
export interface Aligned {
  variable: number;
  field: Float64Array;
  coefficient: Term;
}

export function alignedParts(gas: Gas, axis: number): Aligned[] {
  const { shear, bulk, conductivity, mass, species } = gas.coefficients;
  const [area, normal] = [gas.mesh.areas[axis], gas.mesh.normals[axis]];
  const metric = dot(area, normal);
  const lengthwise = add(bulk, mul(1 / 3, shear));
  const crosswise = mul(metric, shear);
  const parts: [Float64Array, Term][] = [
    [gas.density, mul(metric, mass)],
    ...gas.velocity.map((field, i): [Float64Array, Term] => [
      field,
      add(crosswise, mul(area[i], normal[i], lengthwise)),
    ]),
    [gas.temperature, mul(metric, conductivity)],
    ...gas.scalars.map((field, k): [Float64Array, Term] => [field, mul(metric, gas.density, species[k])]),
  ];
  return parts
    .map(([field, coefficient], variable) => ({ variable, field, coefficient }))
    .filter(({ coefficient }) => coefficient !== 0);
}

/**
 * Takes (K f_ξ)_ξ as K f_ξξ + K_ξ f_ξ, which damps the shortest wave but is not conservative. The task adds that to
 * the rate. `rest` is what remains of `flux`, the diffusive flux through this axis: the cross derivatives.
 */
export function expandedAlong(gas: Gas, axis: number, flux: readonly Term[]): { task: Task; rest: Term[] } {
  const { dimensions } = gas;
  const energy = dimensions + 1;
  const rest = [...flux];
  const gains: Term[] = flux.map(() => 0);
  const parts = alignedParts(gas, axis);
  // On a uniform mesh the velocities across the axis share a coefficient, which is differentiated once.
  const varying = [...new Set(parts.map(({ coefficient }) => coefficient))].filter(
    (term): term is Term => typeof term !== "number",
  );
  const work = gas.scratch(parts.length + varying.length);
  const changes = work.slice(parts.length);
  const [first, second] = [gas.along[axis], gas.twiceAlong[axis]];
  const sweeps = parts.map(({ variable, field, coefficient }, index) => {
    const curvature = work[index];
    const slope = gas.slopesOf(field)[axis];
    const change = typeof coefficient === "number" ? 0 : changes[varying.indexOf(coefficient)];
    const gain = add(mul(coefficient, curvature), mul(change, slope));
    rest[variable] = add(rest[variable], mul(coefficient, slope));
    gains[variable] = add(gains[variable], gain);
    if (variable > 0 && variable < energy) {
      rest[energy] = add(rest[energy], mul(field, coefficient, slope));
      gains[energy] = add(gains[energy], mul(field, gain), mul(coefficient, square(slope)));
    }
    return () => second.apply(field, curvature);
  });
  const task = inTurn([
    pointwise(...varying.map((coefficient, index) => [changes[index], coefficient] as const)),
    ...changes.map((change) => () => first.apply(change, change)),
    ...sweeps,
    gas.adding(gains),
  ]);
  return { task, rest: dimensions === 1 ? flux.map(() => 0) : rest };
}
