/** The views of a double-diffusive run, and what it comes to. */
import { oscillationOf, type Oscillation, type Regime } from "../../../analysis/oscillation.ts";
import type { Figure } from "../../../figures/figure.ts";
import type { FieldScale, FieldView, View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { extent } from "../../../figures/range.ts";
import { meanOf } from "../../../numerics/vectors.ts";
import { maxNorm } from "../../norms.ts";
import { finiteOrNull, type Outcome } from "../../simulation.ts";
import { STABILITY_VIEW } from "../stability.ts";
import type { VorticityFlow } from "../vorticity/flow.ts";
import type { History } from "./gauges.ts";

/** The flow is steady once the probe varies by less than this share of the greatest speed. */
const QUIET = 1e-4;
/** The spectrum is drawn as far as this many times its highest peak's frequency. */
const HARMONICS = 6.5;

function fieldView(field: string, label: string, scale: FieldScale): FieldView {
  return { kind: "field", id: field, title: label, field, label, coordinates: ["x", "y"], scale };
}

export function viewsOf(): View[] {
  const between: FieldScale = { type: "diverging", range: [-0.5, 0.5], contours: true };
  return [
    fieldView("concentration", "$C$", between),
    fieldView("temperature", "$T$", between),
    fieldView("psi", "$ψ$", { type: "diverging", contours: true }),
    {
      kind: "history",
      id: "probe",
      title: "Probe",
      y: { label: "Velocity at the probe" },
      curves: [
        { name: "probeU", label: "u" },
        { name: "probeV", label: "v", style: "secondary" },
      ],
    },
    {
      kind: "history",
      id: "transfer",
      title: "Nu, Sh",
      y: { label: "Mean flux at the hot wall", log: true },
      curves: [
        { name: "nusselt", label: "Nusselt" },
        { name: "sherwood", label: "Sherwood", style: "secondary" },
      ],
    },
    STABILITY_VIEW,
    {
      kind: "readout",
      id: "now",
      title: "Now",
      columns: ["Heat", "Solute"],
      rows: [
        { label: "Nu, Sh", scalars: ["nusselt", "sherwood"] },
        { label: "$ψ$ of its cell", scalars: ["psiMin", "psiMax"] },
      ],
    },
  ];
}

function figuresOf(
  { frequency, frequencies, amplitudes }: Oscillation,
  u: Float64Array,
  v: Float64Array,
): Figure[] {
  if (Number.isNaN(frequency)) return [];
  const shown = frequencies.findLastIndex((each) => each <= HARMONICS * frequency) + 1;
  const peak = maxNorm(amplitudes);
  return [
    {
      kind: "lines",
      id: "spectrum",
      title: "Spectrum of $u$ at the probe",
      x: { label: "Frequency" },
      y: { label: "Amplitude", log: true, range: [1e-5 * peak, 3 * peak] },
      series: [{ label: "Probe", x: frequencies.slice(1, shown), y: amplitudes.slice(1, shown) }],
      guides: [{ axis: "x", value: frequency, label: formatNumber(frequency, 4) }],
    },
    {
      kind: "lines",
      id: "orbit",
      title: "Phase portrait at the probe",
      x: { label: "$u$" },
      y: { label: "$v$" },
      series: [{ label: "Probe", x: u, y: v }],
    },
  ];
}

function describe({ regime, frequency, range }: Oscillation): string {
  const [rate, swing] = [formatNumber(frequency, 4), formatNumber(range, 3)];
  const sentences: Record<Regime, string> = {
    steady: "The flow is steady.",
    unsettled: "The flow has not settled, or the window holds too few cycles to tell: run it for longer.",
    decaying: `An oscillation of frequency ${rate} is dying away.`,
    growing: `An oscillation of frequency ${rate} is still growing.`,
    periodic: `The flow is periodic, with frequency ${rate}; $u$ at the probe spans ${swing}.`,
    irregular: `The flow does not repeat: its strongest frequency is ${rate}, and $u$ at the probe spans ${swing}.`,
  };
  return sentences[regime];
}

export function fieldsOf({ psi, scalars }: VorticityFlow): Record<string, Float64Array> {
  return { psi: psi.slice(), temperature: scalars[0].slice(), concentration: scalars[1].slice() };
}

/** `history` is sampled every `interval`, and `window` is the share of it that counts. */
export function outcomeOf(flow: VorticityFlow, history: History, interval: number, window: number): Outcome {
  const late = (name: keyof History): Float64Array =>
    Float64Array.from(history[name].slice(Math.floor((1 - window) * history.t.length)));
  const [uMax, vMax] = [flow.u, flow.v].map((field) => maxNorm(field));
  const oscillation = oscillationOf(late("probeU"), interval, QUIET * Math.max(uMax, vMax, 1));
  const { regime, frequency, range, turningPoints } = oscillation;
  const [nusselt, sherwood] = [late("nusselt"), late("sherwood")].map((fluxes) => {
    // Whole cycles, so that the mean does not depend on where in one the run ends.
    const cycle = 1 / (frequency * interval);
    const whole = fluxes.slice(-(Math.round(Math.floor(fluxes.length / cycle) * cycle) || fluxes.length));
    return meanOf(whole);
  });
  const [psiMin, weakestThermal] = extent(late("psiMin"));
  const [weakestSolutal, psiMax] = extent(late("psiMax"));
  const { x, y } = flow.model.box.grid;
  const histories = Object.entries(history).map(([name, list]) => [name, Float64Array.from(list)] as const);
  return {
    values: {
      regime,
      ...finiteOrNull({ frequency, period: 1 / frequency, amplitude: range, nusselt, sherwood }),
      ...finiteOrNull({ psiMin, psiMax, uMax, vMax }),
      thermalCell: finiteOrNull({ min: -weakestThermal, max: -psiMin }),
      solutalCell: finiteOrNull({ min: weakestSolutal, max: psiMax }),
    },
    data: {
      x: x.slice(),
      y: y.slice(),
      ...fieldsOf(flow),
      u: flow.u.slice(),
      v: flow.v.slice(),
      vorticity: flow.vorticity.slice(),
      ...Object.fromEntries(histories),
      turningPoints,
    },
    summary: `${describe(oscillation)} On average Nu = ${formatNumber(nusselt, 4)} and Sh = ${formatNumber(sherwood, 4)}.`,
    figures: figuresOf(oscillation, late("probeU"), late("probeV")),
  };
}
