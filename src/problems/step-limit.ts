/** The longest stable step for convection with diffusion, from the interior scheme with frozen coefficients. */
import { pairOf } from "../analysis/pair.ts";
import { UNSTABLE, worstWaveOf } from "../analysis/stability.ts";
import { formatNumber, plainText } from "../figures/notation.ts";
import type { Scheme } from "../schemes/scheme.ts";
import { isUpwind } from "../schemes/symbol.ts";
import type { Integrator } from "../time/integrator.ts";

export interface Transport {
  scheme: Scheme;
  integrator: Integrator;
  /** The sum over the axes of |speed|/h. */
  convection: number;
  /** The sum over the axes of diffusivity/h². */
  diffusion: number;
  /** Takes the place of the analysis of one line with those sums. */
  isStable?: (dt: number) => boolean;
}

/** `longest` if that is stable, and otherwise the limit to so many binary digits. */
export function longestStable(isStable: (dt: number) => boolean, longest: number, digits: number): number {
  let stable = longest;
  while (stable > 0 && !isStable(stable)) stable /= 2;
  if (stable === longest) return longest;
  for (let round = 0, stride = stable / 2; round < digits; round++, stride /= 2) {
    if (isStable(stable + stride)) stable += stride;
  }
  return stable;
}

function lineTest({ scheme, integrator, convection, diffusion }: Transport): (dt: number) => boolean {
  const pair = pairOf(scheme, integrator, { diffusionNumber: diffusion });
  return (dt) => worstWaveOf({ ...pair, diffusionNumber: diffusion * dt }, convection * dt).absG <= UNSTABLE;
}

/** `longest` if that step is stable, and otherwise the limit to five digits. */
export function stableStep(transport: Transport, longest: number): number {
  return longestStable(transport.isStable ?? lineTest(transport), longest, 17);
}

/** Below this, dt (convection + diffusion) is too small to be of use. */
export const USELESS: number = 1e-3;

/** A CFL number of at most a half, and at most half the stable step, which leaves a margin for the closure. */
export function automaticStep(transport: Transport, endTime: number): number {
  const wanted = Math.min(0.5 / transport.convection, endTime / 100) || 1;
  const stable = stableStep(transport, 2 * wanted) / 2;
  const rate = transport.convection + transport.diffusion;
  // Where no useful step is stable, the run goes ahead with its warning.
  return stable * rate < USELESS ? Math.min(wanted, 0.1 / rate) : stable;
}

export interface StepVerdict {
  /** In notation, before the run. */
  warnings: string[];
  /** In plain text, should the run diverge. */
  cause: string;
}

/** The option that sets the step: its symbol, and its value for a step of 1. */
export interface AskedStep {
  symbol: string;
  perStep: number;
}

export const TIME_STEP: AskedStep = { symbol: "$Δt$", perStep: 1 };

export function judgeStep(transport: Transport, dt: number, asked: AskedStep = TIME_STEP): StepVerdict {
  const { scheme, diffusion } = transport;
  if (diffusion > 0 && scheme.second === "twice" && isUpwind(scheme)) {
    const cause =
      "An upwind scheme applied twice amplifies short waves where it should damp them. " +
      "Take its second derivative from a central scheme, such as lele6.";
    return { warnings: [cause], cause };
  }
  const limit = stableStep(transport, dt);
  if (limit === dt) {
    const cause =
      "The step is within the interior scheme's limit, so suspect the closure or a feature too sharp for the " +
      "grid. Try another closure, a shorter step or more nodes.";
    return { warnings: [], cause };
  }
  const [given, most] = [dt, limit].map((step) => formatNumber(step * asked.perStep, 3));
  const hopeless = limit * (transport.convection + transport.diffusion) < USELESS;
  const warning = hopeless
    ? "This scheme and integrator amplify some waves at any useful step. Choose others, such as lele6 and rk4."
    : `${asked.symbol} = ${given} is past the stability limit, ${most}: short waves will grow. Lower it.`;
  return { warnings: [warning], cause: plainText(warning) };
}
