/** Runs a one-dimensional case by any method, and judges it on that method's own nodes. */
import { uniformLine } from "../../line.ts";
import { errorsOf } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import { switchedOn } from "../../race.ts";
import { finiteOrNull, type Simulation } from "../../simulation.ts";
import type { MethodParams } from "../methods/index.ts";
import { type Presentation, simulate } from "../solver/simulate.ts";
import type { GasSolver } from "../solver/solver.ts";
import {
  gasCaseOf,
  type LineCase,
  type LineParams,
  type Profile,
  profileOf,
  sampleProfile,
} from "./line-case.ts";
import { l1Error } from "./measures.ts";
import { exactName, lineViews } from "./views.ts";

/** The exact solution is drawn on about as many points as a plot has pixels, so its jumps are sharp. */
const EXACT_POINTS = 801;

/** Whatever else a gas shows is a sensor of its method's. */
const OF_THE_GAS = [
  "density",
  "velocity",
  "pressure",
  "temperature",
  "species",
  "u",
  "v",
  "w",
  "energy",
  "mach",
];

/** The growth of the total of ρ ln(p/ρ^γ), less what the stream carries in through the held ends. */
function entropyGauge({ gas, pace }: GasSolver, periodic: boolean): () => number {
  const { density, pressure, velocity, size, equationOfState } = gas;
  const entropy = new Float64Array(size);
  const total = (): number => {
    for (let node = 0; node < size; node++)
      entropy[node] =
        density[node] * (Math.log(pressure[node]) - equationOfState.gamma * Math.log(density[node]));
    return gas.integral(entropy);
  };
  const initial = total();
  const inflow = periodic ? 0 : entropy[0] * velocity[0][0] - entropy[size - 1] * velocity[0][size - 1];
  return () => total() - initial - inflow * pace.time;
}

function present(
  solver: GasSolver,
  line: LineCase,
  racing: boolean,
  cost: { milliseconds: number },
): Presentation {
  const { gas, pace } = solver;
  const [[x], [spacing]] = [gas.mesh.axes, gas.mesh.steps];
  const fine = uniformLine(line.domain, EXACT_POINTS, false).x;
  const artificial = Object.keys(gas.shown).filter((name) => !OF_THE_GAS.includes(name));
  // A rival may use a coefficient that the first method does not.
  const isPlotted = (name: string): boolean =>
    gas.shown[name] !== 0 || (racing && (name !== "artificialSpecies" || gas.scalars.length > 0));
  const foreseen =
    line.foreseen ?? [0, gas.case.endTime].map((time) => sampleProfile(fine, line.exact(time)));
  const entropyChange = entropyGauge(solver, line.periodic);
  const initialMass = gas.integral(gas.density);

  function judge(): {
    computed: Profile;
    exact: Profile;
    error: Float64Array;
    values: Record<string, number>;
  } {
    const { time } = pace;
    const [computed, exact] = [profileOf(solver), sampleProfile(x, line.exact(time))];
    const values = {
      l1Density: l1Error(computed.density, exact.density, spacing),
      l1Velocity: l1Error(computed.velocity, exact.velocity, spacing),
      l1Pressure: l1Error(computed.pressure, exact.pressure, spacing),
      ...line.measure({ x, spacing, time, computed, exact }),
      entropyChange: entropyChange(),
      ...(line.entropyChange && { exactEntropyChange: line.entropyChange(time) }),
      ...(line.periodic && { massChange: gas.integral(gas.density) / initialMass - 1 }),
    };
    return { computed, exact, error: errorsOf(computed.density, exact.density).error, values };
  }
  const asExact = (fields: Record<string, Float64Array>): Record<string, Float64Array> =>
    Object.fromEntries(Object.entries(fields).map(([name, field]) => [exactName(name), field]));

  return {
    views: lineViews(line, foreseen, artificial.filter(isPlotted)),
    warnings: line.warnings,
    frame() {
      const { computed, error, values } = judge();
      const exact = asExact({ x: fine.slice(), ...sampleProfile(fine, line.exact(pace.time)) });
      return {
        fields: {
          x: x.slice(),
          ...computed,
          error,
          ...exact,
          ...solver.fields(artificial.filter(isPlotted)),
        },
        scalars: { ...values, stages: solver.stages, ...cost },
      };
    },
    outcome() {
      const { computed, exact, values } = judge();
      return {
        values: finiteOrNull(values),
        data: { ...computed, ...asExact(exact), ...solver.fields(artificial) },
        // In a race the table says it better, and a run that failed has its message.
        summary: racing || !pace.finished ? "" : line.summary(values),
      };
    },
  };
}

export async function simulateLine(
  setup: Setup<MethodParams & LineParams>,
  line: LineCase,
): Promise<Simulation> {
  const { params } = setup;
  const racing = switchedOn(params.rivals).length > 0;
  // The time taken differs from run to run, so it is shown but is no result.
  const cost = { milliseconds: 0 };
  const simulation = await simulate(setup, gasCaseOf(line, params), (solver) =>
    present(solver, line, racing, cost),
  );
  return {
    ...simulation,
    step(): void {
      const started = performance.now();
      void simulation.step();
      cost.milliseconds += performance.now() - started;
    },
  };
}
