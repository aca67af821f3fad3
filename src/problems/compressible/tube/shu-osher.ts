/** Shu and Osher's shock in waves of density. It has no exact solution, so a fine run keeps pace and stands in. */
import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import type { Interval } from "../../../input/options.ts";
import { RecentCache } from "../../../numerics/recent-cache.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { buildMethod } from "../methods/choose.ts";
import { behindShock, type GasState } from "../normal-shock.ts";
import { GasSolver } from "../solver/solver.ts";
import { blend, gasCaseOf, type LineCase, type Moment, rightShare, sampleProfile } from "./line-case.ts";
import type { ShuOsherParams } from "./problems.ts";
import { Reference } from "./reference.ts";
import { simulateLine } from "./simulation.ts";

const GAMMA = 1.4;
const DOMAIN: Interval = [-5, 5];
const START = -4;
const SHOCK_SPEED = 3 * Math.sqrt(GAMMA);
/** Where the short waves lie at t = 1.8. They spread from the start at steady speeds. */
const WAVES: Interval = [0.5, 2.2];

const standing = behindShock({ density: 1, velocity: -SHOCK_SPEED, pressure: 1 }, GAMMA);
const SHOCKED: GasState = { ...standing, velocity: standing.velocity + SHOCK_SPEED };

/** Moving a method's slider must not repeat the fine run. */
const references = new RecentCache<Reference>(1);

function measure({ x, spacing, time, computed, exact }: Moment): Record<string, number> {
  const [from, to] = WAVES.map((edge) => START + ((edge - START) * time) / 1.8);
  const rangeOf = (density: Float64Array): readonly number[] =>
    extent(density.filter((_, node) => x[node] > from && x[node] < to)).map((end) =>
      Number.isFinite(end) ? end : NaN,
    );
  const [[leastDensity, greatestDensity], [least, greatest]] = [computed.density, exact.density].map(rangeOf);
  const halfway = (SHOCKED.pressure + 1) / 2;
  const { pressure } = computed;
  const last = pressure.findLastIndex((value) => value > halfway);
  return {
    leastDensity,
    greatestDensity,
    referenceLeastDensity: least,
    referenceGreatestDensity: greatest,
    wavesKept: (100 * (greatestDensity - leastDensity)) / (greatest - least),
    shockPosition: x[last] + (spacing * (pressure[last] - halfway)) / (pressure[last] - pressure[last + 1]),
  };
}

export async function start(setup: Setup<ShuOsherParams>): Promise<Simulation> {
  const { amplitude, referenceNodes, smoothing, endTime } = setup.params;
  const waves = (x: number): GasState => ({
    density: 1 + amplitude * Math.sin(5 * x),
    velocity: 0,
    pressure: 1,
  });
  const lineOf = (width: number): Pick<LineCase, "domain" | "periodic" | "initial"> => ({
    domain: DOMAIN,
    periodic: false,
    // A node on the jump is ahead of the shock.
    initial: (x, spacing) => blend(waves(x), SHOCKED, rightShare(START - x, spacing, width)),
  });
  const fineCase = gasCaseOf(lineOf(1), { nodes: referenceNodes, gamma: GAMMA, endTime });
  const fineMethod = await buildMethod("kawai-lele", fineCase);
  const reference = references.get(
    [amplitude, referenceNodes, endTime].join(),
    () => new Reference(new GasSolver(fineCase, fineMethod)),
  );
  // With a trough ahead of the shock, this spans the plots.
  const crest = { density: 1.05 * SHOCKED.density * (1 + amplitude), velocity: 2.8, pressure: 11.6 };
  const simulation = await simulateLine(
    { ...setup, params: { ...setup.params, gamma: GAMMA } },
    {
      ...lineOf(smoothing),
      exact: (time) => reference.at(time),
      exactLabel: `Reference, ${referenceNodes} nodes`,
      foreseen: [waves(-0.1 * Math.PI), crest].map((state) => sampleProfile(Float64Array.of(0), () => state)),
      measure,
      columns: { leastDensity: "Least $ρ$", greatestDensity: "Greatest $ρ$", wavesKept: "Waves kept, %" },
      summary: ({ leastDensity, greatestDensity, wavesKept }) =>
        `The short waves behind the shock run from ${formatNumber(leastDensity, 3)} to ${formatNumber(greatestDensity, 3)}: ${formatNumber(wavesKept, 2)}% of the reference's range.`,
    },
  );
  return {
    ...simulation,
    async step(): Promise<void> {
      await simulation.step();
      reference.reach(simulation.pace.time);
    },
  };
}
