/** The energy spectra of the compressible box. */
import { component, createModes, createProjection, vectorField } from "../../incompressible/box/modes.ts";
import { energySpectrum, shellWavenumbers } from "../../incompressible/box/spectra.ts";
import { createTransform } from "../../incompressible/box/transform.ts";

export interface BoxSpectra {
  k: Float64Array;
  /** Takes a velocity on the nodes. */
  of(velocity: readonly Float64Array[]): {
    spectrum: Float64Array;
    /** The part that has no vorticity. */
    dilatationalSpectrum: Float64Array;
  };
}

export function createBoxSpectra(nodes: number): BoxSpectra {
  const modes = createModes(nodes);
  const transform = createTransform(modes);
  const project = createProjection(modes);
  return {
    k: shellWavenumbers(modes),
    of(velocity) {
      const whole = vectorField(modes);
      velocity.forEach((field, axis) => transform.toModes(field, component(modes, whole, axis)));
      const solenoidal = whole.slice();
      project(solenoidal);
      const dilatational = whole.map((amplitude, at) => amplitude - solenoidal[at]);
      return {
        spectrum: energySpectrum(modes, whole),
        dilatationalSpectrum: energySpectrum(modes, dilatational),
      };
    },
  };
}
