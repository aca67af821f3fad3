/** Kawai and Lele's one-dimensional flows, on a mesh that is periodic across them. */
import { formatNumber } from "../../../figures/notation.ts";
import type { Interval } from "../../../input/options.ts";
import { maxNorm } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { behindShock } from "../normal-shock.ts";
import { heldLayers } from "../plane/held-layers.ts";
import { meshMap } from "../plane/meshes.ts";
import { type Showing, simulatePlane } from "../plane/simulation.ts";
import { held } from "../solver/boundaries.ts";
import type { Gas } from "../solver/gas.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase, Primitive } from "../solver/parts.ts";
import { solveRiemann } from "../tube/exact-riemann.ts";
import { blend, type LineState, rightShare } from "../tube/line-case.ts";
import { l1Error, measureFront, measureTube } from "../tube/measures.ts";
import type { Params } from "./problem.ts";

const GAMMA = 1.4;
/** Round-off must not carry a node that lies on the jump over to the right. */
const JUMP = 1e-12;
const ENDS = [0, 1].map((side) => ({ axis: 0, side }));

interface Flow {
  left: LineState;
  right: LineState;
  endTime: number;
  /** The field in which a front at rest is measured. A tube has none. */
  marker?: "pressure" | "temperature" | "species";
}

const state = (density: number, velocity: number, pressure: number): LineState => ({
  density,
  velocity,
  pressure,
});
const still = state(1, 0, 1);
const machTwo = state(1, 2 * Math.sqrt(GAMMA), 1);

const FLOWS: Record<Params["flow"], Flow> = {
  sod: { left: still, right: state(0.125, 0, 0.1), endTime: 0.2 },
  lax: { left: state(0.445, 0.698, 3.528), right: state(0.5, 0, 0.571), endTime: 0.13 },
  shock: { left: machTwo, right: behindShock(machTwo, GAMMA), endTime: 2, marker: "pressure" },
  contact: { left: still, right: state(0.1, 0, 1), endTime: 2, marker: "temperature" },
  interface: {
    left: { ...still, species: 0 },
    right: { ...still, species: 1 },
    endTime: 2,
    marker: "species",
  },
};

/** A field along the grid line that runs through the middle of the mesh. */
function middleRow({ mesh: { shape } }: Gas, field: Float64Array): Float64Array {
  const first = (shape[1] >> 1) * shape[0];
  return field.subarray(first, first + shape[0]);
}

function tubeShowing({ left, right }: Flow): Showing {
  const solution = solveRiemann(left, right, GAMMA);
  const densityAt = (x: number, time: number): number =>
    (time > 0 ? solution.at(x / time) : x > JUMP ? right : left).density;
  return {
    // Contours would trace every ripple of a plateau that lies on their level.
    scales: { density: { type: "sequential" }, pressure: { type: "sequential" } },
    exact: { field: "density", at: ([x], time) => densityAt(x, time) },
    measure({ gas, time }) {
      const [x, density] = [gas.mesh.positions[0], gas.density].map((field) => middleRow(gas, field));
      const exact = x.map((place) => densityAt(place, time));
      return {
        ...measureTube(x, density, solution, 0, time),
        l1Density: l1Error(density, exact, gas.mesh.steps[0]),
        maxCrossFlow: maxNorm(gas.velocity[1]),
      };
    },
    columns: {
      l1Density: "$L_1$ of $ρ$",
      shockThickness: "Shock, cells",
      contactThickness: "Contact, cells",
    },
    summary: ({ l1Density }) =>
      `Along the middle of the mesh the $L_1$ error of the density is ${formatNumber(l1Density, 3)}.`,
  };
}

function frontShowing({ left, right }: Flow, marker: NonNullable<Flow["marker"]>): Showing {
  const [before, after] = [left, right].map(
    ({ density, pressure, species = 0 }) => ({ pressure, temperature: pressure / density, species })[marker],
  );
  return {
    leading: [marker, "v"],
    exact: { field: marker, at: ([x]) => (x > JUMP ? after : before) },
    measure({ gas }) {
      const field = marker === "species" ? gas.scalars[0] : gas[marker];
      const x = middleRow(gas, gas.mesh.positions[0]);
      const { thickness, wiggle } = measureFront(x, middleRow(gas, field), [before, after]);
      return { thickness, wiggle, maxCrossFlow: maxNorm(gas.velocity[1]) };
    },
    columns: { thickness: "Thickness, cells", wiggle: "Wiggle, %", maxCrossFlow: "Largest $|v|$" },
    summary: ({ thickness, wiggle }) =>
      `Along the middle of the mesh the front is ${formatNumber(thickness, 3)} cells thick, and wiggles by ${formatNumber(wiggle, 2)}% of its jump.`,
  };
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { mesh, nodes, aspectRatio, smoothing, endTime } = setup.params;
  const flow = FLOWS[setup.params.flow];
  const domain: Interval[] = [
    [-0.5, 0.5],
    [0, (aspectRatio * nodes[1]) / (nodes[0] - 1)],
  ];
  const initial = ([x]: readonly number[]): Primitive => {
    const share = rightShare(x, 1 / (nodes[0] - 1), smoothing);
    const { density, velocity, pressure } = blend(flow.left, flow.right, share);
    return { density, velocity: [velocity, 0], pressure, scalars: [share] };
  };
  const gasCase: GasCase = {
    nodes,
    domain,
    map: meshMap(mesh, domain),
    boundaries: [[held, held], "periodic"],
    equationOfState: idealGas(GAMMA),
    scalars: flow.marker === "species" ? [{ name: "species" }] : [],
    initial,
    corrections: [heldLayers(setup.params.heldLayers, ENDS, initial)],
    endTime: endTime ?? flow.endTime,
  };
  return simulatePlane(setup, gasCase, flow.marker ? frontShowing(flow, flow.marker) : tubeShowing(flow));
}
