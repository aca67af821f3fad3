/** Options that the marched flows have in common. */
import { numberOption, type Option, optionalNumber } from "../../input/options.ts";

export const stepOption: Option<number | null> = optionalNumber({
  label: "$Δt$",
  help: "The time step. Without it a stable one is taken.",
  unset: "automatic",
  above: 0,
});

export function reynoldsOption(reynolds: number, help: string): Option<number> {
  return numberOption({ label: "Re", help, default: reynolds, min: 1e-3, max: 1e12, common: true });
}

export function sideNodesOption(nodes: number, least: number, most: number): Option<number> {
  const help = "Grid points along each side: both ends if it is bounded, distinct points if periodic.";
  return numberOption({
    label: "Nodes",
    help,
    default: nodes,
    integer: true,
    min: least,
    max: most,
    common: true,
  });
}

/** In TeX. */
export const VORTICITY_EQUATION: string = String.raw`\omega_t + u\,\omega_x + v\,\omega_y = \frac{\nabla^2\omega}{\mathrm{Re}}, \quad \nabla^2\psi = -\omega`;
