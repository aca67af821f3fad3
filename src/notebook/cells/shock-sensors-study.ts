import type { Figure, Series } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { colinSensor, jamesonSensor, type ShockSensor } from "../../numerics/shock-sensors.ts";
import type { CellOutput } from "../cell.ts";
import type { ShockSensorValues } from "./shock-sensors.ts";

/** Both sensors at each inner node, for the cell on its right. */
export function studySensors({ samples }: ShockSensorValues): CellOutput {
  const nodes = Float64Array.from(samples, (_, index) => index + 1);
  const inner = nodes.slice(1, -1);
  const read = (sensor: ShockSensor): Float64Array =>
    inner.map((_, index) => sensor(samples[index], samples[index + 1], samples[index + 2]));
  const [jameson, colin] = [read(jamesonSensor), read(colinSensor)];
  const curve = (label: string, x: Float64Array, y: Float64Array): Series => ({
    label,
    x: x.slice(),
    y: y.slice(),
    style: "line-points",
  });
  const plot = (id: string, title: string, label: string, series: Series[]): Figure => ({
    kind: "lines",
    id,
    title,
    x: { label: "Node", range: [1, samples.length] },
    y: { label },
    series,
  });
  const peak = (sensor: Float64Array): string => formatNumber(Math.max(...sensor));
  return {
    values: { jameson: [...jameson], colin: [...colin] },
    data: { node: inner, jameson, colin },
    figures: [
      plot("samples", "Sensed variable", "$S$", [curve("Values", nodes, Float64Array.from(samples))]),
      plot("sensors", "Sensors", "$ζ$", [curve("Jameson", inner, jameson), curve("Colin", inner, colin)]),
    ],
    summary: `Jameson's sensor reaches ${peak(jameson)}, and Colin's ${peak(colin)}.`,
  };
}
