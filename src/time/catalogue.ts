import { z } from "zod";
import { InputError, quote, unknownName } from "../input/errors.ts";
import { option, type Described, type Option } from "../input/options.ts";
import { kennedy, shuOsher } from "../references/integrators.ts";
import { papers } from "../references/papers.ts";
import type { Integrator } from "./integrator.ts";
import { padeIntegrators } from "./pade.ts";
import { readTableau } from "./tableau-text.ts";

/** An explicit method from the rows below the diagonal of its tableau, as papers print them. */
function explicit(rows: number[][], b: number[]): Integrator["method"] {
  return { form: "tableau", a: [[], ...rows].map((row) => b.map((_, stage) => row[stage] ?? 0)), b };
}

export const integrators: readonly Integrator[] = [
  {
    id: "euler",
    name: "Forward Euler",
    sources: [papers.sagaut],
    method: explicit([], [1]),
  },
  {
    id: "rk2",
    name: "RK2 (Heun)",
    sources: [papers.sagaut],
    method: explicit([[1]], [1 / 2, 1 / 2]),
  },
  {
    id: "rk3",
    name: "RK3 (Shu–Osher)",
    sources: [shuOsher],
    method: explicit([[1], [1 / 4, 1 / 4]], [1 / 6, 1 / 6, 2 / 3]),
  },
  {
    id: "rk4",
    name: "RK4 (classical)",
    sources: [papers.sagaut],
    method: explicit([[1 / 2], [0, 1 / 2], [0, 0, 1]], [1 / 6, 1 / 3, 1 / 3, 1 / 6]),
  },
  {
    id: "lsrk54",
    name: "Low-storage RK4, five stages",
    sources: [kennedy, papers.ghaisas],
    method: {
      form: "low-storage",
      a: [
        0,
        -6234157559845 / 12983515589748,
        -6194124222391 / 4410992767914,
        -31623096876824 / 15682348800105,
        -12251185447671 / 11596622555746,
      ],
      b: [
        494393426753 / 4806282396855,
        4047970641027 / 5463924506627,
        9795748752853 / 13190207949281,
        4009051133189 / 8539092990294,
        1348533437543 / 7166442652324,
      ],
    },
  },
  {
    id: "backward-euler",
    name: "Backward Euler",
    sources: [papers.sagaut],
    method: { form: "tableau", a: [[1]], b: [1] },
  },
  {
    id: "crank-nicolson",
    name: "Crank–Nicolson",
    sources: [papers.sagaut],
    method: {
      form: "tableau",
      a: [
        [0, 0],
        [1 / 2, 1 / 2],
      ],
      b: [1 / 2, 1 / 2],
    },
  },
  {
    id: "ab2",
    name: "Adams–Bashforth 2",
    sources: [papers.sagaut],
    method: { form: "three-level", levels: [1, 0], rates: [3 / 2, -1 / 2] },
  },
  {
    id: "leapfrog",
    name: "Leapfrog",
    sources: [papers.sagaut],
    method: { form: "three-level", levels: [0, 1], rates: [2, 0] },
  },
];

/** All that have an id: the methods above, and the table of Padé approximants. */
export const allIntegrators: readonly Integrator[] = [...integrators, ...padeIntegrators];

/** An id, or a tableau with its text. A job holds the second in place of the name of a `tableau` cell. */
export type IntegratorChoice = string | { name: string; source: string };

export function requireOwnName(name: string): void {
  if (name.trim() === "")
    throw new InputError("Give this tableau a name, by which other cells can choose it.");
  if (allIntegrators.some(({ id }) => id === name)) {
    throw new InputError(
      `${quote(name)} names both a built-in integrator and a tableau cell. Rename the cell.`,
    );
  }
}

export function resolveIntegrator(choice: IntegratorChoice): Integrator {
  if (typeof choice !== "string") {
    const { name, source } = choice;
    requireOwnName(name);
    try {
      // Names go into titles, where a dollar sign would start mathematics.
      return { id: name, name: name.replaceAll("$", "＄"), sources: [], method: readTableau(source).method };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`The tableau ${quote(name)} has a fault. ${error.message}`, error.place);
    }
  }
  const found = allIntegrators.find((integrator) => integrator.id === choice);
  if (found) return found;
  const known = allIntegrators.map((integrator) => integrator.id);
  throw unknownName("integrator", choice, known);
}

/** None where the problem has no such choice, or leaves it to its method. */
export function chosenIntegrator(choice: IntegratorChoice | null | undefined): Integrator | undefined {
  return choice === undefined || choice === null ? undefined : resolveIntegrator(choice);
}

/** Any name passes, as it may be that of a `tableau` cell. */
export function integratorOption(spec: Described & { default: string }): Option<IntegratorChoice> {
  const schema = z.union([z.string(), z.strictObject({ name: z.string(), source: z.string() })]);
  return option<IntegratorChoice>(spec, { type: "integrator" }, schema, 'a name in quotes, such as "rk4"');
}
