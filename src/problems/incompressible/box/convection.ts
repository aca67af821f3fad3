/**
 * The nonlinear term as a difference scheme would compute it on the periodic grid: products on the nodes, and the
 * scheme's modified wavenumber in every derivative (Park et al., eqs. 3, 8 and 21).
 */
import { InputError } from "../../../input/errors.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { isUpwind, symbolOf } from "../../../schemes/symbol.ts";
import { maxNorm } from "../../norms.ts";
import { addDerivative, addScaled, alongAxes, component, createProjection, type Modes } from "./modes.ts";
import { createTransform, gridFields, type BoxTransform } from "./transform.ts";
import { createWenoTerm } from "./weno-term.ts";

/** `auto` is skew-symmetric for a centred scheme, and the divergence form for an upwind one. */
export type Form = "auto" | "divergence" | "advective" | "skew-symmetric";
/** Of Lax and Friedrichs. A centred scheme has no use for it. */
export type Splitting = "local" | "global";

export interface Discretisation {
  scheme: Scheme;
  form?: Form;
  splitting?: Splitting;
  /** Takes products on a grid 3/2 as fine. */
  dealias?: boolean;
  /** Fifth-order WENO differentiates the split fluxes; `scheme` should then be its linear limit, `ud5`. */
  weno?: boolean;
}

export interface Convection {
  /** The real part of the modified wavenumber, for each axis at each mode. */
  readonly wavenumbers: readonly Float64Array[];
  /** The grid on which products are taken, and the last velocity given to `evaluate` on it. */
  readonly transform: BoxTransform;
  readonly onGrid: readonly Float64Array[];
  /** Writes N, of du/dt = -P'N + …, into `out`. */
  evaluate(velocity: Float64Array, out: Float64Array): void;
  /** Applies P' in place. */
  project(vector: Float64Array): void;
}

const DIVERGENCE_SHARE = { divergence: 1, advective: 0, "skew-symmetric": 0.5 };

/** k_r and -k_i of the modified wavenumber k' = k_r + i k_i. */
function symbolsOf(modes: Modes, scheme: Scheme): Record<"wavenumbers" | "damping", Float64Array[]> {
  const symbol = symbolOf(scheme, { derivative: 1 });
  const spacing = modes.length / modes.nodes;
  const partOf = (part: "re" | "im"): Float64Array[] =>
    alongAxes(modes, (number) => (number ? symbol(number * modes.unit * spacing)[part] / spacing : 0));
  return { wavenumbers: partOf("im"), damping: partOf("re") };
}

export function requireCoherent({ weno, dealias, form = "auto" }: Discretisation): void {
  if (weno && dealias) {
    throw new InputError(
      'WENO works on the nodes themselves and cannot be dealiased. Turn off "dealias" or "weno".',
    );
  }
  if (weno && form !== "auto" && form !== "divergence") {
    throw new InputError('WENO differentiates fluxes. Set "form" to "divergence", or turn off "weno".');
  }
}

export function createConvection(modes: Modes, discretisation: Discretisation): Convection {
  requireCoherent(discretisation);
  const { scheme, form = "auto", splitting = "local", dealias = false, weno = false } = discretisation;
  const upwind = isUpwind(scheme);
  // Without aliasing or differencing errors the forms agree, and the divergence form is the cheapest.
  const usual = upwind || (dealias && scheme.systems === "spectral") ? "divergence" : "skew-symmetric";
  const share = DIVERGENCE_SHARE[form === "auto" ? usual : form];
  const { wavenumbers, damping } = symbolsOf(modes, scheme);
  const transform = createTransform(modes, dealias ? 2 * Math.ceil(0.75 * modes.nodes) : modes.nodes);
  const { size } = transform;
  const onGrid = gridFields(transform, 3);
  const [work, sum] = gridFields(transform, 2);
  const stretching = gridFields(transform, share < 1 ? 3 : 0);
  const spectrum = new Float64Array(2 * modes.count);
  const wenoTerm = createWenoTerm(modes.nodes, modes.length / modes.nodes);
  type Part = (velocity: Float64Array[], out: Float64Array[]) => void;

  /** u_j d_j u_i + u_i d_j u_j. The second term stays: the scheme's own divergence is not zero. */
  const advective: Part = (velocity, out) => {
    for (let i = 0; i < 3; i++) transform.derivativeToGrid(velocity[i], wavenumbers[i], stretching[i]);
    const [ux, vy, wz] = stretching;
    for (let i = 0; i < 3; i++) {
      const [carried, own] = [onGrid[i], stretching[i]];
      for (let node = 0; node < size; node++) {
        sum[node] = (1 - share) * carried[node] * (own[node] + ux[node] + vy[node] + wz[node]);
      }
      for (const j of [(i + 1) % 3, (i + 2) % 3]) {
        const speed = onGrid[j];
        transform.derivativeToGrid(velocity[i], wavenumbers[j], work);
        for (let node = 0; node < size; node++) sum[node] += (1 - share) * speed[node] * work[node];
      }
      transform.toModes(sum, out[i]);
    }
  };

  const divergence: Part = (_, out) => {
    for (let i = 0; i < 3; i++) {
      for (let j = i; j < 3; j++) {
        transform.productToModes(onGrid[i], onGrid[j], spectrum);
        addDerivative(out[i], spectrum, wavenumbers[j], share);
        if (j > i) addDerivative(out[j], spectrum, wavenumbers[i], share);
      }
    }
  };

  /** The wind is the transporting component u_j, as in their eq. 2; eq. 21 prints the transported one. */
  const dissipation: Part = (velocity, out) => {
    for (let j = 0; j < 3; j++) {
      const speed = onGrid[j];
      if (splitting === "global") {
        const bound = maxNorm(speed);
        for (let i = 0; i < 3; i++) addScaled(out[i], velocity[i], damping[j], bound);
        continue;
      }
      for (let node = 0; node < size; node++) work[node] = Math.abs(speed[node]);
      for (let i = 0; i < 3; i++) {
        transform.productToModes(work, onGrid[i], spectrum);
        addScaled(out[i], spectrum, damping[j]);
      }
    }
  };

  const byWeno: Part = (_, out) => {
    const bounds = onGrid.map((speed) => (splitting === "global" ? maxNorm(speed) : null));
    for (let i = 0; i < 3; i++) {
      sum.fill(0);
      for (let j = 0; j < 3; j++) wenoTerm(j, onGrid[j], onGrid[i], bounds[j], sum);
      transform.toModes(sum, out[i]);
    }
  };

  // The advective part overwrites, so it comes first.
  const linear = [
    ...(share < 1 ? [advective] : []),
    ...(share > 0 ? [divergence] : []),
    ...(upwind ? [dissipation] : []),
  ];
  const parts = weno ? [byWeno] : linear;
  return {
    wavenumbers,
    transform,
    onGrid,
    evaluate(velocity: Float64Array, out: Float64Array): void {
      const [from, to] = [velocity, out].map((vector) =>
        [0, 1, 2].map((axis) => component(modes, vector, axis)),
      );
      from.forEach((part, axis) => transform.toGrid(part, onGrid[axis]));
      out.fill(0);
      for (const part of parts) part(from, to);
    },
    project: createProjection(modes, wavenumbers),
  };
}
