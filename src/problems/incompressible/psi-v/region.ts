/** The nodes at which a flow is unknown, and the velocities that follow from the streamfunction there. */
import { InputError } from "../../../input/errors.ts";
import { PADE } from "../../elliptic/biharmonic/schemes.ts";

/** Nodes times the nodes across. Memory for the banded factors is about 80 bytes for each. */
const MOST_WORK = 161 ** 3;

/** At every node, x fastest. u = ψ_y and v = -ψ_x. */
export interface Fields {
  psi: Float64Array;
  u: Float64Array;
  v: Float64Array;
}

export interface Geometry {
  nx: number;
  ny: number;
  spacing: number;
  /** At the right end ψ and u repeat the column before, and v is 0. */
  outflow?: boolean;
  /** Whether a node lies on or in a body. Like the sides, it keeps the values that it is given. */
  solid?(i: number, j: number): boolean;
}

export function blankFields(size: number): Fields {
  return { psi: new Float64Array(size), u: new Float64Array(size), v: new Float64Array(size) };
}

export function copyFields({ psi, u, v }: Fields, to: Fields = blankFields(psi.length)): Fields {
  to.psi.set(psi);
  to.u.set(u);
  to.v.set(v);
  return to;
}

export class Region {
  readonly nx: number;
  readonly ny: number;
  readonly spacing: number;
  readonly size: number;
  /** The node of each unknown. They run up the columns, which keeps the band narrow in a long channel. */
  readonly free: Int32Array;
  /** For each node, the free node whose ψ and u it has: itself, its neighbour at the outlet, or -1 if they are given. */
  readonly leader: Int32Array;
  private readonly outlet: Int32Array;
  /** The inverse pivots of the Padé rules along x and y. */
  private readonly pivots: Float64Array[];

  constructor({ nx, ny, spacing, outflow, solid }: Geometry) {
    if (nx * ny * ny > MOST_WORK) {
      const limit = `the nodes along times the square of those across may come to ${MOST_WORK.toLocaleString("en-US")}, as on 161 by 161`;
      throw new InputError(
        `A grid of ${nx} by ${ny} is too large for the psi-v method: ${limit}. Use a coarser grid.`,
      );
    }
    this.nx = nx;
    this.ny = ny;
    this.spacing = spacing;
    this.size = nx * ny;
    const free: number[] = [];
    for (let i = 1; i < nx - 1; i++)
      for (let j = 1; j < ny - 1; j++) if (!solid?.(i, j)) free.push(i + j * nx);
    this.free = Int32Array.from(free);
    this.outlet = Int32Array.from({ length: outflow ? ny - 2 : 0 }, (_, row) => (row + 2) * nx - 1);
    this.leader = new Int32Array(this.size).fill(-1);
    for (const node of free) this.leader[node] = node;
    for (const node of this.outlet) this.leader[node] = node - 1;
    this.pivots = [1, nx].map((stride) => {
      const pivots = new Float64Array(this.size);
      for (const node of free) pivots[node] = 1 / (1 - PADE.slope[1] ** 2 * pivots[node - stride]);
      return pivots;
    });
  }

  /** Finds the velocities, and the values at the outlet, from ψ at the free nodes and from what is given. */
  complete({ psi, u, v }: Fields): void {
    const { free, nx, outlet } = this;
    const [alongX, alongY] = this.pivots;
    const [side, weight] = [PADE.slope[1], PADE.value[1] / this.spacing];
    for (const node of outlet) psi[node] = psi[node - 1];
    for (let row = 0; row < free.length; row++) {
      const at = free[row];
      u[at] = (weight * (psi[at + nx] - psi[at - nx]) - side * u[at - nx]) * alongY[at];
      v[at] = (weight * (psi[at - 1] - psi[at + 1]) - side * v[at - 1]) * alongX[at];
    }
    for (let row = free.length - 1; row >= 0; row--) {
      const at = free[row];
      u[at] -= side * alongY[at] * u[at + nx];
      v[at] -= side * alongX[at] * v[at + 1];
    }
    for (const node of outlet) u[node] = u[node - 1];
  }

  /** v_x - u_y, to second order. The method itself never needs it. */
  vorticity({ u, v }: Fields): Float64Array {
    const { nx, ny, spacing } = this;
    const difference = (
      f: Float64Array,
      at: number,
      stride: number,
      index: number,
      count: number,
    ): number => {
      if (index > 0 && index < count - 1) return f[at + stride] - f[at - stride];
      const inward = index === 0 ? stride : -stride;
      return Math.sign(inward) * (4 * f[at + inward] - 3 * f[at] - f[at + 2 * inward]);
    };
    return u.map(
      (_, at) =>
        (difference(v, at, 1, at % nx, nx) - difference(u, at, nx, Math.floor(at / nx), ny)) / (2 * spacing),
    );
  }
}
