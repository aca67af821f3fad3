/** The rate of a quantity that a plane flow carries and diffuses. */
import type { Workspace } from "../../../numerics/workspace.ts";
import { axisOperator, axisPairOperator } from "../../../schemes/axis-operator.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { formationOf, type Scheme } from "../../../schemes/scheme.ts";
import { isUpwind } from "../../../schemes/symbol.ts";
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

  const [one, other] = upwind ? curvatures : [curvatures[0], curvatures[0]];

  /** Adds the convection, and `weight` times the two curvatures if there is one. The first axis then starts the sum. */
  const finish = (out: Float64Array, axis: number, weight: number | null): void => {
    const speed = velocity[axis];
    if (!engine?.holds(out, size)) {
      for (let node = 0; node < size; node++) {
        const diffused = weight === null ? 0 : weight * (one[node] + other[node]);
        const rate = diffused - speed[node] * (speed[node] > 0 ? forward[node] : backward[node]);
        out[node] = weight === null || axis > 0 ? out[node] + rate : rate;
      }
    } else if (weight === null) {
      engine.kernels.convect(out.byteOffset, speed.byteOffset, forward.byteOffset, backward.byteOffset, size);
    } else {
      engine.kernels.convectAndDiffuse(
        out.byteOffset,
        speed.byteOffset,
        forward.byteOffset,
        backward.byteOffset,
        one.byteOffset,
        other.byteOffset,
        weight,
        Math.min(axis, 1),
        size,
      );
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
        curvature.accumulate(field, out, diffusivity, Math.min(axis, 1));
        finish(out, axis, null);
      };
    }
    const pair = axisPairOperator(scheme, along);
    const pairBack = upwind ? axisPairOperator(scheme, mirrored) : null;
    return (field, diffusivity, out) => {
      pair.apply(field, forward, one);
      pairBack?.apply(field, backward, other);
      finish(out, axis, diffusivity / 2);
    };
  });

  return (field, diffusivity, out) => {
    for (let axis = 0; axis < axes.length; axis++) axes[axis](field, diffusivity, out);
  };
}
