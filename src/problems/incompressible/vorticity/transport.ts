/** The rate of a quantity that a plane flow carries and diffuses. */
import type { CarrySweep } from "../../../numerics/kernels/engine.ts";
import type { Workspace } from "../../../numerics/workspace.ts";
import { type Axis, axisOperator, axisPairOperator } from "../../../schemes/axis-operator.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { carrySweepOf } from "../../../schemes/line/sweep.ts";
import { formationOf, type Scheme } from "../../../schemes/scheme.ts";
import { isUpwind } from "../../../schemes/symbol.ts";
import type { Box } from "../../box.ts";
import { boundariesOf } from "../../grids/operators.ts";

/** out = diffusivity ∇²field - u field_x - v field_y. The sides of a bounded box are left to the caller. */
export type Transport = (field: Float64Array, diffusivity: number, out: Float64Array) => void;

export const TRANSPORT_FIELDS: number = 3;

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
  const [forward, mirror, curvatures] = Array.from({ length: TRANSPORT_FIELDS }, () => workspace.field());
  const backward = upwind ? mirror : forward;

  const convect = (out: Float64Array, speed: Float64Array): void => {
    if (engine?.holds(out, size)) {
      engine.kernels.convect(out.byteOffset, speed.byteOffset, forward.byteOffset, backward.byteOffset, size);
      return;
    }
    for (let node = 0; node < size; node++)
      out[node] -= speed[node] * (speed[node] > 0 ? forward[node] : backward[node]);
  };

  /** One direction of a combined scheme, for the speeds from `least` to `most`. */
  const carrierOf = (along: Axis, least: number, most: number): CarrySweep => {
    const formation = formationOf(scheme, 1, along.mirrored);
    const fast = formation.kind === "system" ? carrySweepOf(formation, along, [least, most]) : null;
    let pair = fast ? undefined : axisPairOperator(scheme, along);
    return (field, speed, diffusivity, out, adding) => {
      if (fast && engine?.holds(field, size) && engine.holds(speed, size) && engine.holds(out, size))
        return fast(field, speed, diffusivity, out, adding);
      (pair ??= axisPairOperator(scheme, along)).apply(field, forward, curvatures);
      for (let node = 0; node < size; node++) {
        const held = Math.min(Math.max(speed[node], least), most);
        out[node] = (adding ? out[node] : 0) + diffusivity * curvatures[node] - held * forward[node];
      }
    };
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
        convect(out, velocity[axis]);
      };
    }
    const ahead = carrierOf(along, upwind ? 0 : -Infinity, Infinity);
    const back = upwind ? carrierOf(mirrored, -Infinity, 0) : null;
    return (field, diffusivity, out) => {
      ahead(field, velocity[axis], upwind ? diffusivity / 2 : diffusivity, out, axis > 0);
      back?.(field, velocity[axis], diffusivity / 2, out, true);
    };
  });

  return (field, diffusivity, out) => {
    for (let axis = 0; axis < axes.length; axis++) axes[axis](field, diffusivity, out);
  };
}
