/**
 * A grid line of a perfect gas, gathered for the upwind methods. Vectors always have three Cartesian components, so
 * that one loop serves every dimension, direction and mesh.
 */

/** Mass, three momenta and energy. A flux along a line has these side by side, point after point. */
export const COMPONENTS = 5;

export class GasLine {
  readonly density: Float64Array;
  readonly pressure: Float64Array;
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly w: Float64Array;
  /** The unit vector along which the flux is taken. */
  readonly nx: Float64Array;
  readonly ny: Float64Array;
  readonly nz: Float64Array;
  /** The factor of the flux: the length of the metric vector. */
  readonly area: Float64Array;
  /** With any ghosts. */
  readonly points: number;
  readonly gamma: number;

  /** With `shared`, it has that line's gas and metrics of its own. */
  constructor(points: number, gamma: number, shared?: GasLine) {
    this.points = points;
    this.gamma = gamma;
    this.density = shared?.density ?? new Float64Array(points);
    this.pressure = shared?.pressure ?? new Float64Array(points);
    this.u = shared?.u ?? new Float64Array(points);
    this.v = shared?.v ?? new Float64Array(points);
    this.w = shared?.w ?? new Float64Array(points);
    this.nx = new Float64Array(points).fill(1);
    this.ny = new Float64Array(points);
    this.nz = new Float64Array(points);
    this.area = new Float64Array(points).fill(1);
  }
}

/** Writes the parts of the flux that travel forward and backward along the line. They add up to the whole. */
export type Splitting = (line: GasLine, forward: Float64Array, backward: Float64Array) => void;

/** Points beyond each end of a line. Face f lies between the points f + GHOSTS - 1 and f + GHOSTS. */
export const GHOSTS = 3;

/** What the ghosts beyond an end are: the other end, the mirror image in a wall, or a state outside. */
export type LineEnd = "periodic" | "wall" | "open";

/**
 * The same gas with the metrics of each point's low and high face. A flux built from differences across a face, both
 * sides taken through that face, keeps a free stream on any mesh. On a uniform mesh both are the line itself.
 */
export interface LineSides {
  low: GasLine;
  high: GasLine;
}

/** Writes the flux through every face of a line, the two ends included. */
export type FaceFluxes = (line: GasLine, faces: Float64Array, sides: LineSides) => void;

/** Prepares a method for lines of this many cells. */
export type UpwindScheme = (cells: number, ends: readonly [LineEnd, LineEnd]) => FaceFluxes;
