/** The periodic operators along one axis of a wave equation. They have the symbols of `analysis/shear-waves.ts`. */
import { SAMPLES } from "../../../analysis/scan.ts";
import { squaredSlopeOf, stiffnessOf } from "../../../analysis/shear-waves.ts";
import { type Axis, axisOperator, axisPairOperator } from "../../../schemes/axis-operator.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { formationOf, hasDerivative, type Scheme } from "../../../schemes/scheme.ts";
import { symbolOf } from "../../../schemes/symbol.ts";

/** output = beta output + alpha D(input). The two arrays must differ. */
export type Accumulate = (input: Float64Array, output: Float64Array, alpha: number, beta: number) => void;

export interface LayerDerivatives {
  both(input: Float64Array, slope: Float64Array, curvature: Float64Array): void;
  /** The mirror image of the first derivative in `both`. */
  divergence: Accumulate;
}

const STAND_INS = ["cd8", "cd6", "cd4", "cd2"];

function isBiased(scheme: Scheme): boolean {
  const symbol = symbolOf(scheme, { derivative: 2 });
  return [1, 2, 3].some((kh) => Math.abs(symbol(kh).im) > 1e-10);
}

export function secondDerivative(scheme: Scheme, axis: Axis): Accumulate {
  const twice = formationOf(scheme, 2).kind === "twice";
  const derivative = twice ? 1 : 2;
  const direct = axisOperator(scheme, { ...axis, derivative });
  if (!twice && !isBiased(scheme)) return direct.accumulate;
  const mirror = axisOperator(scheme, { ...axis, derivative, mirrored: true });
  return (input, output, alpha, beta) => {
    if (twice) {
      const slope = axis.workspace.spare();
      direct.apply(input, slope);
      mirror.accumulate(slope, output, alpha, beta);
    } else {
      direct.accumulate(input, output, alpha / 2, beta);
      mirror.accumulate(input, output, alpha / 2, 1);
    }
  };
}

/**
 * Deep in the layer a standing wave feels K2 - |k_eq h|², and grows if that is negative. So a scheme whose first
 * derivative outruns its second, or that has none, lends the layer the best central difference that does not.
 */
function layerScheme(scheme: Scheme): Scheme {
  const stiffness = SAMPLES.map(stiffnessOf(scheme));
  const isSafe = (candidate: Scheme): boolean =>
    SAMPLES.map(squaredSlopeOf(candidate)).every((square, at) => square <= stiffness[at] + 1e-9);
  if (hasDerivative(scheme, 1) && isSafe(scheme)) return scheme;
  return STAND_INS.map((id) => resolveScheme(id)).find(isSafe) ?? resolveScheme("cd2");
}

export function layerDerivatives(scheme: Scheme, axis: Axis, second: Accumulate): LayerDerivatives {
  const chosen = layerScheme(scheme);
  const divergence = axisOperator(chosen, { ...axis, mirrored: true }).accumulate;
  if (chosen === scheme && formationOf(scheme, 2).kind !== "twice" && !isBiased(scheme)) {
    const pair = axisPairOperator(scheme, axis);
    return { both: (input, slope, curvature) => pair.apply(input, slope, curvature), divergence };
  }
  const first = axisOperator(chosen, axis);
  return {
    both(input: Float64Array, slope: Float64Array, curvature: Float64Array): void {
      first.apply(input, slope);
      second(input, curvature, 1, 0);
    },
    divergence,
  };
}
