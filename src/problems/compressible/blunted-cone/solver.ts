/** The body of Fico, Emerson and Reese's section IV.E, without viscosity. The sphere's centre is the origin. */
import type { ProfileView } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { measureAxis, pitot } from "../blunt-body/nose.ts";
import { simulateWithLines } from "../plane/with-lines.ts";
import type { Showing } from "../plane/simulation.ts";
import { axisymmetric } from "../solver/axisymmetric.ts";
import { held, outflow, slipWall } from "../solver/boundaries.ts";
import type { Gas } from "../solver/gas.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase } from "../solver/parts.ts";
import type { Params } from "./problem.ts";

const GAMMA = 1.4;
/** The mesh is this many times as deep as the shock layer that is foreseen. */
const ROOM = 1.5;

/** Billig's hyperbola for a sphere, which tends to the shock of the sharp cone. It gives x at a radius. */
function foreseenShock(mach: number, cone: number): (radius: number) => number {
  const standOff = 0.143 * Math.exp(3.24 / mach ** 2);
  const curvature = 1.143 * Math.exp(0.54 / (mach - 1) ** 1.2);
  const slope = Math.tan(Math.asin(Math.sqrt(((GAMMA + 1) / 2) * Math.sin(cone) ** 2 + mach ** -2)));
  return (radius) =>
    -1 - standOff + (curvature / slope ** 2) * (Math.hypot(1, (radius * slope) / curvature) - 1);
}

/** The distance along the surface at a share of the mesh. Cells grow along the cone. */
function arcAt(share: number, length: number): number {
  const rate = Math.log(length);
  return (length * Math.sinh(rate * share)) / Math.sinh(rate);
}

/** Straight rays lead from the surface out past the shock. They turn smoothly where the sphere meets the cone. */
function meshOf({ mach, halfAngle, length }: Params): GasCase["map"] {
  const cone = (halfAngle * Math.PI) / 180;
  const shoulder = Math.PI / 2 - cone;
  const shock = foreseenShock(mach, cone);
  return ([share, depth]) => {
    const arc = arcAt(share, length);
    const round = Math.min(arc, shoulder);
    const x = -Math.cos(round) + (arc - round) * Math.cos(cone);
    const radius = Math.sin(round) + (arc - round) * Math.sin(cone);
    const angle = arc / (1 + (arc / shoulder) ** 4) ** 0.25;
    const ray = (distance: number): number[] => [
      x - distance * Math.cos(angle),
      radius + distance * Math.sin(angle),
    ];
    let distance = 0;
    for (let stride = 64; stride > 1e-15; stride /= 2) {
      const [along, out] = ray(distance + stride);
      if (along > shock(out)) distance += stride;
    }
    return ray(ROOM * distance * (1 - depth));
  };
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { params } = setup;
  const { mach, nodes, length, endTime } = params;
  const { shocked, stagnation } = pitot(mach, GAMMA);
  const coefficientOf = (pressure: number): number => (2 * (pressure - 1)) / (GAMMA * mach ** 2);
  const gasCase: GasCase = {
    nodes,
    domain: [
      [0, 1],
      [0, 1],
    ],
    map: meshOf(params),
    boundaries: [
      [slipWall, outflow],
      [held, slipWall],
    ],
    equationOfState: idealGas(GAMMA),
    sources: [axisymmetric],
    initial: () => ({ density: GAMMA, velocity: [mach, 0], pressure: 1 }),
    endTime,
  };
  const surface = ({ mesh, pressure }: Gas): Record<string, Float64Array> => ({
    arc: mesh.axes[0].map((share) => arcAt(share, length)),
    pressureCoefficient: pressure.slice(-nodes[0]).map(coefficientOf),
  });
  const arcs = Float64Array.from({ length: 201 }, (_, at) => (length * at) / 200);
  const shoulder = (Math.PI * (90 - params.halfAngle)) / 180;
  const newtonian = arcs.map((arc) => coefficientOf(stagnation) * Math.cos(Math.min(arc, shoulder)) ** 2);
  const surfaceView: ProfileView = {
    kind: "profile",
    id: "surface",
    title: "Surface pressure",
    coordinate: "arc",
    x: { label: "distance from the tip, in radii", range: [0, length] },
    y: { label: "$C_p$" },
    curves: [{ name: "pressureCoefficient" }],
    overlays: [
      { key: "newtonian", label: "Modified Newtonian estimate", style: "exact", x: arcs, y: newtonian },
    ],
  };
  const showing: Showing = {
    measure({ gas }) {
      const measures = measureAxis(gas, shocked, [0, 0]);
      return {
        ...measures,
        exactStagnationPressure: stagnation,
        stagnationCoefficient: coefficientOf(measures.stagnationPressure),
      };
    },
    columns: {
      stagnationPressure: "Nose $p/p_∞$",
      exactStagnationPressure: "Exact",
      stagnationCoefficient: "$C_p$",
      standOff: "Stand-off",
    },
    summary: ({ stagnationPressure, standOff }) =>
      (Number.isFinite(standOff)
        ? `The shock stands ${formatNumber(standOff, 3)} radii off the nose, where`
        : "No shock stands off the nose, where") +
      ` the pressure is ${formatNumber(stagnationPressure, 4)} times the free stream's. Rayleigh's pitot formula gives ${formatNumber(stagnation, 4)}.`,
  };
  return simulateWithLines(setup, gasCase, showing, { views: [surfaceView], of: surface });
}
