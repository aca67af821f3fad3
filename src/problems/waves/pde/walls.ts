/** Imposes boundary conditions on a state, or their derivatives in time on its rate. */
import { compile } from "../../../numerics/expression/compile.ts";
import { call, type Expression, mentions } from "../../../numerics/expression/tree.ts";
import { InputError, quote, textAt } from "../../../input/errors.ts";
import type { Box } from "../../box.ts";
import { positionOf, sizeOf } from "../../grids/points.ts";
import { WALL_SLOPE } from "../../grids/walls.ts";
import { simplify } from "./algebra.ts";
import { type Condition, faceOf } from "./conditions.ts";

export type Imposer = (state: Float64Array, time: number) => void;

/** The condition on the `order`th derivative in time of its unknown, which lies at `offset` in the state. */
function imposerOf(condition: Condition, box: Box, offset: number, order: number): Imposer {
  const { side, value, slope, place } = condition;
  const axis = side >> 1;
  if (slope !== 0 && box.shape[axis] <= WALL_SLOPE.length) {
    throw new InputError(
      `A condition on a derivative needs more than ${WALL_SLOPE.length} nodes. Use more.`,
      place,
    );
  }
  let target: Expression = condition.target;
  for (let count = 0; count < order; count++) target = simplify(call("_t", target));
  const targetAt = compile(target, ["t", ...box.coordinates]);
  const moves = mentions(target, "t");
  const face = faceOf(box, side);
  const points = Array.from(face, (node) => Float64Array.of(0, ...positionOf(box, node)));
  const targets = new Float64Array(face.length);
  const inward = side % 2 ? -1 : 1;
  const stride = inward * (axis === 0 ? 1 : box.shape[0]);
  const weights = Float64Array.from(
    slope === 0 ? [0] : WALL_SLOPE,
    (weight) => (inward * slope * weight) / box.lines[axis].spacing,
  );
  weights[0] += value;
  const size = sizeOf(box);
  const companions = (condition.wave ?? []).flatMap((share, field) =>
    share === 0 || field * size === offset ? [] : { share, start: field * size },
  );
  let sampled = NaN;

  const sample = (time: number): void => {
    for (let index = 0; index < face.length; index++) {
      points[index][0] = time;
      const found = targetAt(points[index]);
      if (order === 0 && !Number.isFinite(found)) {
        throw new InputError(
          `${quote(textAt(place))} has no finite value at t = ${Number(time.toPrecision(6))}. Give it one with if(condition, a, b).`,
          place,
        );
      }
      // A rate that does not exist, as that of √t at the start, is taken as 0.
      targets[index] = Number.isFinite(found) ? found : 0;
    }
    sampled = time;
  };

  return (state, time) => {
    if (moves ? time !== sampled : Number.isNaN(sampled)) sample(time);
    for (let index = 0; index < face.length; index++) {
      const node = offset + face[index];
      let rest = targets[index];
      for (let depth = 1; depth < weights.length; depth++)
        rest -= weights[depth] * state[node + depth * stride];
      const change = rest / weights[0] - state[node];
      state[node] = rest / weights[0];
      // In a system the correction is a wave that enters, so that those which leave are not disturbed.
      for (const { share, start } of companions) state[start + face[index]] += share * change;
    }
  };
}

/** `order` is 0 for a state and 1 for its rate. At a corner a given value wins over a given slope. */
export function wallsOf(
  conditions: readonly Condition[],
  fields: readonly string[],
  box: Box,
  order: 0 | 1,
): Imposer {
  const imposers = conditions
    .toSorted((a, b) => Number(a.slope === 0) - Number(b.slope === 0) || a.side - b.side)
    .flatMap((condition) =>
      [condition.field, `${condition.field}_t`].flatMap((field, extra) =>
        fields.includes(field)
          ? imposerOf(condition, box, fields.indexOf(field) * sizeOf(box), order + extra)
          : [],
      ),
    );
  return (state, time) => {
    for (let index = 0; index < imposers.length; index++) imposers[index](state, time);
  };
}
