/** The names of the nonlinear schemes, apart from their code so that declarations stay light. */
import type { Choice } from "../../input/options.ts";

export type NonlinearId = "weno5" | "analogy" | "gvc2" | "gvc4";

export const nonlinearChoices: readonly Choice<NonlinearId>[] = [
  { value: "weno5", label: "WENO5" },
  { value: "analogy", label: "Diffusion analogy" },
  { value: "gvc2", label: "GVC2" },
  { value: "gvc4", label: "GVC4" },
];
