/** A characteristic face during a run: its law, its nodes, its targets, and the means over it. */
import { metricAt, siteOf, type Face, type Site } from "../solver/faces.ts";
import type { Gas } from "../solver/gas.ts";
import { controlledValues, outletValue } from "./controls.ts";
import type { FaceSpec } from "./kinds.ts";
import { lawOf, type Law } from "./law.ts";
import { Local } from "./local.ts";
import { isUnsteady, writeTargets } from "./targets.ts";

/** Of the time step: the half-width of the difference that gives an imposed target's rate. */
const INSTANT = 1e-3;

export function localOf({ equationOfState, dimensions, case: { scalars = [] } }: Gas): Local {
  return new Local(
    equationOfState,
    dimensions,
    scalars.map(({ bare = false }) => bare),
  );
}

export function load(local: Local, gas: Gas, node: number): void {
  gas.read(node, local.state);
  local.linearise();
}

/** Each node's share of the face's area. */
function weightsOn({ mesh }: Gas, { axis, nodes }: Face): Float64Array {
  const areas = Float64Array.from(nodes, (node) =>
    mesh.shape.reduce(
      (area, count, other) => {
        const isEnd = (Math.floor(node / mesh.strides[other]) % count) % (count - 1) === 0;
        return other !== axis && isEnd && !mesh.periodic[other] && !mesh.cellCentred ? area / 2 : area;
      },
      Math.hypot(...mesh.areas[axis].map((metric) => metricAt(metric, node))),
    ),
  );
  const total = areas.reduce((sum, area) => sum + area);
  return areas.map((area) => area / total);
}

function lengthAcross({ mesh }: Gas, { axis, inward }: Face, node: number): number {
  let length = 0;
  for (let i = 1; i < mesh.shape[axis]; i++)
    length += Math.hypot(...mesh.positions.map((x) => x[node + i * inward] - x[node + (i - 1) * inward]));
  return mesh.cellCentred ? (length * mesh.shape[axis]) / (mesh.shape[axis] - 1) : length;
}

export class Patch {
  readonly face: Face;
  readonly spec: FaceSpec;
  readonly law: Law;
  readonly sites: Site[];
  /** By node of the face. */
  readonly targets: Float64Array[];
  /** By node: see `Side.demand`. */
  readonly demands: Float64Array[];
  private readonly gas: Gas;
  private readonly local: Local;
  private readonly weights: Float64Array;
  private readonly unsteady: boolean;
  private readonly work: Float64Array;
  private targetTime: number = NaN;

  constructor(gas: Gas, face: Face, spec: FaceSpec) {
    this.gas = gas;
    this.face = face;
    this.spec = spec;
    this.local = localOf(gas);
    this.sites = Array.from(face.nodes, (node) => siteOf(gas, face, node, 0));
    this.weights = weightsOn(gas, face);
    this.law = lawOf(
      spec,
      this.mean((index) => lengthAcross(gas, face, face.nodes[index])),
      this.mean((index) => gas.equationOfState.soundSpeed(this.sites[index].initial)),
    );
    this.unsteady = isUnsteady(spec);
    this.targets = this.sites.map(() => this.local.vector());
    this.demands = this.sites.map(() => this.local.vector());
    this.work = this.local.vector();
  }

  /** Brings the targets to the gas's time. */
  aim(): void {
    const { gas, local, spec, law, sites, targets } = this;
    if (this.unsteady ? this.targetTime === gas.time : !Number.isNaN(this.targetTime)) return;
    this.targetTime = gas.time;
    for (let index = 0; index < sites.length; index++)
      writeTargets(local, spec, law, sites[index], gas.time, targets[index]);
  }

  /** Brings the demands and the law to the present stage. `machSquared` is the largest in the domain. */
  update(machSquared: number): void {
    const { gas, local, law, sites, targets, demands, weights, work } = this;
    if (law.role === "wall") return;
    if (law.hold === "imposed") return this.differentiateTargets();
    this.aim();
    let meanMach = 0;
    let fastest = 0;
    for (let index = 0; index < sites.length; index++) {
      load(local, gas, sites[index].node);
      controlledValues(local, law.quantity, work);
      for (let k = 0; k < work.length; k++) demands[index][k] = targets[index][k] - work[k];
      const mach = local.speedAlong(sites[index].normal) / local.sound;
      meanMach += weights[index] * mach;
      fastest = Math.max(fastest, mach * mach);
    }
    // Supersonic flow elsewhere must not turn the relaxation round.
    law.subsonic = Math.max(0, 1 - (machSquared < 1 ? machSquared : fastest));
    if (law.kind === "outflow") law.beta = this.spec.beta ?? Math.min(1, Math.abs(meanMach));
    if (law.hold === "integral") this.averageDemands();
  }

  /** Over the face, by area. */
  mean(valueAt: (index: number) => number): number {
    return this.weights.reduce((sum, weight, index) => sum + weight * valueAt(index), 0);
  }

  /** Nicoud (82): the normal velocity or flux, the pressure and the temperature are judged by their means. */
  private averageDemands(): void {
    const { local, sites, demands } = this;
    const normalAt = (index: number): number =>
      outletValue(local, "velocity", sites[index].normal, demands[index]);
    const normal = this.mean(normalAt);
    const temperature = this.mean((index) => demands[index][0]);
    const pressure = this.mean((index) => demands[index][local.pressureAt]);
    demands.forEach((demand, index) => {
      local.addAlong(demand, sites[index].normal, normal - normalAt(index));
      demand[0] = temperature;
      demand[local.pressureAt] = pressure;
    });
  }

  private differentiateTargets(): void {
    if (!this.unsteady) return;
    const { gas, local, spec, law, sites, demands, work } = this;
    const later = gas.time + INSTANT * (gas.dt || INSTANT * gas.case.endTime);
    // A formula need not hold before the start.
    const earlier = Math.max(0, 2 * gas.time - later);
    for (let index = 0; index < sites.length; index++) {
      const demand = demands[index];
      writeTargets(local, spec, law, sites[index], later, demand);
      writeTargets(local, spec, law, sites[index], earlier, work);
      for (let k = 0; k < work.length; k++) demand[k] = (demand[k] - work[k]) / (later - earlier);
    }
  }
}
