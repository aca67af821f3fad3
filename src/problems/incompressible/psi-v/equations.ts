/**
 * Sections 4 and 5 of Gupta's review. With Ax and Dg the sums over the axis and diagonal neighbours,
 *
 *   R = 28ψ - 8 Ax(ψ) + Dg(ψ) + 3h (u_N - u_S - v_E + v_W) - (Re h²/2) (v Ax(u) - u Ax(v))
 *
 * is h⁴/2 times ∇⁴ψ - Re (v ∇²u - u ∇²v). The review prints Re h²/4, which gives the flow at half the Reynolds number.
 */
import { BandMatrix } from "../../../numerics/band.ts";
import { SCHEMES } from "../../elliptic/biharmonic/schemes.ts";
import type { Fields, Region } from "./region.ts";

const { value: VALUE, slope: SLOPE, source: SOURCE } = SCHEMES.second[2];

/** The operator R - inertia (Ax(ψ) - 4ψ). A time step has inertia Re h²/Δt, and a steady flow none. */
export interface Balance {
  reynolds: number;
  inertia: number;
}

function around(field: Float64Array, at: number, nx: number): number {
  return field[at - 1] + field[at + 1] + field[at - nx] + field[at + nx];
}

function linearPart(
  { free, nx, spacing }: Region,
  inertia: number,
  { psi, u, v }: Fields,
  out: Float64Array,
): void {
  const [centre, face, corner, slope] = [
    VALUE[0] + 4 * inertia,
    VALUE[1] - inertia,
    VALUE[2],
    SLOPE[1] * spacing,
  ];
  for (let row = 0; row < free.length; row++) {
    const at = free[row];
    const corners = psi[at - nx - 1] + psi[at - nx + 1] + psi[at + nx - 1] + psi[at + nx + 1];
    const slopes = u[at + nx] - u[at - nx] - v[at + 1] + v[at - 1];
    out[row] = centre * psi[at] + face * around(psi, at, nx) + corner * corners + slope * slopes;
  }
}

function convectiveWeight({ spacing }: Region, reynolds: number): number {
  return -SOURCE[0] * reynolds * spacing ** 2;
}

function addConvection(
  region: Region,
  reynolds: number,
  carrier: Fields,
  carried: Fields,
  out: Float64Array,
): void {
  const { free, nx } = region;
  const weight = convectiveWeight(region, reynolds);
  for (let row = 0; row < free.length; row++) {
    const at = free[row];
    out[row] +=
      weight * (carrier.v[at] * around(carried.u, at, nx) - carrier.u[at] * around(carried.v, at, nx));
  }
}

/** One entry for each free node. */
export function evaluate(
  region: Region,
  { reynolds, inertia }: Balance,
  flow: Fields,
  out: Float64Array,
): void {
  linearPart(region, inertia, flow, out);
  addConvection(region, reynolds, flow, flow, out);
}

/** The exact derivative of `evaluate` at `flow`, in the direction `change`. */
export function differentiate(
  region: Region,
  balance: Balance,
  flow: Fields,
  change: Fields,
  out: Float64Array,
): void {
  linearPart(region, balance.inertia, change, out);
  addConvection(region, balance.reynolds, flow, change, out);
  addConvection(region, balance.reynolds, change, flow, out);
}

/**
 * The Jacobian of the classical 13-point scheme, whose velocities are central differences. It is banded in ψ alone,
 * and each of its terms is within a factor of 3 of the compact one at every wavenumber, so it preconditions well on any grid.
 */
export function wideJacobian(
  region: Region,
  { reynolds, inertia }: Balance,
  { u, v }: Pick<Fields, "u" | "v">,
): BandMatrix {
  const { free, leader, nx, ny, spacing } = region;
  const matrix = new BandMatrix(free.length, 2 * (ny - 2), 2 * (ny - 2));
  const columnOf = new Int32Array(region.size);
  free.forEach((node, row) => (columnOf[node] = row));
  const central = convectiveWeight(region, reynolds) / (2 * spacing);
  const faces = [1, -1, nx, -nx];
  const corners = [nx + 1, nx - 1, 1 - nx, -1 - nx];
  free.forEach((at, row) => {
    const addPsi = (node: number, weight: number): void => {
      if (leader[node] >= 0) matrix.add(row, columnOf[leader[node]], weight);
    };
    const addVelocity = (node: number, ofU: number, ofV: number): void => {
      if (leader[node] < 0) return;
      addPsi(node + nx, central * ofU);
      addPsi(node - nx, -central * ofU);
      if (leader[node] !== node) return;
      addPsi(node - 1, central * ofV);
      addPsi(node + 1, -central * ofV);
    };
    addPsi(at, 20 * SOURCE[0] + 4 * inertia);
    addVelocity(at, -around(v, at, nx), around(u, at, nx));
    for (const corner of corners) addPsi(at + corner, 2 * SOURCE[0]);
    for (const face of faces) {
      const next = at + face;
      addPsi(next, -8 * SOURCE[0] - inertia);
      // Beyond a boundary lies the mirror image of this node.
      addPsi(leader[next] === next ? next + face : at, SOURCE[0]);
      addVelocity(next, v[at], -u[at]);
    }
  });
  return matrix;
}
