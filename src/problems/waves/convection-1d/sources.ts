/** The error of a run split by its sources, as fields and views. */
import {
  type ErrorSources,
  errorSourcesOf,
  type SourceSetting,
  SOURCES,
} from "../../../analysis/error-sources.ts";
import type { Pair } from "../../../analysis/pair.ts";
import type { Curve, View } from "../../../figures/film.ts";
import { capitalised, formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { StretchedLine } from "../../grids/stretching.ts";
import { maxNorm } from "../../norms.ts";
import type { Snapshot } from "../../simulation.ts";

/** Each frame takes six more transforms. */
const MOST_NODES = 2 ** 15;

export function sourcesOn(
  line: StretchedLine,
  pair: Pair,
  u: Float64Array,
  setting: SourceSetting,
): ErrorSources {
  if (!line.periodic || line.stretch || u.length > MOST_NODES) {
    throw new InputError(
      `The error is split by Fourier transform, which needs a uniform periodic line of at most ${MOST_NODES} nodes. ` +
        'Use one, or set "sources" to "none".',
    );
  }
  return errorSourcesOf(pair, u, setting);
}

/** `error` is the run's own, and the remainder is the part of it that the three sources leave unexplained. */
export function splitOf(sources: ErrorSources, step: number, error: Float64Array): Snapshot {
  const split: Snapshot = { fields: {}, scalars: {} };
  const remainder = error.slice();
  for (const source of SOURCES) {
    const part = sources.error(source, step);
    part.forEach((value, node) => (remainder[node] -= value));
    split.fields[`${source}Error`] = part;
    split.fields[`${source}Forcing`] = sources.forcing(source, step);
    split.scalars[`${source}Error`] = maxNorm(part);
  }
  split.scalars.remainder = maxNorm(remainder);
  return split;
}

export function splitSentence(scalars: Snapshot["scalars"]): string {
  const [phase, dispersion, amplitude] = SOURCES.map((source) => formatNumber(scalars[`${source}Error`], 2));
  const parts = `Phase accounts for up to ${phase}, dispersion for ${dispersion} and amplitude for ${amplitude}`;
  return `${parts}; their sum is the run's error to within ${formatNumber(scalars.remainder, 2)}.`;
}

export function sourceViews({ domain }: StretchedLine): View[] {
  const curves = (suffix: string): Curve[] =>
    SOURCES.map((source) => ({ name: source + suffix, label: capitalised(source) }));
  const along = { kind: "profile", coordinate: "x", x: { label: "$x$", range: domain } } as const;
  return [
    {
      ...along,
      id: "sources",
      title: "Error by source",
      y: { label: "Part of $u - u_{exact}$" },
      curves: [{ name: "error", label: "Error of the run" }, ...curves("Error")],
    },
    {
      ...along,
      id: "forcing",
      title: "Forcing",
      y: { label: "Error added in a step" },
      curves: curves("Forcing"),
    },
    {
      kind: "history",
      id: "source-history",
      title: "Source history",
      y: { label: "Largest part of $|u - u_{exact}|$" },
      curves: [{ name: "maxError", label: "Error of the run" }, ...curves("Error")],
    },
  ];
}
