/** The rate of a quantity that a plane flow carries and diffuses. */
import type { Workspace } from "../../../numerics/workspace.ts";
import { axisOperator, axisPairOperator } from "../../../schemes/axis-operator.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { formationOf, type Scheme } from "../../../schemes/scheme.ts";
import { isUpwind } from "../../../schemes/symbol.ts";
import { combine } from "../../../time/combine.ts";
import type { Box } from "../../box.ts";
import { boundariesOf } from "../../grids/operators.ts";

/** out = diffusivity ∇²field - u field_x - v field_y. The sides of a bounded box are left to the caller. */
export type Transport = (field: Float64Array, diffusivity: number, out: Float64Array) => void;

export const TRANSPORT_FIELDS: number = 4;

/** An upwind derivative taken twice would amplify short waves, so such a scheme diffuses by Lele's sixth order. */
export function withDiffusion(scheme: Scheme): Scheme {
  return scheme.second === "twice" && isUpwind(scheme)
    ? { ...scheme, second: resolveScheme("lele6") }
    : scheme;
}

function isCombined(scheme: Scheme): boolean {
  const formation = formationOf(scheme, 1);
  return scheme.second === "own" && formation.kind === "system" && formation.system.derivatives.includes(2);
}

/** An upwind scheme is applied both ways. Each node takes the slope from upstream, and the mean of the curvatures. */
export function transportOf(
  given: Scheme,
  box: Box,
  workspace: Workspace,
  velocity: readonly Float64Array[],
): Transport {
  const scheme = withDiffusion(given);
  const { engine, size } = workspace;
  const [upwind, combined] = [isUpwind(scheme), isCombined(scheme)];
  const [forward, mirror, ...curvatures] = Array.from({ length: TRANSPORT_FIELDS }, () => workspace.field());
  const backward = upwind ? mirror : forward;

  const convect = (out: Float64Array, speed: Float64Array): void => {
    if (engine?.holds(out, size)) return engine.convect(out, speed, forward, backward);
    for (let node = 0; node < size; node++) {
      out[node] -= speed[node] * (speed[node] > 0 ? forward[node] : backward[node]);
    }
  };

  const axes = boundariesOf(box).map((boundary, axis): Transport => {
    const along = {
      workspace,
      axis,
      boundary,
      spacing: box.lines[axis].spacing,
      spareLast: boundary === "bounded",
    };
    const mirrored = { ...along, mirrored: true };
    if (!combined) {
      const slope = axisOperator(scheme, along);
      const slopeBack = upwind ? axisOperator(scheme, mirrored) : null;
      const curvature = axisOperator(scheme, { ...along, derivative: 2 });
      return (field, diffusivity, out) => {
        slope.apply(field, forward);
        slopeBack?.apply(field, backward);
        curvature.accumulate(field, out, diffusivity, axis);
      };
    }
    const pair = axisPairOperator(scheme, along);
    const pairBack = upwind ? axisPairOperator(scheme, mirrored) : null;
    const count = upwind ? 2 : 1;
    const terms = [...curvatures.slice(0, count), ...curvatures.slice(0, axis)];
    const weights = new Float64Array(terms.length).fill(1);
    return (field, diffusivity, out) => {
      pair.apply(field, forward, curvatures[0]);
      pairBack?.apply(field, backward, curvatures[1]);
      if (axis > 0) terms[count] = out;
      combine(out, weights.fill(diffusivity / count, 0, count), terms);
    };
  });

  return (field, diffusivity, out) => {
    for (let axis = 0; axis < axes.length; axis++) {
      axes[axis](field, diffusivity, out);
      convect(out, velocity[axis]);
    }
  };
}
