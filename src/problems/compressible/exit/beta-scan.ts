/** The same case at every tenth of β, in step with the main run so that one reference serves them all. */
import type { ProfileView } from "../../../figures/film.ts";
import type { Kept } from "../../../numerics/saved.ts";
import { Divergence } from "../../simulation.ts";
import type { Gas } from "../solver/gas.ts";
import type { GasSolver } from "../solver/solver.ts";

export const BETAS: readonly number[] = Array.from({ length: 11 }, (_, tenths) => tenths / 10);

export function scanView(label: string): ProfileView {
  return {
    kind: "profile",
    forgetsStart: true,
    id: "beta",
    title: "Error against $β$",
    coordinate: "betas",
    x: { label: "$β$", range: [0, 1] },
    y: { label: `Peak RMS of ${label}`, log: true },
    curves: [{ name: "betaErrors", style: "line-points" }],
    marks: [{ scalar: "beta", label: "This run" }],
  };
}

export class BetaScan {
  /** The greatest RMS error so far for each β. It is NaN for a run that has diverged. */
  private readonly errors: Float64Array = new Float64Array(BETAS.length);
  private readonly solvers: readonly GasSolver[];

  constructor(solvers: readonly GasSolver[]) {
    this.solvers = solvers;
  }

  get kept(): Record<string, Kept> {
    const solvers = this.solvers.map((solver, index): [string, Kept] => [`scan${index}`, solver]);
    return { betaErrors: this.errors, ...Object.fromEntries(solvers) };
  }

  get bestBeta(): number {
    return BETAS[this.errors.indexOf(Math.min(...this.errors.filter(Number.isFinite)))] ?? NaN;
  }

  step(errorOf: (gas: Gas) => number): void {
    this.solvers.forEach((solver, index) => {
      if (Number.isNaN(this.errors[index])) return;
      try {
        solver.step();
        this.errors[index] = Math.max(this.errors[index], errorOf(solver.gas));
      } catch (error) {
        if (!(error instanceof Divergence)) throw error;
        this.errors[index] = NaN;
      }
    });
  }

  curve(): Record<string, Float64Array> {
    return { betas: Float64Array.from(BETAS), betaErrors: this.errors.slice() };
  }
}
