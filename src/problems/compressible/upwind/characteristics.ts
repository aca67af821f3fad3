/** The eigenvectors of the Euler flux in any direction, applied without forming them. */
import type { GasLine } from "./line.ts";

/**
 * The five waves at one state, in the order: slow sound, entropy, two shears, fast sound. The shears lie along two
 * tangents; in a plane flow the second is the z axis.
 */
export class Characteristics {
  private u: number = 0.5;
  private v: number = 0.5;
  private w: number = 0.5;
  private nx: number = 0.5;
  private ny: number = 0.5;
  private nz: number = 0.5;
  private tx: number = 0.5;
  private ty: number = 0.5;
  private sx: number = 0.5;
  private sy: number = 0.5;
  private sz: number = 0.5;
  private kinetic: number = 0.5;
  private enthalpy: number = 0.5;
  private sound: number = 0.5;
  private slowness: number = 0.5;
  /** (γ - 1)/c². */
  private stiffness: number = 0.5;

  /**
   * Takes Roe's average of two points of a line, or the state of one point if they are the same. The direction is the
   * mean of theirs, or that of the point `facing`.
   */
  between(line: GasLine, left: number, right: number, facing: number = -1): void {
    const { gamma, density, pressure, u, v, w, nx, ny, nz } = line;
    const rootLeft = Math.sqrt(density[left]);
    const rootRight = Math.sqrt(density[right]);
    const inverse = 1 / (rootLeft + rootRight);
    const a = rootLeft * inverse;
    const b = rootRight * inverse;
    this.u = a * u[left] + b * u[right];
    this.v = a * v[left] + b * v[right];
    this.w = a * w[left] + b * w[right];
    const du = u[right] - u[left];
    const dv = v[right] - v[left];
    const dw = w[right] - w[left];
    // This form of (γ - 1)(H - V²/2) cannot cancel to a negative number.
    const squared =
      gamma * inverse * (pressure[left] / rootLeft + pressure[right] / rootRight) +
      ((gamma - 1) * (a * b) * (du * du + dv * dv + dw * dw)) / 2;
    this.sound = Math.sqrt(squared);
    this.slowness = 1 / this.sound;
    this.stiffness = (gamma - 1) * this.slowness * this.slowness;
    this.kinetic = (this.u * this.u + this.v * this.v + this.w * this.w) / 2;
    this.enthalpy = squared / (gamma - 1) + this.kinetic;
    const x = facing < 0 ? nx[left] + nx[right] : nx[facing];
    const y = facing < 0 ? ny[left] + ny[right] : ny[facing];
    const z = facing < 0 ? nz[left] + nz[right] : nz[facing];
    const scale = 1 / Math.sqrt(x * x + y * y + z * z);
    this.nx = x * scale;
    this.ny = y * scale;
    this.nz = z * scale;
    const level = z === 0 ? 1 : Math.sqrt(x * x + y * y) * scale;
    this.tx = level > 1e-100 ? -this.ny / level : 1;
    this.ty = level > 1e-100 ? this.nx / level : 0;
    this.sx = -this.nz * this.ty;
    this.sy = this.nz * this.tx;
    this.sz = this.nx * this.ty - this.ny * this.tx;
  }

  /** Writes the strengths of the waves in five conserved components. The two places may be the same. */
  project(conserved: Float64Array, from: number, waves: Float64Array, to: number): void {
    const mass = conserved[from];
    const x = conserved[from + 1] - this.u * mass;
    const y = conserved[from + 2] - this.v * mass;
    const z = conserved[from + 3] - this.w * mass;
    const internal = conserved[from + 4] - this.kinetic * mass - (this.u * x + this.v * y + this.w * z);
    const acoustic = this.stiffness * internal;
    const directed = (this.nx * x + this.ny * y + this.nz * z) * this.slowness;
    waves[to] = (acoustic - directed) / 2;
    waves[to + 1] = mass - acoustic;
    waves[to + 2] = this.tx * x + this.ty * y;
    waves[to + 3] = this.sx * x + this.sy * y + this.sz * z;
    waves[to + 4] = (acoustic + directed) / 2;
  }

  /** The inverse of `project`. */
  restore(waves: Float64Array, from: number, conserved: Float64Array, to: number): void {
    const acoustic = waves[from] + waves[from + 4];
    const directed = this.sound * (waves[from + 4] - waves[from]);
    const entropy = waves[from + 1];
    const x = directed * this.nx + waves[from + 2] * this.tx + waves[from + 3] * this.sx;
    const y = directed * this.ny + waves[from + 2] * this.ty + waves[from + 3] * this.sy;
    const z = directed * this.nz + waves[from + 3] * this.sz;
    const mass = acoustic + entropy;
    conserved[to] = mass;
    conserved[to + 1] = mass * this.u + x;
    conserved[to + 2] = mass * this.v + y;
    conserved[to + 3] = mass * this.w + z;
    conserved[to + 4] =
      acoustic * this.enthalpy + entropy * this.kinetic + this.u * x + this.v * y + this.w * z;
  }
}
