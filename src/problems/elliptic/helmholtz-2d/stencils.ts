/** The methods as figures, with the weights that the run uses. */
import {
  type StencilFigure,
  stencilNodes,
  type StencilPart,
  symmetricNodes,
} from "../../../figures/stencil.ts";
import { ALPHAS, leleWeights, ninePointOf, type Spacings, weightOf } from "./methods.ts";
import type { Discretisation } from "./right-side.ts";

function sourcePart({ method, derivatives }: Discretisation): StencilPart {
  const part = { sign: "=", nodes: [] };
  if (method === "five-point") return { ...part, label: "$h^2 f$" };
  if (method === "nine-point" && derivatives === "differences")
    return { ...part, label: "$h^2 f / 2$", nodes: symmetricNodes(2, [8, 1]) };
  if (method === "nine-point") return { ...part, label: "$6h^2 f + h^2 (h_x^2 f_{xx} + h_y^2 f_{yy}) / 2$" };
  const fourth = "h^6 (f_{xxxx} + 4f_{xxyy} + f_{yyyy}) / 60";
  return {
    ...part,
    label: `$6h^2 (1 - K/12 + K^2/360) f + h^4 (1 - K/30) ∇^2 f / 2 + ${fourth}$, with $K = (kh)^2$`,
  };
}

export function ninePointFigure(how: Discretisation, spacings: Spacings): StencilFigure {
  const [hx, hy] = spacings;
  const operator = ninePointOf(how.method, how.k, spacings);
  const scale = (how.method === "five-point" ? 1 : 6) * hx * hx;
  const nodes = stencilNodes(2, ([i, j]) => scale * weightOf(operator, i, j));
  const title = Math.abs(hx / hy - 1) < 1e-9 ? "Stencil" : "Stencil, with $h = h_x$";
  return { kind: "stencil", id: "stencil", title, parts: [{ label: "$u$", nodes }, sourcePart(how)] };
}

export function leleFigure(method: keyof typeof ALPHAS): StencilFigure {
  const alpha = ALPHAS[method];
  const [a, b] = leleWeights(alpha);
  const scale = method === "biazar6" ? 44 : 10;
  const row = (weights: number[]): StencilPart["nodes"] =>
    stencilNodes(1, ([i]) => Math.round(scale * (weights[Math.abs(i)] ?? 0)), 2);
  return {
    kind: "stencil",
    id: "stencil",
    title: "Stencil along $x$, and likewise along $y$",
    parts: [
      { label: "$u_{xx}$", nodes: row([1, alpha]) },
      { sign: "=", label: "$u / h^2$", nodes: row([-2 * a - b / 2, a, b / 4]) },
    ],
  };
}
