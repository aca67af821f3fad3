/** The viscous conditions of Lodato et al.: (22) at an outlet, (35) at a wall, and none at an inlet. */
import { dot, mul, type Term } from "../../../numerics/pointwise/terms.ts";
import { metricAt } from "../solver/faces.ts";
import type { Gas } from "../solver/gas.ts";
import type { Task } from "../solver/parts.ts";
import { viscousStress } from "../solver/viscous.ts";
import type { Patch } from "./patch.ts";

const derived = new WeakMap<Gas, Map<string, Term>>();

/** A term's values at every stage, found once for the two faces of an axis. */
function current(gas: Gas, name: string, term: Term): Term {
  if (typeof term === "number") return term;
  const known = derived.get(gas) ?? new Map<string, Term>();
  derived.set(gas, known.set(name, known.get(name) ?? gas.derive(term)));
  return known.get(name) ?? term;
}

/** τ_nj ∂u_j/∂n: the heat that the stress across a face makes. */
function dissipationAcross(gas: Gas, axis: number): Term {
  if (gas.coefficients.shear === 0 && gas.coefficients.bulk === 0) return 0;
  const traction = viscousStress(gas).map((row) => dot(row, gas.mesh.normals[axis]));
  const slopes = gas.velocity.map((field) => gas.slopesOf(field)[axis]);
  return current(gas, `dissipation ${axis}`, dot(traction, slopes));
}

/** The shear stress, the heat flux and the scalars' fluxes do not vary across the face. The normal stress may. */
function outletConditions(gas: Gas, { face: { axis }, sites }: Patch): Task {
  const { rate, velocity, dimensions } = gas;
  const dissipation = dissipationAcross(gas, axis);
  const share = gas.diffusion[axis];
  return () => {
    for (const { node, normal } of sites) {
      let force = 0;
      for (let j = 0; j < dimensions; j++) force += share[1 + j][node] * normal[j];
      for (let k = 0; k < rate.length; k++) rate[k][node] -= share[k][node];
      for (let j = 0; j < dimensions; j++) {
        rate[1 + j][node] += force * normal[j];
        rate[dimensions + 1][node] += force * normal[j] * velocity[j][node];
      }
      rate[dimensions + 1][node] += metricAt(dissipation, node);
    }
  };
}

/** Sets a field's slope across the face so that its gradient has no normal part. */
function insulate(gas: Gas, { face: { axis }, sites }: Patch, field: Float64Array): void {
  const slopes = gas.slopesOf(field);
  const skews = sites.map(({ node, normal }) => {
    const along = gas.mesh.normals.map((row) =>
      row.reduce<number>((sum, metric, j) => sum + metricAt(metric, node) * normal[j], 0),
    );
    return along.map((value, other) => (other === axis ? 0 : value / along[axis]));
  });
  gas.onStage(() => {
    for (let index = 0; index < sites.length; index++) {
      const { node } = sites[index];
      let slope = 0;
      for (let other = 0; other < slopes.length; other++) slope -= skews[index][other] * slopes[other][node];
      slopes[axis][node] = slope;
    }
  });
}

/** Nothing diffuses through the wall. Its own nodes take the half cell's balance, which any viscous form can share. */
function wallConditions(gas: Gas, patch: Patch): Task {
  const { rate, velocity, dimensions, coefficients, mesh } = gas;
  const { axis, inward } = patch.face;
  const isAdiabatic = patch.spec.temperature === undefined;
  const diffusing = [
    ...velocity.map((field) => ({ field, term: coefficients.shear, sealed: false })),
    { field: gas.temperature, term: coefficients.conductivity, sealed: isAdiabatic },
    ...gas.scalars.map((field, k) => ({
      field,
      term: mul(gas.density, coefficients.species[k]),
      sealed: true,
    })),
  ]
    .map((part, index) => ({ ...part, variable: index + 1 }))
    .filter(({ term }) => term !== 0)
    .map((part) => ({ ...part, term: current(gas, `of ${Math.max(part.variable, dimensions)}`, part.term) }));
  for (const { field, sealed } of diffusing) if (sealed) insulate(gas, patch, field);
  const dissipation = dissipationAcross(gas, axis);
  const closeness = gas.fixed(dot(mesh.normals[axis], mesh.normals[axis]));
  const share = gas.diffusion[axis];
  return () => {
    for (const { node } of patch.sites) {
      for (let k = 0; k < rate.length; k++) rate[k][node] -= share[k][node];
      rate[dimensions + 1][node] += metricAt(dissipation, node);
      for (const { field, term, variable, sealed } of diffusing) {
        const coefficient = metricAt(term, node) + metricAt(term, node + inward);
        const slope = sealed ? Math.sign(inward) * gas.slopesOf(field)[axis][node] : 0;
        const gain = coefficient * metricAt(closeness, node) * (field[node + inward] - field[node] - slope);
        rate[variable][node] += gain;
        if (variable <= dimensions) rate[dimensions + 1][node] += gain * field[node];
      }
    }
  };
}

export function viscousConditions(gas: Gas, patch: Patch): Task {
  const { role } = patch.law;
  if (role === "inlet" || gas.diffusion[patch.face.axis].length === 0) return () => {};
  return role === "wall" ? wallConditions(gas, patch) : outletConditions(gas, patch);
}
