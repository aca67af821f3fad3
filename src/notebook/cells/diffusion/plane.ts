/** Convection and diffusion on a plane: maps over both wavenumbers at one N_c and Pe. */
import { numbersOf, type Site } from "../../../analysis/diffusion/model.ts";
import { createProperties, LONG_WAVE, SMALL_CFL } from "../../../analysis/diffusion/properties.ts";
import { Waves } from "../../../analysis/diffusion/waves.ts";
import type { CellContext, CellOutput } from "../../cell.ts";
import { lineOf } from "../analysis-parts.ts";
import { axisPoints } from "../gsa-options.ts";
import { anisotropy } from "./anisotropy.ts";
import type { PlaneValues } from "./cells.ts";
import { propertyMaps, type Fields } from "./maps.ts";
import { axisOf, stableRegion, studyOf } from "./study.ts";

const USUAL_NODES = 101;

function placesOf({ nodes, nodeX, nodeY }: PlaneValues): Site["places"] {
  if (nodes === null && nodeX === null && nodeY === null) return undefined;
  return [nodeX, nodeY].flatMap((node) => lineOf({ nodes: nodes ?? USUAL_NODES, node }) ?? []);
}

export function studyPlane(options: PlaneValues, context: CellContext): CellOutput | Promise<CellOutput> {
  const { resolution, tolerance, show } = options;
  const study = studyOf(
    options,
    { dimensions: 2, places: placesOf(options) },
    [options.kxh, options.kyh],
    context,
  );
  if (show === "stability") return stableRegion(study, options, context);
  if (show === "anisotropy") return anisotropy(study, resolution, context.host);

  const [xs, ys] = (["kxRange", "kyRange"] as const).map((name) =>
    axisPoints(name, options[name], [-Math.PI, Math.PI], resolution),
  );
  const [xWaves, yWaves] = [xs, ys].map((khs) =>
    khs.map((kh) => (Math.abs(kh) > 1e-12 ? kh : Math.min(LONG_WAVE, (khs[1] - khs[0]) / 2))),
  );
  const { amplitudes, speeds } = createProperties(new Waves(study.model, xWaves, yWaves), study.mode);
  const numbers = numbersOf({ ...study.flow, cfl: Math.max(options.cfl, SMALL_CFL) });
  const fields: Fields = (show === "speed" ? speeds : amplitudes)(numbers);
  const x = { ...axisOf("$k_x h_x$", xs, "kxh", "kxRange"), piTicks: true };
  const y = { ...axisOf("$k_y h_y$", ys, "kyh", "kyRange"), piTicks: true };
  const jump = 1 / (numbers.cfls[0] + numbers.cfls[1]);
  return {
    values: study.values,
    data: { kxh: xs, kyh: ys, ...fields },
    figures: propertyMaps(fields, { x, y, xs, ys }, study.point, { tolerance, jump }),
    summary: study.summary,
    details: study.details,
  };
}
