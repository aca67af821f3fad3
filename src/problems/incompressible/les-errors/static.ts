/** The errors in the nonlinear term of one frozen field (Park et al., eqs. 19 to 30). */
import { resolveScheme } from "../../../schemes/choice.ts";
import { createConvection, type Discretisation } from "../box/convection.ts";
import { createProjection, type Modes, resample, vectorField } from "../box/modes.ts";
import { shellProducts } from "../box/spectra.ts";
import { createSubgridForce, type SubgridChoice } from "../box/subgrid-force.ts";

export const errorParts = ["differencing", "aliasing", "total"] as const;
export type ErrorPart = (typeof errorParts)[number];

export function exactMethod(): Discretisation {
  return { scheme: resolveScheme("fourier"), form: "divergence", dealias: true };
}

/** P′N. */
function projectedTerm(modes: Modes, velocity: Float64Array, method: Discretisation): Float64Array {
  const convection = createConvection(modes, method);
  const term = vectorField(modes);
  convection.evaluate(velocity, term);
  convection.project(term);
  return term;
}

/** The mean square of first - second, on each shell from 1 to the cut-off. */
function powerOfGap(modes: Modes, first: Float64Array, second: Float64Array): Float64Array {
  const gap = first.map((value, at) => value - second[at]);
  return shellProducts(modes, gap, gap).slice(1, modes.cutoff + 1);
}

/** A field cut from a finer one, so that its true subgrid force is known. All results are powers by shell. */
export class FrozenField {
  readonly subgridForce: Float64Array;
  private readonly modes: Modes;
  private readonly velocity: Float64Array;
  private readonly exactTerm: Float64Array;

  constructor(fine: Modes, fineVelocity: Float64Array, modes: Modes) {
    this.modes = modes;
    this.velocity = resample(fine, fineVelocity, modes);
    this.exactTerm = projectedTerm(modes, this.velocity, exactMethod());
    const wholeTerm = resample(fine, projectedTerm(fine, fineVelocity, exactMethod()), modes);
    this.subgridForce = powerOfGap(modes, wholeTerm, this.exactTerm);
  }

  modelledForce(choice: SubgridChoice): Float64Array {
    const model = createSubgridForce(this.modes, choice);
    const state = model.stateOf(this.velocity);
    const force = new Float64Array(state.length);
    model.evaluate(state, force);
    createProjection(this.modes)(force);
    return powerOfGap(this.modes, force.subarray(0, this.velocity.length), vectorField(this.modes));
  }

  /** WENO cannot be dealiased, so its error cannot be split: its two parts are NaN. */
  errorsOf(method: Discretisation): Record<ErrorPart, Float64Array> {
    const { modes, velocity, exactTerm } = this;
    const aliased = projectedTerm(modes, velocity, method);
    const dealiased = method.weno
      ? vectorField(modes).fill(NaN)
      : projectedTerm(modes, velocity, { ...method, dealias: true });
    return {
      differencing: powerOfGap(modes, dealiased, exactTerm),
      aliasing: powerOfGap(modes, aliased, dealiased),
      total: powerOfGap(modes, aliased, exactTerm),
    };
  }
}
