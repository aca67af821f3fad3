/** Bound states. The compact weights depend on the energy, so the eigenproblem is nonlinear. */
import type { TableFigure } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { type BoundState, boundStates } from "../../../numerics/bound-states.ts";
import { errorsOf, maxNorm } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import { Divergence, finiteOrNull, type Outcome, type Simulation } from "../../simulation.ts";
import { readerOf } from "../equation.ts";
import { coordinatesOf, inSteps, mapOf, stencilOf } from "./display.ts";
import { exactLevels } from "./levels.ts";
import type { StateParams } from "./problems.ts";
import { fieldOf, regionOf } from "./region.ts";
import { checkResolution, operatorOf, orderOf, type System, systemOf, weightsOf } from "./system.ts";

const UNKNOWNS_PER_STATE = 4;

function tableOf(states: readonly BoundState[], exact?: Float64Array): TableFigure {
  const rows = states.map(({ energy, residual }, index) => ({
    cells: [
      String(index + 1),
      formatNumber(energy, 9),
      ...(exact ? [formatNumber(exact[index], 9), formatNumber(energy - exact[index], 3)] : []),
      formatNumber(residual, 1),
    ],
  }));
  const columns = ["State", "$E$", ...(exact ? ["Exact", "Error"] : []), "Residual"];
  return { kind: "table", id: "energies", title: "Energies", columns, rows };
}

/** With a unit integral of ψ², and positive where it first grows large. */
function waveOf({ vector }: BoundState, spacing: number): Float64Array {
  const large = maxNorm(vector) / 2;
  const sign = Math.sign(vector.find((value) => Math.abs(value) > large) ?? 1);
  return vector.map((value) => (sign * value) / spacing);
}

function* solve(system: System, count: number, exact?: Float64Array): Generator<number, Outcome, void> {
  const { region, floor } = system;
  const operators = (of: System) => (energy: number) => operatorOf(region, weightsOf(of, energy));
  const model = operators({ ...system, compact: false });
  const states = yield* boundStates(
    { size: region.nodes.length, floor, at: operators(system), model },
    count,
  );
  if (!states)
    throw new Divergence(
      "The eigenvalue iteration stalled, so no state is shown. Use more nodes, or ask for fewer states.",
    );

  const energies = Float64Array.from(states, ({ energy }) => energy);
  const waves = states.map((state) => waveOf(state, region.spacing));
  const errors = exact && errorsOf(energies, exact);
  const imaginary = Math.max(...states.map((state) => state.imaginary));
  const sentences = [
    `The ground state has $E$ = ${formatNumber(energies[0], 8)}.`,
    errors ? `The largest error of an energy is ${formatNumber(errors.maxError, 3)}.` : "",
    imaginary > 0
      ? `The scheme splits a double level into a complex pair, by ±${formatNumber(imaginary, 2)}$i$; its real part is shown.`
      : "",
    ...checkResolution(system, energies[count - 1]),
  ];
  const maps = waves.map((wave, index) =>
    mapOf(region, wave, {
      id: `state ${index + 1}`,
      title: `$E_{${index + 1}}$ = ${formatNumber(energies[index], 6)}`,
      label: "$ψ$",
    }),
  );
  return {
    values: {
      energies: [...energies],
      exactEnergies: exact ? [...exact] : null,
      ...finiteOrNull({ maxError: errors?.maxError ?? NaN, rmsError: errors?.rmsError ?? NaN }),
      residual: Math.max(...states.map(({ residual }) => residual)),
      order: orderOf(system),
    },
    data: {
      ...coordinatesOf(region),
      energies,
      ...Object.fromEntries(waves.map((wave, index) => [`psi${index + 1}`, fieldOf(region, wave)])),
    },
    summary: sentences.filter(Boolean).join(" "),
    figures: [...maps, tableOf(states, exact), stencilOf(system, energies[0])],
  };
}

export function start({ params, variables }: Setup<StateParams>): Simulation {
  const region = regionOf(params, variables);
  if (region.nodes.length < UNKNOWNS_PER_STATE * params.states) {
    throw new InputError(
      `The nodes inside the wall number ${region.nodes.length}, and each state needs ${UNKNOWNS_PER_STATE}. Use more nodes, or ask for fewer states.`,
    );
  }
  const potential = readerOf(region.box, variables)(params.potential.trim() || "0", "The potential");
  const system = systemOf(region, params.method, potential);
  return inSteps(
    region,
    solve(system, params.states, exactLevels(system, params.exact, variables, params.states)),
  );
}
