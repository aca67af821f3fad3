/** A detonation with one reaction, in the frame of the exact wave (Fiorina and Lele, eqs. 16-20). */
import type { View } from "../../../figures/film.ts";
import { capitalised, formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import { InputError } from "../../../input/errors.ts";
import { mul } from "../../../numerics/pointwise/terms.ts";
import { uniformLine } from "../../line.ts";
import type { Setup } from "../../problem.ts";
import { finiteOrNull, type Simulation } from "../../simulation.ts";
import { held } from "../solver/boundaries.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { Diffusivity, GasCase } from "../solver/parts.ts";
import { simulate, type Presentation } from "../solver/simulate.ts";
import type { GasSolver } from "../solver/solver.ts";
import { rightShare } from "../tube/line-case.ts";
import { l1Error, measureFront } from "../tube/measures.ts";
import { exactName } from "../tube/views.ts";
import type { Params } from "./problem.ts";
import { zndWave, type ReactingState, type ZndWave } from "./znd.ts";

const EXACT_POINTS = 2401;
/** With fewer cells than this in the half-reaction length, the captured shock overlaps the reaction. */
const LEAST_CELLS = 5;

/** The label of each field's axis. */
const FLOW = {
  pressure: "$p$",
  density: "$ρ$",
  velocity: "$u$",
  temperature: "$T$",
  reactant: "$c$",
  rate: "$K_0 ρ c$ exp$(-E/T)$",
};
const ARTIFICIAL = {
  sensor: "Sensor",
  artificialBulk: "$β^*$",
  artificialMass: "$χ^*$",
  artificialSpecies: "$D^*$",
};

function exactFields(
  wave: ZndWave,
  x: Float64Array,
  { rateConstant, activationEnergy }: Params,
): Record<keyof typeof FLOW, Float64Array> {
  const states = Array.from(x, wave.at);
  const field = (read: (state: ReactingState) => number): Float64Array => Float64Array.from(states, read);
  return {
    pressure: field(({ pressure }) => pressure),
    density: field(({ density }) => density),
    velocity: field(({ velocity }) => velocity),
    temperature: field(({ density, pressure }) => pressure / density),
    reactant: field(({ reactant }) => reactant),
    rate: field(
      ({ density, pressure, reactant }) =>
        rateConstant * density * reactant * Math.exp((-activationEnergy * density) / pressure),
    ),
  };
}

/** Shows the rate at which reactant burns, and holds the time step to a fifth of the time that that takes. */
function arrhenius({ rateConstant, activationEnergy }: Params): Diffusivity {
  return (gas) => {
    const { temperature } = gas;
    const frequency = gas.field();
    gas.onStage(() => {
      for (let node = 0; node < frequency.length; node++)
        frequency[node] = rateConstant * Math.exp(-activationEnergy / temperature[node]);
    });
    gas.shown.rate = mul(frequency, gas.density, gas.scalars[0]);
    return { stiffness: mul(gas.mesh.steps[0] ** 2, frequency) };
  };
}

/** Where the pressure first reaches `level`, coming from the fresh gas. */
function frontPosition(x: Float64Array, pressure: Float64Array, level: number): number {
  let node = x.length - 2;
  while (node >= 0 && pressure[node] < level) node--;
  return (
    x[node] + ((x[node + 1] - x[node]) * (pressure[node] - level)) / (pressure[node] - pressure[node + 1])
  );
}

function viewsOf({ domain }: Params): View[] {
  const axis = { kind: "profile" as const, coordinate: "x", x: { label: "$x$", range: domain } };
  const history = (id: string, title: string, name: string, exact: string): View => ({
    kind: "history",
    id,
    title,
    y: { label: title },
    curves: [{ name: exact, label: "ZND", style: "exact" }, { name }],
  });
  return [
    ...Object.entries(FLOW).map(([id, label]): View => {
      const title = capitalised(id);
      const exact = {
        name: exactName(id),
        coordinate: exactName("x"),
        label: "ZND",
        style: "exact" as const,
      };
      return { ...axis, id, title, y: { label }, curves: [exact, { name: id }] };
    }),
    ...Object.entries(ARTIFICIAL).map(([id, title]) => ({
      ...axis,
      id,
      title,
      y: { label: title },
      curves: [{ name: id }],
    })),
    history("peak", "Peak pressure", "peakPressure", "vonNeumannPressure"),
    {
      kind: "readout",
      id: "measures",
      title: "Measures",
      wide: true,
      digits: 4,
      columns: ["Peak $p$", "Von Neumann's", "Shock at", "Thickness, cells", "$L_1(p)$"],
      rows: [{ scalars: ["peakPressure", "vonNeumannPressure", "drift", "shockThickness", "l1Pressure"] }],
    },
  ];
}

function present(solver: GasSolver, wave: ZndWave, params: Params): Presentation {
  const { density, pressure, scalars, mesh } = solver.gas;
  const [[x], [spacing]] = [mesh.axes, mesh.steps];
  const fine = uniformLine(params.domain, EXACT_POINTS, false).x;
  const [drawn, exact] = [exactFields(wave, fine, params), exactFields(wave, x, params)];
  const spike = wave.behind(1);
  const halfReactionLength = wave.distanceTo(0.5);
  const cells = halfReactionLength / spacing;
  const computed = (): Record<string, Float64Array> => solver.fields(Object.keys({ ...FLOW, ...ARTIFICIAL }));
  const asExact = (fields: Record<string, Float64Array>): Record<string, Float64Array> =>
    Object.fromEntries(Object.entries(fields).map(([name, field]) => [exactName(name), field.slice()]));
  const measure = (): Record<string, number> => {
    const [minReactant, maxReactant] = extent(scalars[0]);
    return {
      peakPressure: extent(pressure)[1],
      peakDensity: extent(density)[1],
      vonNeumannPressure: spike.pressure,
      drift: frontPosition(x, pressure, (1 + wave.behind(0).pressure) / 2),
      shockThickness: measureFront(x, density, [spike.density, 1]).thickness,
      l1Pressure: l1Error(pressure, exact.pressure, spacing),
      minReactant,
      maxReactant,
    };
  };
  const unresolved = `Half the gas burns within ${formatNumber(cells, 2)} cells, so the spike is not resolved and the wave may run at a false speed. Add nodes, shorten the domain or lower $K_0$.`;
  return {
    views: viewsOf(params),
    warnings: cells < LEAST_CELLS ? [unresolved] : [],
    frame: () => ({
      fields: { x: x.slice(), ...computed(), ...asExact({ x: fine, ...drawn }) },
      scalars: measure(),
    }),
    outcome() {
      const values = measure();
      return {
        values: finiteOrNull({
          ...values,
          speed: wave.speed,
          halfReactionLength,
          vonNeumannDensity: spike.density,
        }),
        data: { ...computed(), ...asExact(exact) },
        summary: `The exact wave runs at ${formatNumber(wave.speed, 5)}, and half its gas burns within ${formatNumber(cells, 3)} cells. The pressure peaks at ${formatNumber(values.peakPressure, 4)}, against von Neumann's ${formatNumber(spike.pressure, 4)}.`,
      };
    },
  };
}

/** Blends the conserved variables across the shock, so that smoothing adds nothing to the wave and takes nothing from it. */
function startingState(
  wave: ZndWave,
  { start: shape, gamma }: Params,
  x: number,
  freshShare: number,
): ReactingState {
  const behind = shape === "step" ? wave.behind(0) : wave.at(Math.min(x, 0));
  const mix = (of: (state: ReactingState) => number): number =>
    (1 - freshShare) * of(behind) + freshShare * of(wave.fresh);
  const density = mix((state) => state.density);
  const velocity = -wave.speed / density;
  const energy = mix((state) => state.pressure / (gamma - 1) + (state.density * state.velocity ** 2) / 2);
  return {
    density,
    velocity,
    pressure: (gamma - 1) * (energy - (density * velocity ** 2) / 2),
    reactant: mix((state) => state.density * state.reactant) / density,
  };
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { params } = setup;
  const { domain, nodes, gamma, heatRelease, endTime } = params;
  if (!(domain[0] < 0 && domain[1] > 0)) {
    throw new InputError(
      'The shock stands at x = 0, outside the "domain". Give one such as [-0.008, 0.004].',
    );
  }
  const wave = zndWave(params, params.overdrive);
  const { spacing } = uniformLine(domain, nodes, false);
  const gasCase: GasCase = {
    nodes: [nodes],
    domain: [domain],
    boundaries: [[held, held]],
    equationOfState: idealGas(gamma, 1, [heatRelease]),
    scalars: [{ name: "reactant" }],
    initial([x]) {
      const { density, velocity, pressure, reactant } = startingState(
        wave,
        params,
        x,
        rightShare(x, spacing, params.smoothing),
      );
      return { density, velocity: [velocity], pressure, scalars: [reactant] };
    },
    transport: [arrhenius(params)],
    sources: [(gas) => gas.adding([0, 0, 0, mul(-1, gas.shown.rate)])],
    endTime,
  };
  return simulate(setup, gasCase, (solver) => present(solver, wave, params));
}
