/** ψ = cos k(x - Ut) cos l(y - Vt) exp(-(k² + l²) t/Re) + Uy - Vx on [0, π]², with exact values on the sides. */
import { formatNumber } from "../../../figures/notation.ts";
import { norm } from "../../../numerics/vectors.ts";
import { uniformBox } from "../../box.ts";
import { maxNorm } from "../../norms.ts";
import type { Setup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation } from "../../simulation.ts";
import { blankFields, type Fields, Region } from "../psi-v/region.ts";
import { flowFields, flowView, stepping } from "../psi-v/simulation.ts";
import { UnsteadyRun } from "../psi-v/unsteady.ts";
import type { Params } from "./problem.ts";

export function start({ params }: Setup<Params>): Simulation {
  const { reynolds, nodes, stream, dt, endTime } = params;
  const [k, l] = params.wavenumbers;
  const region = new Region({ nx: nodes, ny: nodes, spacing: Math.PI / (nodes - 1) });
  const { grid } = uniformBox(
    [
      [0, Math.PI],
      [0, Math.PI],
    ],
    [nodes, nodes],
    false,
  );
  const everywhere = region.leader.map((_, node) => node);
  const sides = everywhere.filter((node) => region.leader[node] < 0);
  const exactAt = (time: number, at: Int32Array, fields: Fields): Fields => {
    const size = Math.exp((-(k * k + l * l) * time) / reynolds);
    for (const node of at) {
      const [x, y] = [grid.x[node % nodes], grid.y[Math.floor(node / nodes)]];
      const [along, across] = [k * (x - stream[0] * time), l * (y - stream[1] * time)];
      fields.psi[node] = size * Math.cos(along) * Math.cos(across) + stream[0] * y - stream[1] * x;
      fields.u[node] = stream[0] - l * size * Math.cos(along) * Math.sin(across);
      fields.v[node] = stream[1] + k * size * Math.sin(along) * Math.cos(across);
    }
    return fields;
  };
  const run = new UnsteadyRun(
    { region, fields: exactAt(0, everywhere, blankFields(region.size)), reynolds },
    { dt, endTime, tolerance: 1e-11, boundary: (fields, time) => exactAt(time, sides, fields) },
  );
  const errorIn = (name: keyof Fields): Float64Array =>
    exactAt(run.pace.time, everywhere, blankFields(region.size))[name].map(
      (exact, node) => run.fields[name][node] - exact,
    );

  function outcome(): Outcome {
    const error = errorIn("u");
    const [maxError, psiError] = [maxNorm(error), maxNorm(errorIn("psi"))];
    return {
      values: { ...finiteOrNull({ maxError, rmsError: norm(error) / nodes, psiError }), ...run.values() },
      data: { x: grid.x.slice(), y: grid.y.slice(), ...flowFields(run) },
      summary: `At $t$ = ${formatNumber(run.pace.time)} the largest error is ${formatNumber(maxError, 3)} in $u$ and ${formatNumber(psiError, 3)} in $ψ$.`,
    };
  }

  return {
    grid,
    views: [
      flowView("psi", { type: "diverging", contours: true }, { cut: [0, Math.PI / 4, Math.PI, Math.PI / 4] }),
      flowView("u", { type: "diverging" }, { error: "error" }),
      flowView("vorticity", { type: "diverging" }),
      flowView(
        "u",
        { type: "diverging" },
        { id: "error", title: "Error", field: "error", label: "Error in $u$" },
      ),
    ],
    warnings: [],
    ...stepping(run),
    frame: () => ({ fields: { ...flowFields(run), error: errorIn("u") }, scalars: {} }),
    outcome,
  };
}
