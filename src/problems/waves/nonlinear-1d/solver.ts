import { type Model, nonlinearSystem, UNBOUNDED } from "../../../analysis/nonlinear.ts";
import { pairOf } from "../../../analysis/pair.ts";
import { UNSTABLE, worstWaveOf } from "../../../analysis/stability.ts";
import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import { dot } from "../../../numerics/vectors.ts";
import { lineOperator, type LineOperator } from "../../../schemes/operator.ts";
import { createStepper } from "../../../time/stepper.ts";
import { FixedClock } from "../../clock.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { type Line, uniformLine } from "../../line.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Simulation } from "../../simulation.ts";
import { createSpectrometer, SPECTRUM_FLOOR } from "../convection-1d/spectrum.ts";
import { blowUp } from "../instability.ts";
import type { Params } from "./problem.ts";
import { SideBands } from "./side-band.ts";

const WAVES = [
  { name: "base", label: "Base wave k" },
  { name: "sideBand", label: "N/2 − k" },
  { name: "sawtooth", label: "N/2" },
];

const SIDE_BAND_VIEWS: View[] = [
  {
    kind: "history",
    id: "waves",
    title: "Side-bands",
    y: { label: "Amplitude $|û|/c$", log: true },
    curves: WAVES,
  },
  {
    kind: "readout",
    id: "readout",
    title: "Prediction and experiment",
    columns: ["Predicted", "Measured"],
    rows: [{ label: "Rate $σ$", scalars: ["predictedRate", "measuredRate"] }],
  },
];

function viewsOf(line: Line, size: number): View[] {
  const x = { label: "$x/h$", range: line.domain };
  const along = { coordinate: "x", x };
  return [
    {
      kind: "profile",
      id: "solution",
      title: "Solution",
      ...along,
      y: { label: "$u/c$", range: [-1.2 * size, 1.2 * size] },
      curves: [{ name: "u", style: line.x.length > 16 ? "line" : "line-points" }],
    },
    {
      kind: "profile",
      id: "spectrum",
      title: "Spectrum",
      coordinate: "kh",
      x: { label: "$kh$", range: [0, Math.PI], piTicks: true },
      y: { label: "Amplitude $|û|/c$", log: true, range: [SPECTRUM_FLOOR * size, 2 * size] },
      curves: [{ name: "spectrum", style: "line-points" }],
    },
    {
      kind: "space-time",
      id: "space-time",
      title: "Space–time",
      ...along,
      field: "u",
      label: "$u/c$",
      range: [-size, size],
    },
    {
      kind: "history",
      id: "energy",
      title: "Energy",
      y: { label: "Mean of $u^2/c^2$", log: true },
      curves: [{ name: "energy" }],
    },
  ];
}

function sideBandSentence({ predicted, measured }: SideBands): string {
  const percent = (rate: number): string => `${formatNumber(100 * Math.expm1(rate), 3)}%`;
  const seen = Number.isNaN(measured)
    ? "No growth of the side-bands was measured"
    : `The side-bands grew ${percent(measured)} a step`;
  if (Number.isNaN(predicted)) return `${seen}.`;
  return `${seen}; their resonance with the base wave predicts ${predicted > 0 ? percent(predicted) : "none"}.`;
}

export function start({ params, variables, scheme, integrator }: MethodSetup<Params>): Simulation {
  const { nodes, cfl, steps, theta, viscosity } = params;
  const pace = new FixedClock({ dt: cfl, endTime: 0, steps, nodes });
  const line = uniformLine([0, nodes], nodes, true);
  const u = readFormula(params.initial, { coordinates: ["x"], values: { h: 1, ...variables } }).sample(
    line.x,
  );
  const model: Model = { scheme, integrator, theta, viscosity };
  const operator = (derivative: 1 | 2): LineOperator =>
    lineOperator(scheme, { nodes, boundary: "periodic", spacing: 1, allowShort: true, derivative });
  const stepper = createStepper(integrator, nonlinearSystem(nodes, operator, model));
  const guard = new GrowthGuard(u);
  const size = guard.magnitude;
  const { kh, amplitudes } = createSpectrometer(line);
  const bands = SideBands.of(model, cfl, { kh, amplitudes: amplitudes(u) }, nodes);
  const worst = worstWaveOf(pairOf(scheme, integrator, { diffusionNumber: viscosity * cfl }), cfl);
  const linear = worst.absG > UNSTABLE;
  const cause = linear
    ? "The method amplifies some waves however small they are. Lower N_c, or choose another integrator."
    : "Every small wave is stable, so the cause is nonlinear. Lower the amplitude, add viscosity, or set θ to 2/3.";
  let unboundedStep = NaN;

  const energy = (): number => dot(u, u) / nodes;
  const rates = (): Record<string, number> => ({
    predictedRate: bands?.predicted ?? NaN,
    measuredRate: bands?.measured ?? NaN,
  });
  const heights = (spectrum: Float64Array): Record<string, number> =>
    Object.fromEntries(bands?.waves.map((mode, index) => [WAVES[index].name, spectrum[mode]]) ?? []);
  const firstEnergy = energy();

  return {
    grid: { x: line.x, kh },
    views: [...viewsOf(line, size || 1), ...(bands ? SIDE_BAND_VIEWS : [])],
    warnings: linear
      ? [
          `Even without the nonlinear term, the wave at $kh$ = ${formatNumber(worst.kh, 3)} grows at this $N_c$.`,
        ]
      : [],
    pace,
    get magnitude(): number {
      return guard.magnitude;
    },
    step(): void {
      stepper.step(u, pace.time, pace.dt);
      const accepted = guard.accept();
      if (!accepted || guard.magnitude > UNBOUNDED * size) unboundedStep ||= pace.step + 1;
      if (!accepted) throw blowUp(cause);
      pace.tick();
      bands?.observe(u, pace.step);
    },
    sample: () => ({ energy: energy() }),
    frame() {
      const spectrum = amplitudes(u);
      return {
        fields: { u: u.slice(), spectrum },
        scalars: { energy: energy(), ...heights(spectrum), ...rates() },
      };
    },
    outcome: () => ({
      values: finiteOrNull({
        time: pace.time,
        steps: pace.step,
        maxAbs: guard.magnitude,
        energy: energy(),
        unboundedStep,
        ...heights(amplitudes(u)),
        ...rates(),
      }),
      data: { x: line.x.slice(), u: u.slice() },
      summary: [
        ...(bands ? [sideBandSentence(bands)] : []),
        `After ${pace.step} steps the energy is ${formatNumber(energy() / firstEnergy || 1, 3)} times what it was.`,
      ].join(" "),
    }),
  };
}
