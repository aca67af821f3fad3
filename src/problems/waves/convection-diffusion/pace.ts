import { directionOf, type Flow } from "../../../analysis/diffusion/model.ts";
import { InputError } from "../../../input/errors.ts";
import { FixedClock } from "../../clock.ts";
import type { LineParams, PlaneParams } from "./problems.ts";

/** The flow has speed 1. Where there is none, the diffusivity is 1 unless it is given. */
export function paceOf(
  params: LineParams | PlaneParams,
  [hx, hy = hx]: readonly number[],
  nodes: number,
): { pace: FixedClock; flow: Flow } {
  const angle = "angle" in params ? params.angle : undefined;
  const [cosine, sine] = directionOf(angle ?? 0);
  const { cfl, diffusionNumber, diffusivity, endTime } = params;
  if (cfl === 0 && (diffusionNumber === 0 || diffusivity === 0)) {
    throw new InputError(
      'With neither flow nor diffusion nothing sets the step. Raise "cfl" or "diffusionNumber".',
    );
  }
  const dt =
    cfl > 0 ? cfl / Math.hypot(cosine / hx, sine / hy) : (diffusionNumber * hx * hx) / (diffusivity ?? 1);
  const steps = endTime === null ? params.steps : null;
  const pace = new FixedClock({ dt, steps, endTime: endTime ?? 0, nodes });
  const flow = {
    cfl: cfl * (pace.dt / dt),
    diffusionNumber:
      diffusivity === null ? diffusionNumber * (pace.dt / dt) : (diffusivity * pace.dt) / hx ** 2,
    angle,
    aspectRatio: hy / hx,
    damkohler: "damkohler" in params ? params.damkohler : 0,
  };
  return { pace, flow };
}
