/** What can be asked of a jet that has no reference: that it keeps its mass, its symmetry and its pressure. */
import { facesOf } from "../solver/faces.ts";
import type { Gas } from "../solver/gas.ts";
import { weightsOf } from "../solver/mesh.ts";

/** The function gives the mass per unit time that enters through each face of a uniform mesh, by the trapezoidal rule. */
function faceFlows(gas: Gas): () => number[] {
  const weights = weightsOf(gas.mesh);
  const faces = facesOf(gas);
  return () =>
    faces.map(({ axis, inward, nodes }) => {
      let flow = 0;
      for (const node of nodes) flow += weights[node] * gas.conserved[1 + axis][node];
      // A node on a face stands for half a cell.
      return (2 * Math.sign(inward) * flow) / gas.mesh.steps[axis];
    });
}

export class MassBudget {
  /** The time, the net flow and that through the left face at that time, and the integrals of those two. */
  readonly ledger: Float64Array = new Float64Array(5);
  private readonly gas: Gas;
  private readonly flows: () => number[];
  private readonly initialMass: number;

  constructor(gas: Gas) {
    this.gas = gas;
    this.flows = faceFlows(gas);
    this.initialMass = gas.integral(gas.density);
    this.record(0);
  }

  record(time: number): void {
    const [before, lastNet, lastInflow, gained, entered] = this.ledger;
    const flows = this.flows();
    const [net, inflow] = [
      flows.reduce((sum, flow) => sum + flow, 0),
      this.gas.mesh.periodic[0] ? 0 : flows[0],
    ];
    const half = (time - before) / 2;
    this.ledger.set([
      time,
      net,
      inflow,
      gained + half * (lastNet + net),
      entered + half * (lastInflow + inflow),
    ]);
  }

  /** `massImbalance` is the gain of mass that no face accounts for, over all that has come through the left one. */
  values(): { inflow: number; outflow: number; massImbalance: number } {
    const [, net, inflow, gained, entered] = this.ledger;
    const stray = this.gas.integral(this.gas.density) - this.initialMass - gained;
    return { inflow, outflow: inflow - net, massImbalance: entered === 0 ? 0 : stray / entered };
  }
}

/** The largest change of the axial velocity under a mirroring of y or z, or their exchange if they are alike. */
export function asymmetryOf({ mesh, velocity: [axial] }: Gas): number {
  const [along, up, deep = 1] = mesh.shape;
  let largest = 0;
  for (let k = 0, node = 0; k < deep; k++) {
    for (let j = 0; j < up; j++) {
      const images = [up - 1 - j + k * up, j + (deep - 1 - k) * up, ...(up === deep ? [k + j * up] : [])];
      for (let i = 0; i < along; i++, node++)
        for (const line of images)
          largest = Math.max(largest, Math.abs(axial[node] - axial[i + line * along]));
    }
  }
  return largest;
}

/** The largest departure of the pressure from `ambient` at the corners of the box. */
export function cornerPressureOf({ mesh, pressure }: Gas, ambient: number): number {
  const corners = mesh.shape.reduce(
    (nodes, count, axis) => nodes.flatMap((node) => [node, node + (count - 1) * mesh.strides[axis]]),
    [0],
  );
  return Math.max(...corners.map((node) => Math.abs(pressure[node] - ambient)));
}
