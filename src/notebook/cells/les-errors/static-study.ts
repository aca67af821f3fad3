/** The static errors of each method, beside the true and the modelled subgrid force. */
import type { LineFigure, Series } from "../../../figures/figure.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { sumOf } from "../../../numerics/vectors.ts";
import { gaussianSpectrum, vonKarmanSpectrum } from "../../../problems/incompressible/box/model-spectra.ts";
import { createModes } from "../../../problems/incompressible/box/modes.ts";
import { randomVelocity, shellWavenumbers } from "../../../problems/incompressible/box/spectra.ts";
import {
  type ErrorPart,
  errorParts,
  FrozenField,
} from "../../../problems/incompressible/les-errors/static.ts";
import { subgridModelNames } from "../../../problems/subgrid/catalogue.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import { finite } from "../analysis-parts.ts";
import type { LesErrorValues } from "./cell.ts";
import { bestOf, type Errors, errorTable, methodsOf, partNames, valuesOf } from "./methods.ts";

/** A power below this is round-off, since the spectrum peaks at 1. */
const NOISE = 1e-22;

const plotted = (power: Float64Array): Float64Array => power.map((shell) => (shell > NOISE ? shell : NaN));

export async function studyFrozenField(options: LesErrorValues, context: CellContext): Promise<CellOutput> {
  const { nodes, model } = options;
  const methods = methodsOf(options, context);
  const peak = options.peak ?? nodes / 16;
  const shape = options.spectrum === "gaussian" ? gaussianSpectrum : vonKarmanSpectrum;
  const truncation = options.truncation === "auto" ? "cube" : options.truncation;
  const [fine, modes] = [createModes(2 * nodes), createModes(nodes, 2 * Math.PI, truncation)];
  const field = new FrozenField(
    fine,
    randomVelocity(fine, (k) => shape(k / peak), options.seed),
    modes,
  );
  const modelled = field.modelledForce(options);
  const powers: Record<ErrorPart, Float64Array>[] = [];
  for (const method of methods) {
    context.host.report?.({ progress: (powers.length + 2) / (methods.length + 2) });
    await context.host.breathe?.();
    powers.push(field.errorsOf(method));
  }

  const k = shellWavenumbers(modes);
  const truePower = sumOf(field.subgridForce);
  const resolved = truePower <= NOISE;
  const relative = (power: Float64Array): number => (resolved ? NaN : sumOf(power) / truePower);
  const errors = powers.map(
    (power) => Object.fromEntries(errorParts.map((part) => [part, relative(power[part])])) as Errors,
  );
  const forces: Series[] = [
    { label: "True subgrid force", x: k, y: plotted(field.subgridForce), style: "exact" },
    { label: subgridModelNames[model], key: model, x: k, y: plotted(modelled), style: "points" },
  ];
  // A method with no error keeps its place, so that the other series have the same colours in every plot.
  const seriesOf = (part: ErrorPart): Series[] => [
    ...methods.map(({ key, label }, index) => ({ key, label, x: k, y: plotted(powers[index][part]) })),
    ...forces.filter(({ y }) => y.some(Number.isFinite)),
  ];
  const shown = errorParts.flatMap(seriesOf).flatMap(({ y }) => [...y].filter(Number.isFinite));
  const top = 2 * Math.max(...shown);
  const range = [Math.max(Math.min(...shown) / 2, top * 1e-7), top] as const;
  const plots = errorParts.map((part): LineFigure => ({
    kind: "lines",
    id: part,
    title: `${partNames[part]} error`,
    x: { label: "$k$", log: true, range: [0.9, 1.1 * modes.cutoff] },
    y: { label: "Power in a shell", log: true, range },
    series: seriesOf(part),
  }));
  const best = bestOf(errors);
  const times = (ratio: number): string => formatNumber(ratio < NOISE ? 0 : ratio, 3);
  const { differencing, aliasing, total } = errors[best];
  const split = methods[best].weno
    ? ""
    : `; differencing alone has ${times(differencing)}, and aliasing ${times(aliasing)}`;
  const spectra = errorParts.flatMap((part) =>
    powers.map((power, index) => [`${part}.${index}`, power[part]] as const),
  );
  return {
    values: { ...valuesOf(methods, errors), subgridPower: truePower, modelled: finite(relative(modelled)) },
    data: { k, subgridForce: field.subgridForce, modelledForce: modelled, ...Object.fromEntries(spectra) },
    figures: [...plots, errorTable("Power over that of the subgrid force", methods, errors)],
    summary: resolved
      ? "The grid resolves this field, so there is no subgrid force to measure the errors by. Raise $k_p$."
      : `The error of ${methods[best].label}${methods.length > 1 ? ", the least here," : ""} has ${times(total)} times the power of the true subgrid force${split}.`,
    warnings:
      model === "dynamic"
        ? [
            "Random phases carry no energy from scale to scale, so the dynamic model finds little or no viscosity.",
          ]
        : [],
  };
}
