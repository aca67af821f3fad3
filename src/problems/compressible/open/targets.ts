/** The values that a face steers towards, laid out as `controlledValues` are. */
import { copyState } from "../solver/boundaries.ts";
import type { Site } from "../solver/faces.ts";
import { controlledValues } from "./controls.ts";
import type { FaceSpec, Target } from "./kinds.ts";
import type { Law } from "./law.ts";
import type { Local } from "./local.ts";

/** All that a target needs to know of a boundary node. */
export type Place = Pick<Site, "position" | "normal" | "initial">;

export function targetAt(
  target: Target | undefined,
  { position }: Place,
  time: number,
  unset: number,
): number {
  return typeof target === "function" ? target(position, time) : (target ?? unset);
}

export function isUnsteady(spec: FaceSpec): boolean {
  return [...Object.values(spec), ...(spec.scalars ?? [])].some(
    (target) => typeof target === "function" && target.length > 1,
  );
}

/** It leaves `local` at the initial state, but with the target's velocity. */
export function writeTargets(
  local: Local,
  spec: FaceSpec,
  { quantity, role }: Pick<Law, "quantity" | "role">,
  place: Place,
  time: number,
  out: Float64Array,
): void {
  const { state, pressureAt } = local;
  const { velocity } = state;
  copyState(place.initial, state);
  for (let j = 0; j < velocity.length; j++)
    velocity[j] = targetAt(j === 0 ? spec.u : j === 1 ? spec.v : spec.w, place, time, velocity[j]);
  local.linearise();
  controlledValues(local, quantity, out);
  out[0] = targetAt(quantity === "massFlux" ? spec.totalTemperature : spec.temperature, place, time, out[0]);
  out[pressureAt] = targetAt(spec.pressure, place, time, out[pressureAt]);
  for (let k = 0, at = pressureAt + 1; at < out.length; k++, at++)
    out[at] = targetAt(spec.scalars?.[k], place, time, out[at]);
  if (quantity !== "massFlux" || spec.massFlux === undefined) return;
  const outward = (role === "inlet" ? -1 : 1) * targetAt(spec.massFlux, place, time, 0);
  local.addAlong(out, place.normal, outward - local.along(out, place.normal));
}
