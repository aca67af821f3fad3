/** Shows the three sensors against the levels at which they start to count. */
import type { Range, Series } from "../../../../figures/figure.ts";
import type { HistoryView } from "../../../../figures/film.ts";
import { extent } from "../../../../figures/range.ts";
import type { Presentation } from "../../solver/simulate.ts";
import type { GasSolver } from "../../solver/solver.ts";
import { GRADIENT_THRESHOLD, SHOCK_THRESHOLD } from "./limiter.ts";

const FEATURES = ["Shock", "Thermal", "Shear"];

const THRESHOLDS = { shockThreshold: SHOCK_THRESHOLD, gradientThreshold: GRADIENT_THRESHOLD };
const LABELS = {
  shockThreshold: `Shock threshold, ${SHOCK_THRESHOLD}`,
  gradientThreshold: `Thermal and shear threshold, ${GRADIENT_THRESHOLD}`,
};
const LEVELS = ["gradientThreshold", "shockThreshold"] as const;

const SENSOR_PEAKS_VIEW: HistoryView = {
  kind: "history",
  id: "sensor-peaks",
  title: "Sensor peaks",
  y: { label: "Greatest raw sensor", log: true, range: [1e-3, 30] },
  curves: [
    ...FEATURES.map((label) => ({ name: `peak${label}Sensor`, label })),
    ...LEVELS.map((name) => ({ name, label: LABELS[name], style: "exact" as const })),
  ],
};

/** Adds the history of their peaks, and the values `maxShockSensor` and so on over all steps, if the method has these sensors. */
export function withSensorPeaks({ gas }: GasSolver, shown: Presentation): Presentation {
  const sensors = FEATURES.map((feature) => gas.shown[`${feature.toLowerCase()}Sensor`]);
  if (!sensors.every((sensor) => sensor instanceof Float64Array)) return shown;
  const peaks = (): number[] => sensors.map((sensor) => extent(sensor)[1]);
  const named = (prefix: string, values: ArrayLike<number>): Record<string, number> =>
    Object.fromEntries(FEATURES.map((feature, index) => [`${prefix}${feature}Sensor`, values[index]]));
  const sensorMaxima = Float64Array.from(peaks());
  return {
    ...shown,
    views: [...shown.views, SENSOR_PEAKS_VIEW],
    kept: { ...shown.kept, sensorMaxima },
    observe(): void {
      shown.observe?.();
      peaks().forEach((peak, index) => (sensorMaxima[index] = Math.max(sensorMaxima[index], peak)));
    },
    frame() {
      const { fields, scalars } = shown.frame();
      return { fields, scalars: { ...scalars, ...named("peak", peaks()), ...THRESHOLDS } };
    },
    outcome() {
      const outcome = shown.outcome();
      return { ...outcome, values: { ...outcome.values, ...named("max", sensorMaxima) } };
    },
  };
}

/** For a plot along a line of the fields `names`. There are none unless these sensors are among them. */
export function thresholdLines(names: readonly string[], domain: Range): Series[] {
  if (!names.includes("thermalSensor")) return [];
  return LEVELS.map((name) => ({
    label: LABELS[name],
    x: Float64Array.from(domain),
    y: new Float64Array(2).fill(THRESHOLDS[name]),
    style: "exact",
  }));
}
