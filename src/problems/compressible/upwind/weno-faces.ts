/** Jiang and Shu's WENO flux at the faces of a line. The six points of a face's stencil all take that face's normal. */
import { wenoFlux } from "../../../schemes/nonlinear/weno.ts";
import type { Gas } from "../solver/gas.ts";
import type { Line } from "../solver/line-flux.ts";
import { Characteristics } from "./characteristics.ts";
import { LadenLine, type Rider } from "./laden-line.ts";
import { COMPONENTS } from "./line.ts";
import { admissibleShare } from "./positivity.ts";
import { eulerAt, vanLeerAt } from "./splittings.ts";

export interface WenoSettings {
  splitting: "local" | "global" | "van-leer";
  variables: "characteristic" | "conserved";
  positivity: boolean;
}

const STENCIL = 6;
/** The central flux of sixth order, from which WENO differs by its dissipation. */
const CENTRAL = [1, -8, 37, 37, -8, 1].map((weight) => weight / 60);

/** From F and F⁺ - F⁻ = speed × `gap` at six points. Values count in `unit`, so that WENO's ε has no dimension. */
function bothWays(flux: Float64Array, gap: Float64Array, at: number, speed: number, unit: number): number {
  const half = 0.5 / unit;
  const shift = speed * half;
  const forward = wenoFlux(
    half * flux[at] + shift * gap[at],
    half * flux[at + 5] + shift * gap[at + 5],
    half * flux[at + 10] + shift * gap[at + 10],
    half * flux[at + 15] + shift * gap[at + 15],
    half * flux[at + 20] + shift * gap[at + 20],
  );
  const backward = wenoFlux(
    half * flux[at + 25] - shift * gap[at + 25],
    half * flux[at + 20] - shift * gap[at + 20],
    half * flux[at + 15] - shift * gap[at + 15],
    half * flux[at + 10] - shift * gap[at + 10],
    half * flux[at + 5] - shift * gap[at + 5],
  );
  return unit * (forward + backward);
}

/** Face f has the points f to f + 5. On a curvilinear mesh the line must carry the nodal areas of every axis. */
export class WenoFaces {
  /** The fastest wave anywhere, for global splitting. */
  fastest: number = 0.5;
  private readonly source: Line;
  private readonly settings: WenoSettings;
  private readonly laden: LadenLine;
  private readonly nodalAreas: Float64Array[];
  private readonly waves: Characteristics = new Characteristics();
  private readonly state: Float64Array;
  private readonly flux: Float64Array;
  /** The state, or for Van Leer's splitting F⁺ - F⁻. */
  private readonly gap: Float64Array;
  /** The velocity along the normal, at each point. */
  private readonly normal: Float64Array;
  private readonly localFlux: Float64Array = new Float64Array(STENCIL * COMPONENTS);
  private readonly localGap: Float64Array = new Float64Array(STENCIL * COMPONENTS);
  /** Of the present face: the five waves' speeds, the fluxes through a unit area, and S - S̄ at a point. */
  private readonly speeds: Float64Array = new Float64Array(COMPONENTS);
  private readonly face: Float64Array = new Float64Array(COMPONENTS);
  private readonly rusanov: Float64Array = new Float64Array(COMPONENTS);
  private readonly bend: Float64Array = new Float64Array(3 * STENCIL);
  /** The mass flux that the mesh's curvature adds from each point. */
  private readonly bentMass: Float64Array = new Float64Array(STENCIL);
  private area: number = 0.5;
  private density: number = 0.5;
  private sound: number = 0.5;
  private rusanovSpeed: number = 0.5;

  constructor(gas: Gas, source: Line, settings: WenoSettings) {
    const points = source.density.length;
    this.source = source;
    this.settings = settings;
    this.laden = new LadenLine(gas, points);
    this.nodalAreas = source.carried.slice(source.axis * gas.dimensions, (source.axis + 1) * gas.dimensions);
    this.state = new Float64Array(points * COMPONENTS);
    this.flux = new Float64Array(points * COMPONENTS);
    this.gap = settings.splitting === "van-leer" ? new Float64Array(points * COMPONENTS) : this.state;
    this.normal = new Float64Array(points);
  }

  find(): void {
    const { source, laden, face } = this;
    const { components, riders } = laden;
    const curved = this.nodalAreas.length > 0;
    laden.load(source, 0, 1);
    if (!curved) this.turn(0, laden.line.points);
    for (let first = 0; first <= source.nodes; first++) {
      if (curved) this.turn(first, STENCIL);
      this.findSpeeds(first);
      this.reconstruct(first);
      if (curved) this.followMesh(first);
      const mass = face[0];
      const share = this.settings.positivity ? this.limit(first) : 1;
      for (let k = 0; k < components.length; k++) source.flux[k][first] = this.area * face[components[k]];
      for (let k = 0; k < riders.length; k++) this.carry(riders[k], first, mass, share);
    }
  }

  /** Finds the fluxes of `count` points along the normal of the face `first`. */
  private turn(first: number, count: number): void {
    const { state, flux, gap, normal } = this;
    const { line } = this.laden;
    const { area } = this.source;
    const x = area[0][first];
    const y = area.length > 1 ? area[1][first] : 0;
    const z = area.length > 2 ? area[2][first] : 0;
    const length = (this.area = Math.sqrt(x * x + y * y + z * z));
    const nx = x / length;
    const ny = y / length;
    const nz = z / length;
    for (let point = first; point < first + count; point++) {
      line.nx[point] = nx;
      line.ny[point] = ny;
      line.nz[point] = nz;
      normal[point] = line.u[point] * nx + line.v[point] * ny + line.w[point] * nz;
      eulerAt(line, point, state, flux);
      if (gap === state) continue;
      vanLeerAt(line, point, flux, gap);
      for (let at = point * COMPONENTS; at < (point + 1) * COMPONENTS; at++) gap[at] = 2 * gap[at] - flux[at];
    }
  }

  private findSpeeds(first: number): void {
    const { normal, speeds, settings } = this;
    const { soundSpeed, density } = this.source;
    let slow = 0;
    let middle = 0;
    let fast = 0;
    for (let point = first; point < first + STENCIL; point++) {
      const flow = normal[point];
      if (Math.abs(flow - soundSpeed[point]) > slow) slow = Math.abs(flow - soundSpeed[point]);
      if (Math.abs(flow) > middle) middle = Math.abs(flow);
      if (Math.abs(flow + soundSpeed[point]) > fast) fast = Math.abs(flow + soundSpeed[point]);
    }
    if (settings.splitting !== "local") {
      slow = middle = fast = settings.splitting === "global" ? this.fastest : 1;
    } else if (settings.variables === "conserved") slow = middle = fast = Math.max(slow, fast);
    speeds[0] = slow;
    speeds[1] = speeds[2] = speeds[3] = middle;
    speeds[4] = fast;
    const left = first + 2;
    this.density = (density[left] + density[left + 1]) / 2;
    this.sound = (soundSpeed[left] + soundSpeed[left + 1]) / 2;
    this.rusanovSpeed = Math.max(
      Math.abs(normal[left]) + soundSpeed[left],
      Math.abs(normal[left + 1]) + soundSpeed[left + 1],
    );
  }

  private reconstruct(first: number): void {
    const { flux, gap, localFlux, localGap, waves, speeds, face, sound } = this;
    const { line, components } = this.laden;
    const at = first * COMPONENTS;
    const unit = this.density * sound;
    if (this.settings.variables === "conserved") {
      for (const k of components) {
        face[k] = bothWays(
          flux,
          gap,
          at + k,
          speeds[k],
          k === 0 ? unit : unit * sound * (k === 4 ? sound : 1),
        );
      }
      return;
    }
    waves.between(line, first + 2, first + 3);
    for (let offset = 0; offset < STENCIL * COMPONENTS; offset += COMPONENTS) {
      waves.project(flux, at + offset, localFlux, offset);
      waves.project(gap, at + offset, localGap, offset);
    }
    // There are as many waves as components, and those that a flow lacks are the shears, the last first.
    for (let k = 0; k < COMPONENTS; k++) {
      const isShear = k === 2 || k === 3;
      const absent = isShear && k > components.length - 2;
      face[k] = absent ? 0 : bothWays(localFlux, localGap, k, speeds[k], isShear ? unit * sound : unit);
    }
    waves.restore(face, 0, face, 0);
  }

  /**
   * One normal for the whole stencil keeps a free stream, but is of second order. Adding the central flux through
   * S - S̄, each point's own area vector less their central mean, restores the order and is zero in a free stream.
   */
  private followMesh(first: number): void {
    const { bend, bentMass, nodalAreas, state, face } = this;
    const { u, v, w, pressure } = this.laden.line;
    for (let j = 0; j < nodalAreas.length; j++) {
      const area = nodalAreas[j];
      let mean = 0;
      for (let k = 0; k < STENCIL; k++) mean += CENTRAL[k] * area[first + k];
      for (let k = 0; k < STENCIL; k++) bend[3 * k + j] = (CENTRAL[k] * (area[first + k] - mean)) / this.area;
    }
    for (let k = 0, point = first; k < STENCIL; k++, point++) {
      const at = point * COMPONENTS;
      const flow = bend[3 * k] * u[point] + bend[3 * k + 1] * v[point] + bend[3 * k + 2] * w[point];
      face[0] += bentMass[k] = flow * state[at];
      for (let j = 0; j < 3; j++) face[1 + j] += flow * state[at + 1 + j] + bend[3 * k + j] * pressure[point];
      face[4] += flow * (state[at + 4] + pressure[point]);
    }
  }

  /** Returns the share of the flux that is still WENO's. */
  private limit(first: number): number {
    const { state, flux, face, rusanov, rusanovSpeed: speed } = this;
    const left = (first + 2) * COMPONENTS;
    const right = left + COMPONENTS;
    for (let k = 0; k < COMPONENTS; k++) {
      rusanov[k] = (flux[left + k] + flux[right + k] - speed * (state[right + k] - state[left + k])) / 2;
    }
    const share = Math.min(
      admissibleShare(state, left, -1 / speed, face, rusanov),
      admissibleShare(state, right, 1 / speed, face, rusanov),
    );
    for (let k = 0; k < COMPONENTS && share < 1; k++) {
      face[k] = share > 0 ? rusanov[k] + share * (face[k] - rusanov[k]) : rusanov[k];
    }
    return share;
  }

  /** A rider's wave is its departure from its mean at the face, so that a uniform one stays uniform. */
  private carry({ variable, isEnergy, values }: Rider, first: number, mass: number, share: number): void {
    const { state, flux, gap, localFlux, localGap, bentMass, sound } = this;
    const mean = (values[first + 2] + values[first + 3]) / 2;
    let high = mean * mass;
    for (let k = 0; k < STENCIL; k++) {
      const departure = values[first + k] - mean;
      localFlux[k * COMPONENTS] = departure * flux[(first + k) * COMPONENTS];
      localGap[k * COMPONENTS] = departure * gap[(first + k) * COMPONENTS];
      high += departure * bentMass[k];
    }
    const unit = this.density * sound * (isEnergy ? sound * sound : 1);
    high += bothWays(localFlux, localGap, 0, this.speeds[1], unit);
    const left = (first + 2) * COMPONENTS;
    const right = left + COMPONENTS;
    const forward = values[first + 2] * (flux[left] + this.rusanovSpeed * state[left]);
    const low = (forward + values[first + 3] * (flux[right] - this.rusanovSpeed * state[right])) / 2;
    const out = this.source.flux[variable];
    out[first] = (isEnergy ? out[first] : 0) + this.area * (share > 0 ? low + share * (high - low) : low);
  }
}
