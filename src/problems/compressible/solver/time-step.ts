/**
 * The automatic time step. Artificial diffusivity is stiff at a sharp start, and may still be zero there, so a limit on
 * the CFL number is not enough: the step is also held to the diffusive limit, starts small and grows slowly.
 */
import { formatNumber } from "../../../figures/notation.ts";
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { abs, add, div, dot, max, mul, sqrt } from "../../../numerics/pointwise/terms.ts";
import { failure } from "./failure.ts";
import type { Gas } from "./gas.ts";
import type { StepRule, Task } from "./parts.ts";

const FIRST_SHARE = 0.01;
const GROWTH = 1.2;
/** A run whose limit has fallen this far below its longest would crawl on towards a singularity. */
const COLLAPSE = 1e-3;

function highest(field: Float64Array): number {
  let found = 0;
  for (let node = 1; node < field.length; node++) if (field[node] > field[found]) found = node;
  return found;
}

export class TimeStep {
  /** The last step given, and the longest limit met. Both are 0 before the first step. */
  previous: number = 0;
  longest: number = 0;
  private readonly gas: Gas;
  private readonly rule: Required<Omit<StepRule, "fixed">> & StepRule;
  private readonly rates: Float64Array[];
  private readonly findRates: Task;

  constructor(gas: Gas) {
    const { mesh, density, dimensions } = gas;
    const {
      cfl = dimensions === 1 ? 0.4 : 0.8,
      diffusion = dimensions === 1 ? 0.2 : 0.3,
      ramp = true,
      fixed,
    } = gas.method.step ?? {};
    const { shear, bulk, conductivity, mass, species, stiffness } = gas.coefficients;
    const metric = gas.fixed(add(...mesh.normals.map((normal) => dot(normal, normal))));
    const dynamic = max(add(mul(4 / 3, shear), bulk), div(conductivity, gas.equationOfState.heatCapacity));
    this.gas = gas;
    this.rule = { cfl, diffusion, ramp, fixed };
    this.rates = gas.scratch(2);
    this.findRates = pointwise(
      [
        this.rates[0],
        add(
          ...mesh.normals.map((normal) => abs(dot(normal, gas.velocity))),
          mul(gas.soundSpeed, sqrt(metric)),
        ),
      ],
      [this.rates[1], mul(metric, max(div(dynamic, density), mass, stiffness, ...species))],
    );
  }

  /** The convective and the diffusive limit for the present fields, and the node that sets the lesser. */
  limits(): { convective: number; diffusive: number; node: number } {
    this.findRates();
    const [fastest, stiffest] = [highest(this.rates[0]), highest(this.rates[1])];
    const convective = this.rule.cfl / this.rates[0][fastest];
    const diffusive = this.rule.diffusion / Math.abs(this.rates[1][stiffest]);
    return { convective, diffusive, node: convective < diffusive ? fastest : stiffest };
  }

  /** Throws `Divergence` if the step has collapsed. */
  next(): number {
    const { convective, diffusive, node } = this.limits();
    const limit = Math.min(convective, diffusive);
    if (!(limit > COLLAPSE * this.longest)) {
      const sizes = `from ${formatNumber(this.longest)} to ${formatNumber(limit)}`;
      const cause = convective < diffusive ? "speed of the waves" : "diffusivity";
      throw failure(this.gas, `The time step keeps shrinking, ${sizes}, because of the ${cause}`, node);
    }
    this.longest = Math.max(this.longest, limit);
    const ramped = this.previous === 0 ? FIRST_SHARE * convective : GROWTH * this.previous;
    return (this.previous = this.rule.ramp ? Math.min(limit, ramped) : limit);
  }
}
