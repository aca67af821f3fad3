/**
 * Radwan's fourth-order Du Fort-Frankel scheme, eqs. 2.12-2.16 with the weights that follow from 2.12: leapfrog with
 * five-point differences, the centre value of the diffusion being averaged over the levels before and after.
 */
import { AVERAGED_WEIGHT, type DuFortFrankel } from "../../../analysis/two-point.ts";
import type { Stepper } from "../../../time/stepper.ts";
import type { Front } from "./case.ts";

export function duFortFrankelStepper(front: Front, form: DuFortFrankel, initial: Float64Array): Stepper {
  const { box, viscosity } = front;
  const [nx, ny = 1] = box.shape;
  const axes = box.lines.length;
  const strides = [1, nx];
  const perLength = box.lines.map(({ spacing }) => 1 / spacing);
  const diffusion = perLength.map((inverse) => viscosity * inverse * inverse);
  const allDiffusion = diffusion.reduce((sum, each) => sum + each);
  const older = initial.slice();
  const next = initial.slice();

  /** Leaps from `older` over `u`, by twice `dt`. Next to a wall the differences have three points. */
  function leap(u: Float64Array, dt: number): void {
    for (let j = axes - 1; j < ny - (axes - 1); j++) {
      const clear = axes === 1 || (j > 1 && j < ny - 2);
      for (let i = 1; i < nx - 1; i++) {
        const at = j * nx + i;
        const wide = clear && i > 1 && i < nx - 2;
        let rate = 0;
        for (let axis = 0; axis < axes; axis++) {
          const stride = strides[axis];
          let slope = (u[at + stride] - u[at - stride]) / 2;
          let bend = u[at + stride] + u[at - stride] - 2 * u[at];
          if (wide) {
            slope = (16 * slope - (u[at + 2 * stride] - u[at - 2 * stride])) / 12;
            bend = (16 * bend - (u[at + 2 * stride] + u[at - 2 * stride] - 2 * u[at])) / 12;
          }
          rate += diffusion[axis] * bend - u[at] * slope * perLength[axis];
        }
        const averaged = (wide ? AVERAGED_WEIGHT[form] : 2) * allDiffusion * dt;
        next[at] = ((1 - averaged) * older[at] + 2 * averaged * u[at] + 2 * dt * rate) / (1 + averaged);
      }
    }
  }

  let started = false;
  return {
    step(state: Float64Array, time: number, dt: number): void {
      // With both old levels alike, half a leap is an Euler step that large diffusion numbers do not upset.
      leap(state, started ? dt : dt / 2);
      started = true;
      front.setWalls(next, time + dt);
      older.set(state);
      state.set(next);
    },
  };
}
