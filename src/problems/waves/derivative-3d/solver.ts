import { createWorkspace } from "../../../numerics/workspace.ts";
import { axisOperator } from "../../../schemes/axis-operator.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { startOn } from "../../backend.ts";
import { boundariesOf, laplacianOf } from "../../grids/operators.ts";
import type { MethodSetup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { derivativeCaseOf, presentDerivative, type DerivativeCase } from "./case.ts";
import { differentiateOnGpu } from "./gpu.ts";
import type { Params } from "./problem.ts";

function differentiate({ box, operator, f }: DerivativeCase, scheme: Scheme): Float64Array {
  const workspace = createWorkspace({ shape: box.shape, fields: 2 });
  try {
    const [input, output] = [workspace.field(), workspace.field()];
    input.set(f);
    const axis = box.coordinates.indexOf(operator);
    if (operator === "laplacian") laplacianOf(scheme, box, workspace)(input, output, 1);
    else
      axisOperator(scheme, {
        workspace,
        axis,
        boundary: boundariesOf(box)[axis],
        spacing: box.lines[axis].spacing,
      }).apply(input, output);
    return output.slice();
  } finally {
    workspace.dispose();
  }
}

export function start(setup: MethodSetup<Params, "scheme">): Promise<Simulation> {
  const { params, scheme } = setup;
  const problem = derivativeCaseOf(setup);
  return startOn(params.backend, problem.box.shape, async (device) =>
    presentDerivative(
      problem,
      device ? await differentiateOnGpu(problem, scheme, device) : differentiate(problem, scheme),
    ),
  );
}
