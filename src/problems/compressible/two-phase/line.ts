/** A slab in a periodic stream, and a shock tube of two phases. */
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import { errorsOf } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import { finiteOrNull, type Simulation, type Snapshot } from "../../simulation.ts";
import type { GasState } from "../normal-shock.ts";
import { held } from "../solver/boundaries.ts";
import type { GasCase } from "../solver/parts.ts";
import { simulate } from "../solver/simulate.ts";
import type { GasSolver } from "../solver/solver.ts";
import { l1Error } from "../tube/measures.ts";
import { exactName } from "../tube/views.ts";
import { solveTwoPhase } from "./exact.ts";
import { mixedState, mixtureScalars } from "./mixture.ts";
import type { TwoPhaseParams } from "./problems.ts";
import { methodSetup, mixtureOf, shareAt } from "./setup.ts";

type State = GasState & { volumeFraction: number };

interface Layout extends Pick<GasCase, "initial" | "boundaries"> {
  exact(x: number, time: number): State;
  warnings: string[];
}

const SLAB_HALF_WIDTH = 0.2;
const JUDGED = ["density", "velocity", "pressure", "volumeFraction"] as const;
const PLOTS = [
  ["density", "Density", "$ρ$"],
  ["velocity", "Velocity", "$u$"],
  ["pressure", "Pressure", "$p$"],
  ["volumeFraction", "Volume fraction", "$φ$"],
  ["artificialBulk", "$β^*$", "bulk viscosity"],
  ["artificialMass", "$D^*$", "mass diffusivity"],
];

function slab({ first, second, left: [velocity, pressure], nodes }: TwoPhaseParams): Layout {
  const initial: GasCase["initial"] = ([x]) => {
    const depth = SLAB_HALF_WIDTH - Math.abs(x - Math.floor(x) - 0.5);
    return mixedState(shareAt(depth, 1 / nodes), [first[0], second[0]], [velocity], pressure);
  };
  return {
    initial,
    boundaries: ["periodic"],
    exact(x, time) {
      const { density, scalars = [] } = initial([x - velocity * time], 0);
      return { density, velocity, pressure, volumeFraction: scalars[1] };
    },
    warnings: [],
  };
}

function tube({ first, second, left, right, nodes, endTime }: TwoPhaseParams): Layout {
  const solution = solveTwoPhase(
    { density: first[0], gamma: first[1], stiffness: first[2], velocity: left[0], pressure: left[1] },
    { density: second[0], gamma: second[1], stiffness: second[2], velocity: right[0], pressure: right[1] },
  );
  const exact = (x: number, time: number): State =>
    solution.at(time > 0 ? (x - 0.5) / time : x > 0.5 ? Infinity : -Infinity);
  const reached = [0, 1].some(
    (end) => Math.abs(exact(end, endTime).density / exact(end, 0).density - 1) > 1e-9,
  );
  return {
    initial([x]) {
      const share = shareAt(0.5 - x, 1 / nodes);
      const [velocity, pressure] = left.map((value, k) => share * value + (1 - share) * right[k]);
      return mixedState(share, [first[0], second[0]], [velocity], pressure);
    },
    boundaries: [[held, held]],
    exact,
    warnings: reached
      ? ["A wave reaches an end of the tube, and the exact solution knows no ends. Stop sooner."]
      : [],
  };
}

function observe(solver: GasSolver, layout: Layout): Snapshot {
  const { axes, steps } = solver.gas.mesh;
  const fields = solver.fields([...PLOTS.map(([name]) => name), "massFraction"]);
  const states = Array.from(axes[0], (x) => layout.exact(x, solver.pace.time));
  for (const name of JUDGED) fields[exactName(name)] = Float64Array.from(states, (state) => state[name]);
  const l1 = (name: string): number => l1Error(fields[name], fields[exactName(name)], steps[0]);
  const largest = (name: string): number => errorsOf(fields[name], fields[exactName(name)]).maxError;
  const [minVolumeFraction, maxVolumeFraction] = extent(fields.volumeFraction);
  return {
    fields,
    scalars: {
      l1Density: l1("density"),
      l1Velocity: l1("velocity"),
      l1Pressure: l1("pressure"),
      l1VolumeFraction: l1("volumeFraction"),
      maxVelocityError: largest("velocity"),
      maxPressureError: largest("pressure"),
      minVolumeFraction,
      maxVolumeFraction,
    },
  };
}

const VIEWS: View[] = [
  ...PLOTS.map(([name, title, label], index): View => ({
    kind: "profile",
    id: name,
    title,
    coordinate: "x",
    x: { label: "$x$", range: [0, 1] },
    y: { label },
    curves: [
      ...(index < JUDGED.length ? [{ name: exactName(name), label: "Exact", style: "exact" as const }] : []),
      { name, label: "Jain-Moin" },
    ],
  })),
  {
    kind: "readout",
    id: "measures",
    title: "Errors",
    digits: 3,
    columns: ["$L_1$"],
    rows: [
      { label: "Density", scalars: ["l1Density"] },
      { label: "Velocity", scalars: ["l1Velocity"] },
      { label: "Pressure", scalars: ["l1Pressure"] },
      { label: "Volume fraction", scalars: ["l1VolumeFraction"] },
    ],
  },
];

export function start(setup: Setup<TwoPhaseParams>): Promise<Simulation> {
  const { params } = setup;
  const layout = params.layout === "slab" ? slab(params) : tube(params);
  const gasCase: GasCase = {
    nodes: [params.nodes],
    domain: [[0, 1]],
    boundaries: layout.boundaries,
    equationOfState: mixtureOf(params),
    scalars: mixtureScalars,
    initial: layout.initial,
    endTime: params.endTime,
  };
  return simulate(methodSetup(setup), gasCase, (solver) => ({
    views: VIEWS,
    warnings: layout.warnings,
    frame: () => observe(solver, layout),
    outcome() {
      const { fields, scalars } = observe(solver, layout);
      return {
        values: finiteOrNull(scalars),
        data: Object.fromEntries(
          Object.entries(fields).map(([name, field]) => [name, Float64Array.from(field)]),
        ),
        summary: `The $L_1$ error of the volume fraction is ${formatNumber(scalars.l1VolumeFraction, 3)}.`,
      };
    },
  }));
}
