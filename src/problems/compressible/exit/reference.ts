/** The run on a larger domain, which keeps step with the run that it judges. */
import { Divergence } from "../../simulation.ts";
import type { Gas } from "../solver/gas.ts";
import type { GasCase, Method } from "../solver/parts.ts";
import { GasSolver } from "../solver/solver.ts";

export class Reference {
  readonly solver: GasSolver;
  /** Its node at each node of the smaller mesh. */
  private readonly window: Int32Array;

  constructor(gasCase: GasCase, method: Method, { mesh: inner }: Gas) {
    this.solver = new GasSolver(gasCase, method);
    const { axes, steps, strides } = this.solver.gas.mesh;
    this.window = new Int32Array(inner.size).map((_, node) =>
      inner.positions.reduce(
        (index, places, axis) =>
          index + strides[axis] * Math.round((places[node] - axes[axis][0]) / steps[axis]),
        0,
      ),
    );
  }

  step(): void {
    try {
      this.solver.step();
    } catch (error) {
      if (error instanceof Divergence)
        throw new Divergence(`It was the reference that failed. ${error.message}`);
      throw error;
    }
  }

  /** One of its fields, on the nodes of the smaller mesh. */
  within(
    field: (gas: Gas) => Float64Array,
    into: Float64Array = new Float64Array(this.window.length),
  ): Float64Array {
    const whole = field(this.solver.gas);
    for (let node = 0; node < into.length; node++) into[node] = whole[this.window[node]];
    return into;
  }
}
