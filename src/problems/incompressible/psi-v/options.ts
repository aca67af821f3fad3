/** What the declarations of the streamfunction-velocity problems share. */
import { numberOption, type Option } from "../../../input/options.ts";

export const EQUATION: string = String.raw`\frac{\partial \nabla^2 \psi}{\partial t} + v\,\nabla^2 u - u\,\nabla^2 v = \frac{\nabla^4 \psi}{\mathrm{Re}}, \quad u = \psi_y,\ v = -\psi_x`;

export function reynoldsOption(usual: number, most: number, help: string): Option<number> {
  return numberOption({
    label: "Re",
    help,
    default: usual,
    min: 0.001,
    max: 100_000,
    slider: [10, most],
    step: 10,
    common: true,
  });
}
