/** Nicoud, section 4.2.2. */
import { formatNumber } from "../../../figures/notation.ts";
import type { MethodSetup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { openFace } from "../open/face.ts";
import { facesOf } from "../solver/faces.ts";
import type { Gas } from "../solver/gas.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase, Primitive } from "../solver/parts.ts";
import { GAMMA } from "./air.ts";
import { type Outlet, outletOf } from "./conditions.ts";
import type { ShearParams } from "./problems.ts";
import { simulateExit } from "./simulation.ts";
import { Turn } from "./turn.ts";
import { historyOf } from "./views.ts";

const SOUND = Math.sqrt(GAMMA);
const MACH = 0.25;
const SPEED = MACH * SOUND;
/** In units of `SPEED`. */
const profile = (across: number): number => 1.5 + Math.tanh(10 * across);

const moving = (velocity: number[]): Primitive => ({ density: 1, velocity, pressure: 1 });

export function start(setup: MethodSetup<ShearParams>): Simulation {
  const { nodes, sigma, endTime, exit } = setup.params;
  const turn = new Turn(exit);
  const relaxation = { pressure: 1, sigma, length: 1 };
  const blown = (across: number): number[] => [SPEED * profile(across), 0];
  // The inlet holds the state that it starts with.
  const initial = ([along, across]: readonly number[]): Primitive =>
    moving(along < -0.5 + 1e-9 ? blown(across) : [0, 0]);

  function caseWith(chosen: Outlet): GasCase {
    const inlet = openFace({ kind: "velocity-inlet", hold: "imposed" });
    const flanks = openFace({ kind: "poinsot-lele" });
    return {
      ...turn.layOut({ side: 1, nodes, inlet, outlet: outletOf(chosen, relaxation), flanks, initial }, 1),
      equationOfState: idealGas(GAMMA),
      endTime,
    };
  }

  let steady: Float64Array | undefined;
  let outletNodes: Int32Array | undefined;
  function lines(streamwise: Float64Array, gas: Gas): Record<string, Float64Array> {
    outletNodes ??= facesOf(gas)[2 * turn.axis + (turn.sense > 0 ? 1 : 0)].nodes;
    const across = Float64Array.from(outletNodes, (node) => turn.toStream(gas.mesh.positionOf(node))[1]);
    return {
      across,
      outletProfile: Float64Array.from(outletNodes, (node) => streamwise[node]),
      inletProfile: across.map(profile),
    };
  }

  return simulateExit(setup, {
    caseWith,
    // A longer domain is no reference here: it settles with a stream across its open flanks.
    steady: true,
    cut: [-0.5, 0.5].flatMap((across) => turn.toMesh([0.4, across])),
    beta: 1.5 * MACH,
    // The sudden start drives a shock, behind which sound is faster.
    speeds: { flow: 3 * SPEED, sound: 1.15 * SOUND },
    judged: {
      name: "streamwise",
      title: "Velocity",
      label: "$u/U_0$",
      errorLabel: "$(u - u_{in})/U_0$",
      of: ({ velocity }) => velocity[turn.axis],
      level: 0,
      unit: turn.sense * SPEED,
      exact: (_, { mesh }, into) =>
        void into.set((steady ??= into.map((_, node) => profile(turn.toStream(mesh.positionOf(node))[1])))),
    },
    maps: ["pressure", "vorticity", "dilatation"],
    lines,
    measure({ gas }, streamwise) {
      const { outletProfile, inletProfile } = lines(streamwise, gas);
      return {
        outletError: Math.max(...outletProfile.map((speed, index) => Math.abs(speed - inletProfile[index]))),
        meanPressure: gas.integral(gas.pressure),
      };
    },
    peaks: {},
    views: [
      {
        kind: "profile",
        id: "outlet",
        title: "Outlet",
        coordinate: "across",
        x: { label: "Across the stream" },
        y: { label: "$u/U_0$" },
        curves: [{ name: "outletProfile" }, { name: "inletProfile", label: "Inlet", style: "exact" }],
      },
      historyOf("outlet-history", "Outlet error", "Greatest $|u - u_{in}|/U_0$ at the outlet", "outletError"),
      historyOf("pressure-history", "Mean pressure", "Mean of $p$", "meanPressure"),
    ],
    columns: { outletError: "Outlet error", meanPressure: "Mean pressure" },
    summary: ({ outletError, meanPressure }) =>
      `The outlet's profile is within ${formatNumber(outletError, 3)} $U_0$ of the inlet's, and the mean pressure has gone from 1 to ${formatNumber(meanPressure, 3)}.`,
  });
}
