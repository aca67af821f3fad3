import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { resumable } from "../../../numerics/saved.ts";
import { uniformBox } from "../../box.ts";
import { inWorkspace } from "../../march.ts";
import { maxNorm } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { rowSpectrum } from "../row-spectrum.ts";
import { STABILITY_VIEW } from "../stability.ts";
import { flowFields, VorticityFlow } from "../vorticity/flow.ts";
import { FlowMarch } from "../vorticity/march.ts";
import type { FlowModel } from "../vorticity/model.ts";
import type { Params } from "./problem.ts";
import { addVortices } from "./vortices.ts";

/** The mode through which the line of slope -3 is drawn: about as long as a vortex is wide. */
const ANCHOR = 4;
/** The sheets on the walls are far stronger than the vortices, so the levels double. */
const VORTICITIES = [-64, -32, -16, -8, -4, -2, -1, -0.5, 0.5, 1, 2, 4, 8, 16, 32, 64];

const plane = { kind: "field" as const, coordinates: ["x", "y"] };
const VIEWS: View[] = [
  {
    ...plane,
    id: "vorticity",
    title: "Vorticity",
    field: "vorticity",
    label: "$ω$",
    scale: { type: "diverging", levels: VORTICITIES },
  },
  {
    ...plane,
    id: "streamlines",
    title: "Streamlines",
    field: "psi",
    label: "$ψ$",
    scale: { type: "diverging", contours: true },
  },
  {
    kind: "history",
    id: "energy",
    title: "Energy",
    y: { label: "Mean of $(u² + v²)/2$" },
    curves: [{ name: "energy" }],
  },
  {
    kind: "history",
    id: "enstrophy",
    title: "Enstrophy",
    y: { label: "Mean of $ω²/2$", log: true },
    curves: [{ name: "enstrophy" }],
  },
  {
    kind: "profile",
    id: "spectrum",
    title: "Spectrum",
    coordinate: "k",
    x: { label: "$k$", log: true },
    y: { label: "$E(k)$ along the row", log: true },
    curves: [{ name: "spectrum" }, { name: "cascade", label: "Slope -3", style: "exact" }],
  },
  STABILITY_VIEW,
];

/** Half the mean square of a field on a square, by the trapezoidal rule. */
function halfMeanSquare(field: Float64Array, nodes: number): number {
  let sum = 0;
  for (let first = 0; first < field.length; first += nodes) {
    let row = (field[first] ** 2 + field[first + nodes - 1] ** 2) / 2;
    for (let node = first + 1; node < first + nodes - 1; node++) row += field[node] * field[node];
    sum += first === 0 || first === field.length - nodes ? row / 2 : row;
  }
  return sum / (2 * (nodes - 1) ** 2);
}

/** E(k) at k = π, 2π, …, such that π ΣE is half the variance of the velocity along the row. */
function energySpectrum({ u, v }: VorticityFlow, nodes: number, row: number): Float64Array {
  const [along, across] = [u, v].map((field) =>
    rowSpectrum(field.subarray(row * nodes, (row + 1) * nodes - 1)),
  );
  return along
    .map(
      (amplitude, mode) =>
        (amplitude ** 2 + across[mode] ** 2) / (2 * mode === nodes - 1 ? 2 * Math.PI : Math.PI),
    )
    .slice(1);
}

export function start({ params, scheme, integrator }: MethodSetup<Params>): Simulation {
  const { nodes, reynolds, endTime, dt, seed, spectrumY } = params;
  const box = uniformBox(
    [
      [-1, 1],
      [-1, 1],
    ],
    [nodes, nodes],
    false,
  );
  const { x, y } = box.grid;
  const model: FlowModel = { box, sides: { kind: "walls" }, viscosity: 1 / reynolds };
  const method = { scheme, integrator };
  const k = Float64Array.from({ length: (nodes - 1) >> 1 }, (_, mode) => Math.PI * (mode + 1));
  const row = Math.min(Math.max(Math.round(((spectrumY + 1) * (nodes - 1)) / 2), 1), nodes - 2);

  return inWorkspace({ shape: box.shape, fields: flowFields(model, method) }, (workspace) => {
    const flow = new VorticityFlow(model, method, workspace);
    const sample = (): Record<"energy" | "enstrophy", number> => ({
      energy: halfMeanSquare(flow.u, nodes) + halfMeanSquare(flow.v, nodes),
      enstrophy: halfMeanSquare(flow.vorticity, nodes),
    });
    addVortices(flow.vorticity, x, seed);
    flow.settle();
    const rmsSpeed = Math.sqrt(2 * sample().energy);
    flow.vorticity.set(flow.vorticity.map((value) => value / rmsSpeed));
    // Both components are taken at their greatest at once, which leaves room for the jets of later dipoles.
    const speeds = [flow.u, flow.v].map((component) => maxNorm(component) / rmsSpeed);
    const march = new FlowMarch(flow, { endTime, dt, speeds });
    const { pace } = march;
    const first = sample();
    return {
      grid: { x, y, k },
      views: VIEWS,
      warnings: march.warnings,
      pace,
      get magnitude(): number {
        return march.guard.magnitude;
      },
      step: () => march.step(),
      sample,
      frame(): Snapshot {
        const spectrum = energySpectrum(flow, nodes, row);
        const cascade = k.map((wavenumber) => spectrum[ANCHOR - 1] * (k[ANCHOR - 1] / wavenumber) ** 3);
        const planes = { vorticity: new Float32Array(flow.vorticity), psi: new Float32Array(flow.psi) };
        return { fields: { ...planes, spectrum, cascade, ...march.cloud() }, scalars: sample() };
      },
      outcome(): Outcome {
        const last = sample();
        const [energyRatio, enstrophyRatio] = [last.energy / first.energy, last.enstrophy / first.enstrophy];
        const [vorticity, psi, u, v] = [flow.vorticity, flow.psi, flow.u, flow.v].map((field) =>
          field.slice(),
        );
        return {
          values: finiteOrNull({
            time: pace.time,
            steps: pace.step,
            dt: pace.dt,
            ...last,
            energyRatio,
            enstrophyRatio,
            maxVorticity: maxNorm(vorticity),
          }),
          data: {
            x: x.slice(),
            y: y.slice(),
            vorticity,
            psi,
            u,
            v,
            k: k.slice(),
            spectrum: energySpectrum(flow, nodes, row),
          },
          summary: `At $t$ = ${formatNumber(pace.time, 3)} the flow has ${formatNumber(100 * energyRatio, 3)}% of its first energy and ${formatNumber(100 * enstrophyRatio, 3)}% of its first enstrophy.`,
        };
      },
      ...resumable({ march }),
    };
  });
}
