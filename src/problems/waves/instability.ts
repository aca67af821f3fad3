/** How the convection problems speak of a run that is unstable: beforehand, and when it blows up. */
import { formatNumber, plainText } from "../../figures/notation.ts";
import { GROWTH_LIMIT } from "../growth-guard.ts";
import { Divergence } from "../simulation.ts";

export interface Instability {
  /** In notation, before the run. */
  warning: string;
  /** In plain text, should the run diverge. */
  cause: string;
}

export interface Growth {
  cfl: number;
  /** The critical N_c. */
  limit: number | null;
  /** The kh of the wave that grows fastest, as text. */
  wave: string;
  absG: number;
}

/** `outlook` is a sentence on when to expect the blow-up. */
export function describeInstability({ cfl, limit, wave, absG }: Growth, outlook: string): Instability {
  const fault = limit
    ? `$N_c$ = ${formatNumber(cfl)} is past the stability limit, ${formatNumber(limit)}`
    : "This scheme and integrator amplify some waves at any $N_c$";
  const growth = absG < 2 ? `${formatNumber(100 * (absG - 1), 2)}%` : `${formatNumber(absG, 3)} times`;
  const diagnosis = `${fault}: the wave at $kh$ = ${wave} grows ${growth} a step.`;
  const remedy = limit
    ? "Lower $N_c$ below the limit."
    : "Choose another scheme or integrator: short steps of rk4 hold any scheme that is not anti-diffusive.";
  return { warning: `${diagnosis} ${outlook}`, cause: plainText(`${diagnosis} ${remedy}`) };
}

/** Why a run would diverge although the analysis of its interior scheme finds it stable. */
export function unforeseenCause(periodic: boolean): string {
  return periodic
    ? "The solution has outgrown double precision. Scale the initial condition down."
    : "The interior scheme is stable at this N_c, so the closure is the cause. Try another one.";
}

export function blowUp(cause: string): Divergence {
  return new Divergence(
    `The solution passed ${formatNumber(GROWTH_LIMIT)} times the size of its data. ${cause}`,
  );
}
