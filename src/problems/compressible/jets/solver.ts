import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { sub } from "../../../numerics/pointwise/terms.ts";
import type { MethodSetup, Solver } from "../../problem.ts";
import { requireExplicit } from "../methods/choose.ts";
import { build } from "../methods/nicoud/method.ts";
import { withFaces } from "../open/choose.ts";
import { presentPlane } from "../plane/simulation.ts";
import { type Presentation, simulationOf } from "../solver/simulate.ts";
import { GasSolver } from "../solver/solver.ts";
import { ambientPressure, type End, jetCase } from "./case.ts";
import { asymmetryOf, cornerPressureOf, MassBudget } from "./measures.ts";
import type { Params } from "./problems.ts";

const HISTORIES: View[] = [
  {
    kind: "history",
    id: "corners",
    title: "Corners",
    y: { label: "largest $|p - p_∞|$ at a corner" },
    curves: [{ name: "cornerPressure" }],
  },
  {
    kind: "history",
    id: "outflow",
    title: "Outflow",
    y: { label: "net mass flow out" },
    curves: [{ name: "outflow" }],
  },
];

/** In ρU²: a vortex's depression, or the stagnation pressure. A scale that held the sound of the start would hide the first. */
const PRESSURES: Readonly<Record<End, number>> = { outflow: 0.2, "no-slip-wall": 0.5 };

/** Across the jet, halfway along it or where it spreads over the wall. On its axis there is no vorticity. */
function cutAcross({ length, width }: Params, end: End): number[] {
  const x = length * (end === "outflow" ? 0.5 : 0.8);
  return [x, -width / 2, x, width / 2];
}

function present(solver: GasSolver, params: Params, end: End): Presentation {
  const { gas, pace } = solver;
  const ambient = ambientPressure(params);
  const budget = new MassBudget(gas);
  const sample = (): Record<string, number> => ({
    ...budget.values(),
    cornerPressure: cornerPressureOf(gas, ambient),
  });
  gas.shown.gaugePressure = sub(gas.pressure, ambient);
  const plane = presentPlane(
    solver,
    {
      only: [
        "vorticity",
        "species",
        "u",
        "gaugePressure",
        ...(params.model === "none" ? [] : ["eddyViscosity"]),
      ],
      measure: () => ({ ...sample(), asymmetry: asymmetryOf(gas) }),
      maps: { cut: cutAcross(params, end) },
      scales: { gaugePressure: { type: "diverging", range: [-PRESSURES[end], PRESSURES[end]] } },
      views: HISTORIES,
      columns: {
        inflow: "Inflow",
        outflow: "Outflow",
        massImbalance: "Mass imbalance",
        cornerPressure: "Corner pressure",
      },
      summary: ({ cornerPressure }) =>
        `The corners are within ${formatNumber(cornerPressure, 2)} $ρU^2$ of $p_∞$.`,
    },
    false,
  );
  return { ...plane, sample, observe: () => budget.record(pace.time), kept: { budget: budget.ledger } };
}

export function jetSolver(end: End): Solver<Params> {
  return {
    start(setup: MethodSetup<Params>) {
      const { params, scheme, integrator } = setup;
      const solver = new GasSolver(withFaces(jetCase(params, end), setup), {
        ...build(params.dissipation),
        scheme,
        integrator: requireExplicit(integrator),
        step: { cfl: params.cfl ?? undefined, ramp: false },
        remedy: "Try more nodes, more dissipation or a lower CFL number.",
      });
      return simulationOf(solver, present(solver, params, end));
    },
  };
}
