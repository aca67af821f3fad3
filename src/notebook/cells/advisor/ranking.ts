/** Every pair of a scheme and an integrator that meets a goal, cheapest first. */
import { cheapestPlan, type Goal, type Plan, type Survey, surveyOf } from "../../../analysis/advisor.ts";
import { pairOf, type Pair } from "../../../analysis/pair.ts";
import { criticalCflOf } from "../../../analysis/stability.ts";
import type { Figure } from "../../../figures/figure.ts";
import { InputError } from "../../../input/errors.ts";
import { RecentCache } from "../../../numerics/recent-cache.ts";
import { catalogue } from "../../../schemes/catalogue/index.ts";
import { completeChoice, resolveScheme, type SchemeChoice } from "../../../schemes/choice.ts";
import { hasDerivative, type Scheme } from "../../../schemes/scheme.ts";
import { rootsOf } from "../../../time/amplification.ts";
import { type IntegratorChoice, integrators, resolveIntegrator } from "../../../time/catalogue.ts";
import { type Integrator, isImplicit } from "../../../time/integrator.ts";
import type { CellContext } from "../../cell.ts";
import { keysOf } from "../analysis-parts.ts";
import { workOf } from "../convergence-work.ts";
import type { AdvisorValues } from "./cell.ts";

export interface Candidate {
  /** The scheme's series key. */
  key: string;
  /** Whether the user named the scheme. */
  named: boolean;
  choice: { scheme: SchemeChoice; integrator: IntegratorChoice };
  scheme: Scheme;
  integrator: Integrator;
  survey(): Survey;
}

export type Entry = Candidate & Plan & { cost: number };

export interface Ranking {
  entries: Entry[];
  tried: number;
  /** The labels of named schemes that meet the goal with no integrator. */
  failures: string[];
}

/** A ranking that takes longer shows its leaders so far. A quicker one would only blink. */
const DRAFT_AFTER_MS = 400;

/** Stability limits are the slow part, and do not depend on the goal. */
const limits = new RecentCache<number | null>(1024);

function distinct<T>(choices: T[]): T[] {
  return [...new Map(choices.map((choice) => [JSON.stringify(choice), choice])).values()];
}

function integratorsOf({ integrator, allIntegrators }: AdvisorValues): IntegratorChoice[] {
  const own = resolveIntegrator(integrator);
  if (isImplicit(own)) {
    throw new InputError(
      `${own.name} is implicit, and the cost of its solves has no fixed count. Choose an explicit integrator.`,
    );
  }
  const builtIn = allIntegrators ? integrators.filter((one) => !isImplicit(one)).map(({ id }) => id) : [];
  return distinct([...builtIn, integrator]);
}

/** Multiply-adds for each shortest wavelength of the line. A Fourier transform is charged for a line as long as the journey. */
export function costOf({ scheme, integrator }: Candidate, plan: Plan, goal: Goal): number {
  const wavelengths = Math.max(1, goal.distance);
  return workOf(plan.pointsPerWavelength * wavelengths, plan.steps, scheme, integrator) / wavelengths;
}

export async function rank(
  options: AdvisorValues,
  goal: Goal,
  { schemes: typed, host }: CellContext,
  draftOf: (entries: readonly Entry[]) => Figure[],
): Promise<Ranking> {
  const builtIn = options.allSchemes ? catalogue.map(({ id }) => completeChoice(id)) : [];
  const usable = builtIn.filter((choice) => hasDerivative(resolveScheme(choice), 1));
  const choices = distinct([...usable, ...options.schemes]);
  if (choices.length === 0)
    throw new InputError('There is nothing to rank. List some "schemes", or turn "allSchemes" on.');
  const schemes = choices.map((choice) => resolveScheme(choice, typed));
  const keys = keysOf(schemes);
  const methods = integratorsOf(options).map((choice) => ({ choice, integrator: resolveIntegrator(choice) }));
  const ranking: Ranking = { entries: [], tried: choices.length * methods.length, failures: [] };
  const begun = performance.now();

  for (const [index, scheme] of schemes.entries()) {
    const named = options.schemes.includes(choices[index]);
    // One symbol, which remembers its values, serves all the integrators.
    const shared = pairOf(scheme, methods[0].integrator);
    const entries = methods.flatMap(({ choice: method, integrator }): Entry[] => {
      const pair: Pair = { ...shared, roots: rootsOf(integrator) };
      const choice = { scheme: choices[index], integrator: method };
      const limit = limits.get(JSON.stringify([choice, named && typed]), () => criticalCflOf(pair));
      const candidate = {
        key: keys[index],
        named,
        choice,
        scheme,
        integrator,
        survey: (): Survey => surveyOf(pair, limit),
      };
      const plan = cheapestPlan(candidate.survey(), goal);
      return plan ? [{ ...candidate, ...plan, cost: costOf(candidate, plan, goal) }] : [];
    });
    ranking.entries.push(...entries);
    if (named && entries.length === 0) ranking.failures.push(scheme.label);
    ranking.entries.sort((a, b) => a.cost - b.cost || a.error - b.error);
    const slow = performance.now() - begun > DRAFT_AFTER_MS && ranking.entries.length > 0;
    host.report?.({
      progress: (index + 1) / schemes.length,
      ...(slow && host.wantsFrames && { figures: draftOf(ranking.entries) }),
    });
    await host.breathe?.();
  }
  return ranking;
}
