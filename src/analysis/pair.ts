/** A scheme with a time integrator, applied to u_t + c u_x = α u_xx at one node. */
import type { Scheme } from "../schemes/scheme.ts";
import type { SymbolFunction, SymbolOptions, SymbolValue } from "../schemes/symbol.ts";
import { rootsOf, type Root } from "../time/amplification.ts";
import type { Integrator } from "../time/integrator.ts";
import { cleanSymbol } from "./wavenumber.ts";

export interface Setting {
  /** A node of a bounded line. Without it the line is periodic. */
  line?: SymbolOptions["line"];
  /** α dt/h² */
  diffusionNumber?: number;
}

/** The integrator sees z = -N_c convection(kh) + diffusionNumber diffusion(kh). */
export interface Pair {
  convection: SymbolFunction;
  diffusion: SymbolFunction;
  diffusionNumber: number;
  roots: Root[];
}

const NOTHING: SymbolValue = { re: 0, im: 0, dRe: 0, dIm: 0 };

export function pairOf(
  scheme: Scheme,
  integrator: Integrator,
  { line, diffusionNumber = 0 }: Setting = {},
): Pair {
  return {
    convection: cleanSymbol(scheme, { derivative: 1, line }),
    diffusion:
      diffusionNumber === 0 ? (): SymbolValue => NOTHING : cleanSymbol(scheme, { derivative: 2, line }),
    diffusionNumber,
    roots: rootsOf(integrator),
  };
}
