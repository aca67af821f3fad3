/** Nicoud's section 4.2.1: a Gaussian wave leaves the unit line, beside the same run on a line too long for any echo. */
import { numbersIn } from "../../../numerics/saved.ts";
import type { Setup } from "../../problem.ts";
import { switchedOn } from "../../race.ts";
import { finiteOrNull, type Simulation } from "../../simulation.ts";
import { chooseMethod } from "../methods/choose.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import { nodeGrid, onNodes } from "../solver/on-nodes.ts";
import type { GasCase } from "../solver/parts.ts";
import { simulationOf, type Presentation } from "../solver/simulate.ts";
import { GasSolver } from "../solver/solver.ts";
import { withFaces } from "./choose.ts";
import { openFace, specOf } from "./face.ts";
import type { FaceSpec } from "./kinds.ts";
import { lawOf } from "./law.ts";
import { cutOffOf, Echo, reflectionInTheory } from "./reflection.ts";
import type { Params } from "./wave-problem.ts";
import { waveViews } from "./wave-views.ts";

const GAMMA = 1.4;
/** Where the density and the pressure are 1. */
const SOUND = Math.sqrt(GAMMA);
const START = 0.5;
/** This many widths from its centre, the wave is round-off. */
const REACH = 5;
const FREQUENCIES = 41;
/** After this many times 1/α, a relaxed outlet's echo has died away. */
const DECAY = 6;

const OUTLETS: Readonly<Record<Params["outlet"], FaceSpec>> = {
  "non-reflecting": { kind: "poinsot-lele" },
  outflow: { kind: "outflow" },
  riemann: { kind: "riemann" },
  "relaxed-pressure": { kind: "pressure-outlet" },
  "relaxed-velocity": { kind: "velocity-outlet" },
  "relaxed-mass-flux": { kind: "mass-flux-outlet" },
  "imposed-pressure": { kind: "pressure-outlet", hold: "imposed" },
  "imposed-velocity": { kind: "velocity-outlet", hold: "imposed" },
  "imposed-mass-flux": { kind: "mass-flux-outlet", hold: "imposed" },
};

const speedOf = ({ wave, mach }: Params): number => SOUND * (wave === "acoustic" ? mach + 1 : mach);

function caseOf(params: Params): GasCase {
  const { wave, outlet, rate, mach, amplitude, width, nodes, endTime } = params;
  const spec = { ...OUTLETS[outlet], ...(outlet.startsWith("relaxed") && { rate }) };
  return {
    nodes: [nodes],
    domain: [[0, 1]],
    boundaries: [[openFace({ kind: "velocity-inlet", rate: 0 }), openFace(spec)]],
    equationOfState: idealGas(GAMMA),
    initial([x]) {
      const density = 1 + amplitude * Math.exp(-(((x - START) / width) ** 2));
      if (wave === "entropy") return { density, velocity: [mach * SOUND], pressure: 1 };
      // A simple wave, so that nothing travels upstream.
      const gain = (2 * (density ** ((GAMMA - 1) / 2) - 1)) / (GAMMA - 1);
      return { density, velocity: [(mach + gain) * SOUND], pressure: density ** GAMMA };
    },
    endTime: endTime ?? (1 - START + REACH * width) / speedOf(params),
  };
}

/** Long enough that nothing returns from its far end within the run. */
function lengthened({ gas }: GasSolver, params: Params): GasCase {
  const [sides] = gas.case.boundaries;
  const length = 1 + Math.ceil((speedOf(params) * gas.case.endTime) / 2);
  const ends = gas.mesh.cellCentred || sides === "periodic" ? 0 : 1;
  return {
    ...gas.case,
    nodes: [(params.nodes - ends) * length + ends],
    domain: [[0, length]],
    boundaries: [sides === "periodic" ? sides : [sides[0], openFace(OUTLETS["non-reflecting"])]],
  };
}

/** The spectrum of the reflection and its theory, up to where the pulse has lost most of its strength. */
function spectrumOf(
  { gas, pace }: GasSolver,
  params: Params,
): { echo: Echo; theory: Float64Array; isComplete(): boolean } | undefined {
  const [sides] = gas.case.boundaries;
  const spec = sides === "periodic" ? undefined : specOf(sides[1]);
  if (!spec || params.wave !== "acoustic") return undefined;
  const law = lawOf(spec, 1, SOUND);
  const cutOff = cutOffOf(law, SOUND, params.mach);
  const highest = (2.5 * speedOf(params)) / params.width;
  const plotted = Array.from({ length: FREQUENCIES }, (_, k) => highest * 100 ** (k / (FREQUENCIES - 1) - 1));
  const relaxes = cutOff > 0 && cutOff < Infinity;
  const echo = new Echo(Float64Array.from([...plotted, relaxes && cutOff <= highest ? cutOff : NaN]));
  const arrival = (1 - START) / speedOf(params);
  const wait = Math.max((0.8 * REACH * params.width) / speedOf(params), relaxes ? DECAY / cutOff : 0);
  return {
    echo,
    theory: Float64Array.from(plotted, (frequency) =>
      reflectionInTheory(law, cutOff, params.mach, frequency),
    ),
    isComplete: () => pace.time >= arrival + wait,
  };
}

function present(solver: GasSolver, longer: GasSolver, params: Params): Presentation {
  const { gas } = solver;
  const spectrum = spectrumOf(solver, params);
  const frequency = spectrum?.echo.frequencies.slice(0, FREQUENCIES);
  const stream = { speed: params.mach * SOUND, pressure: 1, impedance: SOUND };
  const gathered = { error: 0, reflection: 0 };
  const scaled = (density: Float64Array): Float64Array =>
    density.slice(0, gas.size).map((value) => (value - 1) / params.amplitude);
  function profiles(): Record<string, Float64Array> {
    const [wave, reference] = [scaled(gas.density), scaled(longer.gas.density)];
    return { wave, reference, reflected: wave.map((value, node) => value - reference[node]) };
  }
  // Before the wave arrives the ratio is one of round-off.
  const coefficients = (): Float64Array | undefined =>
    spectrum?.echo.coefficients().map((value) => (gas.time * speedOf(params) < 1 - START ? NaN : value));
  function spectra(): Record<string, Float64Array> {
    const coefficient = coefficients()?.slice(0, FREQUENCIES);
    return spectrum && frequency && coefficient
      ? { frequency: frequency.slice(), coefficient, theory: spectrum.theory.slice() }
      : {};
  }
  return {
    grid: { ...nodeGrid(solver), ...(frequency && { frequency }) },
    views: waveViews(frequency && [frequency[0], frequency[FREQUENCIES - 1]]),
    kept: {
      longer,
      gathered: numbersIn(gathered, "error", "reflection"),
      ...(spectrum && { echo: spectrum.echo.sums }),
    },
    observe() {
      longer.step();
      spectrum?.echo.listen(gas, stream);
      let largest = 0;
      for (let node = 0; node < gas.size; node++)
        largest = Math.max(largest, Math.abs(gas.density[node] - longer.gas.density[node]));
      gathered.error = largest / params.amplitude;
      gathered.reflection = Math.max(gathered.reflection, gathered.error);
    },
    sample: () => ({ ...gathered }),
    frame: () => ({ fields: { ...onNodes(solver, profiles()), ...spectra() }, scalars: { ...gathered } }),
    outcome() {
      const { reflection, error: residue } = gathered;
      const cutOffReflection = spectrum?.isComplete() ? (coefficients()?.[FREQUENCIES] ?? NaN) : NaN;
      const atCutOff = Number.isFinite(cutOffReflection)
        ? ` At the cut-off frequency the coefficient is ${cutOffReflection.toFixed(3)}.`
        : "";
      const early =
        spectrum?.isComplete() === false ? " The echo has not died away: for its spectrum, run longer." : "";
      const racing = switchedOn(params.rivals).length > 0;
      return {
        values: finiteOrNull({ reflection, residue, cutOffReflection }),
        data: { ...solver.fields(["density", "velocity", "pressure"]), ...profiles(), ...spectra() },
        summary: racing
          ? ""
          : `The outlet returns ${Number((100 * reflection).toPrecision(3))}% of the wave.${atCutOff}${early}`,
      };
    },
  };
}

export async function start(setup: Setup<Params>): Promise<Simulation> {
  const { params } = setup;
  const gasCase = withFaces(caseOf(params), setup);
  const chosen = await chooseMethod(setup, gasCase);
  // Both lines take the same steps, so that only the outlet tells them apart.
  const { cfl = 0.4, fixed = cfl / (params.nodes * SOUND * (1 + params.mach + 2 * params.amplitude)) } =
    chosen.step ?? {};
  const method = { ...chosen, step: { fixed } };
  const solvers = [new GasSolver(gasCase, method)];
  const dispose = (): void => solvers.forEach((solver) => solver.dispose());
  try {
    solvers.push(new GasSolver(lengthened(solvers[0], params), method));
    return { ...simulationOf(solvers[0], present(solvers[0], solvers[1], params)), dispose };
  } catch (error) {
    dispose();
    throw error;
  }
}
