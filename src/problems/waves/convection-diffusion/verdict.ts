/** What the analysis foresees for a step of convection and diffusion. */
import { Stability } from "../../../analysis/diffusion/limits.ts";
import { numbersOf, type Flow, type Marching, type Model } from "../../../analysis/diffusion/model.ts";
import { UNSTABLE } from "../../../analysis/stability.ts";
import { formatNumber, plainText } from "../../../figures/notation.ts";
import type { StepVerdict } from "../../step-limit.ts";

/** In notation. */
export function wavePhrase(kh: readonly number[], dimensions: number): string {
  const [x, y] = kh.map((part) => (Math.abs(part) === Math.PI ? "π" : formatNumber(part, 3)));
  return dimensions === 1 ? `$kh$ = ${x}` : `$kh$ = (${x}, ${y})`;
}

/** Opens a summary with the method, where that is not the integrator on show. */
export function methodPhrase(method: Marching): string {
  if (method === "lines") return "";
  return `${method === "lax-wendroff" ? "" : "Full "}Lax–Wendroff takes the place of the integrator. `;
}

export function growthPhrase(absG: number): string {
  return absG < 2 ? `${formatNumber(100 * (absG - 1), 2)}%` : `${formatNumber(absG, 3)} times`;
}

function remedyFor(stability: Stability, flow: Flow): string {
  const limit = stability.limit(flow, "diffusionNumber");
  return limit && limit < flow.diffusionNumber
    ? `Lower $Pe$ from ${formatNumber(flow.diffusionNumber, 6)} to below its limit, ${formatNumber(limit, 6)}, or add a filter.`
    : limit === 0
      ? "No $Pe$ is stable at this $N_c$: lower $N_c$, or choose another method."
      : "Lower $N_c$, or raise $Pe$.";
}

/** `remedy` is for a problem whose step is not set by N_c and Pe. */
export function judgeFlow(model: Model, flow: Flow, remedy?: string): StepVerdict {
  const stability = new Stability(model);
  const { kh, absG } = stability.worst(numbersOf(flow));
  if (absG <= UNSTABLE) {
    const cause =
      "The method is stable for convection and diffusion, so suspect the source, the closure, or growth between filterings.";
    return { warnings: [], cause };
  }
  const warning = `The wave at ${wavePhrase(kh, model.axes.length)} grows ${growthPhrase(absG)} a step. ${remedy ?? remedyFor(stability, flow)}`;
  return { warnings: [warning], cause: plainText(warning) };
}
