/** Evaluates the Jacobian cell: maps from the symbols, confirmed at the marker on a grid. */
import { measureJacobians, predictJacobians } from "../../analysis/jacobian.ts";
import { evenlySpaced } from "../../analysis/scan.ts";
import type { Axis, MapFigure, TableFigure } from "../../figures/figure.ts";
import { formatNumber, formatReading } from "../../figures/notation.ts";
import { InputError } from "../../input/errors.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import type { CellContext, CellOutput } from "../cell.ts";
import { finite, keysOf } from "./analysis-parts.ts";
import { percentError } from "./error-maps.ts";
import type { JacobianValues } from "./jacobian.ts";

const MAP_POINTS = 161;
const FORMS = ["arakawa", "velocity"] as const;
const NAMES = { arakawa: "Arakawa's $J(ψ, ζ)$", velocity: "$J(u, v)$" };

export function studyJacobians(options: JacobianValues, context: CellContext): CellOutput {
  const { nodes, n, tolerance } = options;
  if (4 * n >= nodes) {
    throw new InputError(
      `The new wave, 2n = ${2 * n}, is too short for ${nodes} nodes. Lower "n" or raise "nodes".`,
    );
  }
  const count = Math.floor(nodes / 2);
  const [m1, m2] = [options.m1, options.m2].map((wave) => Math.max(1, Math.min(count, Math.round(wave))));
  const waves = new Float64Array(count).map((_, index) => index + 1);
  // The contours run smoothly between the whole wavenumbers.
  const plotted = evenlySpaced([1, count], MAP_POINTS);
  const schemes = [options.scheme, ...options.compare].map((choice) =>
    resolveScheme(choice, context.schemes),
  );
  const studies = keysOf(schemes).flatMap((key, index) => {
    const scheme = schemes[index];
    const [ratios, drawn] = [waves, plotted].map((each) => predictJacobians(scheme, nodes, n, each));
    const measured = measureJacobians(scheme, { nodes, m1, m2, n });
    return FORMS.map((form) => {
      const errors = ratios[form].map(percentError);
      const id = schemes.length > 1 ? `${form}.${key}` : form;
      const pairs = errors.filter((error) => error < tolerance).length;
      return {
        id,
        key,
        form,
        label: scheme.label,
        errors,
        drawn: drawn[form].map(percentError),
        pairs,
        ratio: ratios[form][m1 - 1 + count * (m2 - 1)],
        measured: measured[form],
      };
    });
  });

  const axis = (index: number): Axis => ({
    label: `$m_${index}$`,
    range: [1, count],
    markerOption: `m${index}`,
  });
  const maps = FORMS.flatMap((wanted) => studies.filter(({ form }) => form === wanted)).map(
    ({ id, form, label, drawn, ratio }): MapFigure => ({
      kind: "map",
      id,
      title: `${schemes.length > 1 ? `${label}, error` : `Error of ${NAMES[form]}`}, %`,
      group: schemes.length > 1 ? NAMES[form].replaceAll("$", "") : undefined,
      x: axis(1),
      y: axis(2),
      xs: plotted,
      ys: plotted,
      values: drawn,
      scale: { label: "Error, %", levels: [0.1, 1, 2, 5, 10, 20, 50, 100] },
      region: { side: "above", level: tolerance, label: `over ${formatNumber(tolerance)}%` },
      atMarker: percentError(ratio),
      series: [],
    }),
  );
  const all = count * (count - 1);
  const within = `within ${formatNumber(tolerance)}%`;
  const table: TableFigure = {
    kind: "table",
    id: "point",
    title: `Computed over exact amplitude at $m_1$ = ${m1}, $m_2$ = ${m2}`,
    columns: ["Scheme", "Term", "From the symbols", "On the grid", `Pairs ${within}`],
    rows: studies.map(({ key, label, form, ratio, measured, pairs }) => ({
      key,
      cells: [label, NAMES[form], formatReading(ratio, 6), formatReading(measured, 6), `${pairs} of ${all}`],
    })),
  };
  const [arakawa, velocity] = FORMS.map((wanted) => studies.filter(({ form }) => form === wanted));
  const valuesOf = (rows: typeof studies): Record<string, (number | null)[]> => ({
    ratio: rows.map(({ ratio }) => finite(ratio)),
    measured: rows.map(({ measured }) => finite(measured)),
    pairs: rows.map(({ pairs }) => pairs),
  });
  const shares = arakawa.map(({ label, pairs }) => `${formatNumber((100 * pairs) / all, 2)}% with ${label}`);
  return {
    values: { arakawa: valuesOf(arakawa), velocity: valuesOf(velocity) },
    data: { m: waves, ...Object.fromEntries(studies.map(({ id, errors }) => [id, errors])) },
    figures: [...maps, table],
    summary: `Pairs of waves for which Arakawa's Jacobian is ${within}: ${shares.join(", ")}. Equal waves make no third.`,
  };
}
