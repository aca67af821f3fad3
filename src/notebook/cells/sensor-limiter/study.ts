import { evenlySpaced } from "../../../analysis/scan.ts";
import type { Axis, LineFigure, Series } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import {
  artificialPrandtl,
  bulkConstantEstimate,
  GRADIENT_THRESHOLD,
  hardLimit,
  shockThermalSensor,
  smoothLimit,
} from "../../../problems/compressible/methods/fernandez/limiter.ts";
import type { CellOutput } from "../../cell.ts";
import type { SensorValues } from "./cell.ts";

const SAMPLES = 601;

function curve(label: string, x: Float64Array, of: (x: number) => number, style?: Series["style"]): Series {
  return { label, x: x.slice(), y: x.map(of), style };
}

export function studySensors({ sensor, threshold, cap, mach, prandtl, gamma }: SensorValues): CellOutput {
  const smooth = (raw: number): number => smoothLimit(raw, threshold, cap);
  const hard = (raw: number): number => hardLimit(raw, threshold, cap);
  const localPrandtl = (local: number): number => artificialPrandtl(local, prandtl);
  const bulk = (upstream: number): number => bulkConstantEstimate(upstream, prandtl, gamma);
  const thermal = (upstream: number): number => shockThermalSensor(upstream, gamma);
  const values = {
    smooth: smooth(sensor),
    hard: hard(sensor),
    artificialPrandtl: localPrandtl(mach),
    bulkConstant: bulk(mach),
    thermalSensor: thermal(mach),
    thermalBound: (4 * gamma) / (gamma + 1) ** 2,
  };
  const sensors = evenlySpaced([Math.min(-0.5, sensor), Math.max(threshold + cap + 1, sensor)], SAMPLES);
  const shocks = evenlySpaced([1.01, Math.max(30, mach)], SAMPLES);
  const machAxis: Axis = { label: "$M$" };
  const atMach = { axis: "x" as const, value: mach, label: "" };
  const figures: LineFigure[] = [
    {
      kind: "lines",
      id: "limiter",
      title: "Limiter",
      x: { label: "Raw sensor $s$" },
      y: { label: "Limited sensor" },
      series: [curve("Hard", sensors, hard, "exact"), curve("Smooth", sensors, smooth)],
      guides: [{ axis: "x", value: sensor, label: "" }],
    },
    {
      kind: "lines",
      id: "prandtl",
      title: "Artificial Prandtl number",
      x: machAxis,
      y: { label: "$Pr^*$", log: true },
      series: [curve("Prandtl number", evenlySpaced([0, Math.max(6, mach)], SAMPLES), localPrandtl)],
      guides: [atMach],
    },
    {
      kind: "lines",
      id: "shock",
      title: "A normal shock within one cell",
      x: machAxis,
      y: { label: "$k_β$ and $s_κ$" },
      series: [curve("Bulk constant needed", shocks, bulk), curve("Thermal sensor", shocks, thermal)],
      guides: [atMach, { axis: "y", value: GRADIENT_THRESHOLD, label: "Thermal threshold" }],
    },
  ];
  const show = (value: number): string => formatNumber(value, 4);
  return {
    values,
    figures,
    summary:
      `At $s$ = ${show(sensor)} the smooth limiter gives ${show(values.smooth)} and the hard one ${show(values.hard)}. ` +
      `A Mach ${show(mach)} shock needs $k_β$ = ${show(values.bulkConstant)} to span one cell, and takes the thermal sensor to ${show(values.thermalSensor)}.`,
  };
}
