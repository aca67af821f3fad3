import type { Problem } from "../../problem.ts";
import { labelAmong } from "../../race.ts";
import { METHODS, params } from "./params.ts";
import { presets } from "./presets.ts";

export const cavity2d: Problem<typeof params> = {
  id: "cavity-2d",
  name: "Lid-driven cavity",
  summary:
    "A sliding lid drives a vortex in a square box, and that vortex drives weaker eddies in the corners.",
  equation: String.raw`\omega_t + u\,\omega_x + v\,\omega_y = \frac{\nabla^2\omega}{\mathrm{Re}}, \quad \nabla^2\psi = -\omega, \quad u = \psi_y, \; v = -\psi_x`,
  params,
  scheme: "ccd-a",
  integrator: "rk4",
  unused: ({ method, endTime, filter }) => [
    ...(method === "psi-v" ? ["scheme", "integrator"] : []),
    ...(method === "psi-v" || endTime !== null ? ["tolerance", "accelerate"] : []),
    // A filter that is set stays in sight, since the ψ-v method asks for its removal.
    ...(filter !== null ? [] : method === "psi-v" ? ["filter", "filterEvery"] : ["filterEvery"]),
  ],
  presets,
  race: {
    param: "method",
    labelOf: ({ method }, scheme) =>
      method === "psi-v"
        ? labelAmong(METHODS, method)
        : method === "vorticity4"
          ? `${scheme}, order-4 ψ`
          : scheme,
  },
  refinement: {
    params: { method: "vorticity4", lid: "smooth", reynolds: 100, nodes: 65, endTime: 0.5, dt: 0.002 },
    field: "psi",
  },
  load: () => import("./solver.ts"),
};
