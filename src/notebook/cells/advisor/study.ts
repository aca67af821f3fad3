import { cheapestPlan, FINEST_GRID, type Goal } from "../../../analysis/advisor.ts";
import { evenlySpaced } from "../../../analysis/scan.ts";
import type { LineFigure, Series, TableFigure } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { MAX_STEPS } from "../../../problems/clock.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import type { Confirmation } from "../confirmation.ts";
import type { AdvisorValues } from "./cell.ts";
import { costOf, type Entry, rank } from "./ranking.ts";

/** The length of the confirming run's periodic line, in shortest wavelengths. */
const WAVELENGTHS = 10;
const PLOTTED = 5;

function nameOf({ scheme, integrator }: Entry): string {
  // A built-in integrator's name may end in a gloss, which a table has no room for.
  const name = integrator.sources.length > 0 ? integrator.name.replace(/(,| \().*/, "") : integrator.name;
  return `${scheme.label} with ${name}`;
}

function runOf({ choice, pointsPerWavelength, cfl, steps }: Entry, wavelength: number): Confirmation["cell"] {
  const params = {
    initial: `cos(2pi x/${wavelength})`,
    domain: [0, WAVELENGTHS * wavelength],
    nodes: Math.round(WAVELENGTHS * pointsPerWavelength),
    cfl,
    steps,
  };
  return { kind: "run", problem: "convection-1d", ...choice, params, view: "history" };
}

/** Each scheme's cheapest entry, in order. */
function leadersOf(entries: readonly Entry[]): Entry[] {
  return entries.filter((entry, place) => entries.findIndex(({ key }) => key === entry.key) === place);
}

function tableOf(listed: readonly Entry[], entries: readonly Entry[], wavelength: number): TableFigure {
  return {
    kind: "table",
    id: "ranking",
    title: "Cheapest first",
    columns: ["Scheme and integrator", "Cost", "$λ/h$", "$h$", "$N_c$", "Steps", "Error at most"],
    rows: listed.map((entry) => ({
      key: entry.key,
      cells: [
        `${entries.indexOf(entry) + 1}. ${nameOf(entry)}`,
        `${(entry.cost / entries[0].cost).toFixed(2)}×`,
        entry.pointsPerWavelength,
        formatNumber(wavelength / entry.pointsPerWavelength, 3),
        entry.cfl,
        entry.steps.toLocaleString("en-US"),
        formatNumber(entry.error, 3),
      ],
    })),
  };
}

/** Whether the choice would hold under another budget. */
function costPlot(plotted: readonly Entry[], goal: Goal): LineFigure {
  const exponent = Math.log10(goal.budget);
  const range = [Math.max(-8, exponent - 2), Math.min(Math.log10(0.5), exponent + 2)] as const;
  const budgets = evenlySpaced(range, 33).map((power) => 10 ** power);
  const series = plotted.map((entry): Series => {
    const survey = entry.survey();
    const costs = budgets.map((budget) => {
      const plan = cheapestPlan(survey, { ...goal, budget });
      return plan ? costOf(entry, plan, goal) / plotted[0].cost : NaN;
    });
    return { key: entry.key, label: nameOf(entry), x: budgets, y: costs };
  });
  return {
    kind: "lines",
    id: "cost",
    title: "Cost against the budget",
    x: { label: "Error budget", log: true },
    y: { label: "Cost over the winner's", log: true },
    series,
    guides: [{ axis: "x", value: goal.budget, label: "your budget" }],
  };
}

export async function advise(options: AdvisorValues, context: CellContext): Promise<CellOutput> {
  const { wavelength, budget, rows } = options;
  const goal: Goal = { distance: options.distance / wavelength, budget, mostSteps: MAX_STEPS };
  const { entries, tried, failures } = await rank(options, goal, context, (soFar) => [
    tableOf(soFar.slice(0, rows), soFar, wavelength),
  ]);
  const within = `stably, within ${FINEST_GRID} points a wavelength and ${formatNumber(MAX_STEPS)} steps`;
  if (entries.length === 0) {
    throw new InputError(
      `No pair meets this budget ${within}. Raise "budget", shorten "distance" or try other methods.`,
    );
  }
  const [winner] = entries;
  const leaders = leadersOf(entries);
  const own = leaders.filter(({ named }) => named);
  const listed = entries.filter((entry, place) => place < rows || own.includes(entry));
  const plotted = leaders.filter(
    (entry, place) => listed.includes(entry) && (place < PLOTTED || entry.named),
  );
  const offered = [winner, ...own.filter((entry) => entry !== winner)];
  const grid = `${winner.pointsPerWavelength} points a wavelength and $N_c$ = ${winner.cfl}`;
  return {
    values: {
      tried,
      feasible: entries.length,
      ranking: listed.map((entry) => {
        const { choice, cost, pointsPerWavelength, cfl, steps, error } = entry;
        const spacing = wavelength / pointsPerWavelength;
        const place = entries.indexOf(entry) + 1;
        return {
          rank: place,
          ...choice,
          cost,
          pointsPerWavelength,
          spacing,
          cfl,
          steps,
          error,
          run: runOf(entry, wavelength),
        };
      }),
    },
    figures: [costPlot(plotted, goal), tableOf(listed, entries, wavelength)],
    details: {
      runs: offered.map((entry) => ({
        label: entry === winner ? "Confirm the winner by a run" : `Run ${nameOf(entry)}`,
        cell: runOf(entry, wavelength),
      })),
    },
    summary: `Of ${tried} pairs, ${entries.length} can meet the budget. The cheapest is ${nameOf(winner)}, at ${grid}.`,
    warnings: failures.map((label) => `${label} cannot meet the budget ${within}.`),
  };
}
