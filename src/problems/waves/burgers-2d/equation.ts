/** The right side of Burgers' equations in advective form, and the test of a claimed exact solution. */
import type { Formula } from "../../../numerics/expression/formula.ts";
import { componentsOf, type Workspace } from "../../../numerics/workspace.ts";
import { axisOperator } from "../../../schemes/axis-operator.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { isUpwind } from "../../../schemes/symbol.ts";
import type { System } from "../../../time/stepper.ts";
import type { Box } from "../../box.ts";
import { axisOperators, boundariesOf, laplacianOf } from "../../grids/operators.ts";
import { balances, curvaturesOf, sampleAt } from "../../grids/points.ts";

export interface Burgers {
  box: Box;
  viscosity: number;
  /** One for each component, in x, y and t. */
  velocity: Formula[];
  sources: Formula[];
}

/** The slope from either side. */
export const RATE_FIELDS: number = 2;

export function isSolution({ box, viscosity, velocity, sources }: Burgers, time: number): boolean {
  return velocity.every((formula, component) => {
    const [rate, ...slopes] = ["t", ...box.coordinates].map((name) => formula.derivative(name));
    const curvatures = curvaturesOf(formula, box);
    return balances(box, time, (point) => [
      rate.evaluate(point),
      ...slopes.map((slope, axis) => velocity[axis].evaluate(point) * slope.evaluate(point)),
      ...curvatures.map((curvature) => -viscosity * curvature.evaluate(point)),
      -sources[component].evaluate(point),
    ]);
  });
}

/** Stages often share a time, so the last sample is kept. Null stands for no source at all. */
function sourceOf(formula: Formula, box: Box): ((time: number) => Float64Array) | null {
  let [knownAt, values] = [0, sampleAt(formula, box, 0)];
  const moving = formula.mentions("t");
  if (!moving && values.every((value) => value === 0)) return null;
  return (time) => {
    if (moving && time !== knownAt) [knownAt, values] = [time, sampleAt(formula, box, time)];
    return values;
  };
}

/** The components of a state, as views that are made once for each of the stepper's arrays. */
export function componentCache(workspace: Workspace): (state: Float64Array) => Float64Array[] {
  const known = new WeakMap<Float64Array, Float64Array[]>();
  return (state) => {
    if (!known.has(state)) known.set(state, componentsOf(state, workspace));
    return known.get(state) ?? [];
  };
}

export function burgersRate(burgers: Burgers, scheme: Scheme, workspace: Workspace): System["rate"] {
  const { box, viscosity } = burgers;
  const { size } = workspace;
  const laplacian = laplacianOf(scheme, box, workspace);
  const forward = axisOperators(scheme, box, workspace, 1);
  // An upwind scheme is reflected where the velocity is negative.
  const backward = (isUpwind(scheme) ? boundariesOf(box) : []).map((boundary, axis) =>
    axisOperator(scheme, { workspace, axis, boundary, spacing: box.lines[axis].spacing, mirrored: true }),
  );
  const rightward = workspace.field();
  const leftward = backward.length > 0 ? workspace.field() : rightward;
  const samplers = new Map([...new Set(burgers.sources)].map((formula) => [formula, sourceOf(formula, box)]));
  const split = componentCache(workspace);
  return (state, time, out) => {
    const [velocity, rates] = [split(state), split(out)];
    for (let component = 0; component < velocity.length; component++) {
      const rate = rates[component];
      laplacian(velocity[component], rate, viscosity);
      for (let axis = 0; axis < velocity.length; axis++) {
        const speed = velocity[axis];
        forward[axis].apply(velocity[component], rightward);
        backward.at(axis)?.apply(velocity[component], leftward);
        for (let node = 0; node < size; node++)
          rate[node] -= speed[node] * (speed[node] < 0 ? leftward[node] : rightward[node]);
      }
      const source = samplers.get(burgers.sources[component])?.(time);
      if (source) for (let node = 0; node < size; node++) rate[node] += source[node];
    }
  };
}
