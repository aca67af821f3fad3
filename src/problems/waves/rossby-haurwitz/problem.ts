import { expressionOption, numberOption, type ValuesOf } from "../../../input/options.ts";
import type { Problem } from "../../problem.ts";

const params = {
  streamFunction: expressionOption({
    label: "$ψ$",
    help: "A formula in lon and lat, in radians, that is smooth on the sphere. The vorticity follows from it.",
    default: "-sin(lat) + cos(lat)^4 sin(lat) cos(4 lon)",
    common: true,
  }),
  nodes: numberOption({
    label: "Latitudes",
    help: "Nodes from pole to pole, none of them on a pole. There are twice as many longitudes; 36 gives 5°.",
    default: 36,
    integer: true,
    min: 4,
    max: 180,
    slider: [8, 144],
    step: 1,
    common: true,
  }),
};

export type Params = ValuesOf<typeof params>;

export const rossbyHaurwitz: Problem<typeof params> = {
  id: "rossby-haurwitz",
  name: "Rossby-Haurwitz wave on the sphere",
  summary:
    "The stream function of a planetary wave is recovered from its vorticity. Meridians run on over the poles, so every line is periodic.",
  equation: String.raw`\psi_{\varphi\varphi} - \tan\varphi\,\psi_\varphi + \frac{\psi_{\lambda\lambda}}{\cos^2\varphi} = \zeta`,
  params,
  scheme: "scfdm6",
  presets: [
    {
      id: "wave-4",
      name: "Wavenumber 4 (Esfahanian et al.)",
      params: { streamFunction: params.streamFunction.default },
    },
    {
      id: "orders",
      name: "Errors of orders 6, 4 and 2",
      params: {},
      compare: ["pade4", "cd2"],
      view: "error",
    },
    {
      id: "over-the-pole",
      name: "A vortex beside the pole",
      params: { streamFunction: "exp(8 (0.96 sin(lat) - 0.28 cos(lat) cos(lon) - 1))" },
    },
  ],
  refinement: { params: { nodes: 72 }, periodic: () => true, field: "wind", length: 180 },
  load: () => import("./solver.ts"),
};
