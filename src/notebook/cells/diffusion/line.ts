/** Convection, diffusion and reaction on a line: maps over N_c and kh at one Pe. */
import { numbersOf } from "../../../analysis/diffusion/model.ts";
import {
  createProperties,
  LONG_WAVE,
  SMALL_CFL,
  type Property,
} from "../../../analysis/diffusion/properties.ts";
import { Waves } from "../../../analysis/diffusion/waves.ts";
import { ALL_WAVES } from "../../../analysis/scan.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import { lineOf } from "../analysis-parts.ts";
import { axisPoints, LARGEST_CFL } from "../gsa-options.ts";
import type { LineValues } from "./cells.ts";
import { propertyMaps, type Fields } from "./maps.ts";
import { axisOf, stableRegion, studyOf } from "./study.ts";

export function studyLine(options: LineValues, context: CellContext): CellOutput | Promise<CellOutput> {
  const { resolution, tolerance, cutoff } = options;
  const line = lineOf(options);
  const study = studyOf(options, { dimensions: 1, places: line && [line], cutoff }, [options.kh], context);
  if (options.show === "stability") return stableRegion(study, options, context);

  const xs = axisPoints("cflRange", options.cflRange, [0, LARGEST_CFL], resolution);
  const ys = axisPoints("khRange", options.khRange, ALL_WAVES, resolution);
  const waves = new Waves(
    study.model,
    ys.map((kh) => kh || Math.min(LONG_WAVE, ys[1] / 2)),
  );
  const { amplitudes, speeds } = createProperties(waves, study.mode);
  const fields: Fields = {};
  xs.forEach((cfl, column) => {
    const numbers = numbersOf({ ...study.flow, cfl: Math.max(cfl, SMALL_CFL) });
    const cut: Fields = (options.show === "speed" ? speeds : amplitudes)(numbers);
    for (const [name, values] of Object.entries(cut)) {
      const field = (fields[name as Property] ??= new Float64Array(resolution ** 2));
      for (let row = 0; row < resolution; row++) field[row * resolution + column] = values[row];
    }
  });
  const x = axisOf("$N_c$", xs, "cfl", "cflRange");
  const y = { ...axisOf("$kh$", ys, "kh", "khRange"), piTicks: true };
  const jump = Math.PI / (xs[resolution - 1] * ys[resolution - 1]);
  return {
    values: study.values,
    data: { cfl: xs, kh: ys, ...fields },
    figures: propertyMaps(fields, { x, y, xs, ys }, study.point, { tolerance, jump }),
    summary: study.summary,
    details: study.details,
  };
}
