/** The field at the first station. It does not depend on the method that will advance it. */
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { createStepper } from "../../../time/stepper.ts";
import { createFlow } from "../box/flow.ts";
import type { Modes } from "../box/modes.ts";
import { randomVelocity, rescale } from "../box/spectra.ts";
import { measuredSpectrum, MESH, STREAM } from "./experiment.ts";

export const ROUNDS: number = 12;
const target = measuredSpectrum(42);

/**
 * Random phases carry no energy from scale to scale. Each round takes a dealiased spectral step and puts the
 * measured spectrum back, so that the cascade is under way when the run begins.
 */
export function developingField(modes: Modes, seed: number): { velocity: Float64Array; round(): void } {
  const velocity = randomVelocity(modes, target, seed);
  const flow = createFlow(modes, { scheme: resolveScheme("fourier"), dealias: true, viscosity: 0 });
  const stepper = createStepper(resolveIntegrator("rk3"), flow);
  const dt = ((2 * MESH) / STREAM) * (32 / modes.nodes);
  return {
    velocity,
    round(): void {
      stepper.step(velocity, 0, dt);
      rescale(modes, velocity, target);
    },
  };
}
