/** The works that a notebook draws on. */
import { InputError } from "../input/errors.ts";
import { isObject, own } from "../input/json.ts";
import { readOptions, type Options } from "../input/options.ts";
import { switchedOn, type Rivals } from "../problems/race.ts";
import { originals } from "../references/originals.ts";
import { papers, type PaperKey } from "../references/papers.ts";
import { bibtex, type Reference } from "../references/reference.ts";
import { filters } from "../schemes/catalogue/filters.ts";
import { findEntry } from "../schemes/catalogue/index.ts";
import { allIntegrators } from "../time/catalogue.ts";
import { findCellKind } from "./cells/index.ts";
import type { Notebook } from "./document.ts";
import { jobOf } from "./job.ts";

/** The papers whose analysis a kind of cell carries out. */
const CELL_PAPERS: Readonly<Record<string, readonly PaperKey[]>> = {
  arakawa: ["esfahanian", "sagaut"],
  jacobian: ["esfahanian"],
  gsa: ["sagaut"],
  diffusion: ["sagaut"],
  "gsa-2d": ["sagaut"],
  "fronts-stability": ["radwan"],
  "node-map": ["sagaut"],
  "n-mode": ["sagaut"],
  tridiagonal: ["nazir-poggie"],
  "wave-dispersion": ["zhou"],
  pollution: ["elconsul-lagha", "nabavi", "biazar-asayesh"],
  migration: ["zhou"],
  subgrid: ["nicoud"],
  "shock-sensors": ["nicoud"],
  "les-errors": ["park"],
  "sensor-limiter": ["fernandez"],
  bifurcation: ["liang"],
};

/** The papers that each problem and its presets come from. */
export const PROBLEM_PAPERS: Readonly<Record<string, readonly PaperKey[]>> = {
  "convection-1d": ["sagaut", "yu"],
  "convection-2d": ["yu"],
  "boundary-audit": ["lodato", "nicoud"],
  "wave-exit-1d": ["nicoud", "lodato"],
  "vortex-exit": ["lodato", "nicoud"],
  "pulse-exit": ["lodato"],
  "shear-exit": ["nicoud"],
  "species-diffusion": ["nicoud"],
  "pulsating-channel": ["nicoud"],
  "plane-jet": ["lodato"],
  "free-jet": ["lodato", "nicoud"],
  "impinging-jet": ["lodato", "nicoud"],
  "convection-diffusion-1d": ["sagaut"],
  "convection-diffusion-2d": ["sagaut"],
  "flame-1d": ["sagaut"],
  "derivative-1d": [],
  "derivative-3d": ["nazir-poggie"],
  "heat-3d": ["nazir-poggie"],
  "burgers-1d": ["nazir-poggie", "nicoud"],
  "fronts-1d": ["radwan"],
  "fronts-2d": ["radwan"],
  "conservation-1d": ["fu-ma", "park"],
  "conservation-2d": ["fu-ma", "park"],
  "aliasing-1d": ["park"],
  "box-les": ["park", "nicoud"],
  "taylor-green-3d": ["park", "nicoud"],
  "detonation-1d": ["fiorina-lele"],
  "shock-vortex": ["fernandez", "jain-moin"],
  "unresolved-layer": ["fernandez"],
  "compressible-box": ["fernandez", "jain-moin"],
  "two-phase-1d": ["jain-moin"],
  "drop-2d": ["jain-moin"],
  "burgers-2d": ["nazir-poggie"],
  "free-stream": ["nazir-poggie"],
  "nonlinear-1d": ["sagaut"],
  "shallow-water": ["sagaut", "esfahanian"],
  "rossby-haurwitz": ["esfahanian"],
  "subdomains-1d": ["sagaut"],
  pde: [],
  "shielded-vortex": ["yu"],
  "box-turbulence-2d": ["yu"],
  "cavity-3d": ["yu"],
  "double-diffusive": ["liang"],
  "elliptic-3d": ["ma-ge"],
  "poisson-3d": ["gupta-review"],
  "steady-convection-2d": ["gupta-review"],
  "steady-convection-3d": ["gupta-review"],
  "biharmonic-2d": ["gupta-review"],
  "biharmonic-3d": ["gupta-review"],
  "cavity-2d": ["yu", "sagaut", "gupta-review"],
  "step-2d": ["gupta-review"],
  "block-2d": ["gupta-review"],
  "vortex-decay-2d": ["gupta-review"],
  "poisson-2d": ["gupta-poisson"],
  "helmholtz-1d": ["elconsul-lagha", "nabavi"],
  "helmholtz-2d": ["nabavi", "biazar-asayesh"],
  "schrodinger-states": ["wilkinson"],
  "schrodinger-transmission": ["wilkinson"],
  "schrodinger-2d": ["wilkinson"],
  "riemann-1d": ["kawai-lele"],
  "shu-osher": ["kawai-lele"],
  "stationary-front": ["kawai-lele", "fiorina-lele"],
  "entropy-wave": ["fiorina-lele"],
  "blunt-body": ["kawai-lele", "fico"],
  "gas-vortex": ["kawai-lele", "nazir-poggie"],
  "planar-front": ["kawai-lele"],
  "oblique-shock": ["kawai-lele", "fiorina-lele"],
  "double-mach": ["kawai-lele", "fiorina-lele"],
  blob: ["kawai-lele"],
  "shock-layer": ["fico"],
  "flat-plate": ["fico"],
  "blunted-cone": ["fico"],
  "oblique-wave": ["park"],
  "mixing-layer": ["fu-ma"],
  "impact-1d": ["ghaisas"],
  "plastic-return": ["ghaisas"],
  "plastic-relaxation": ["ghaisas"],
  "interface-pulse": ["ghaisas"],
  "mixture-error": ["ghaisas"],
  "solid-richtmyer-meshkov": ["ghaisas"],
  "taylor-rod": ["ghaisas"],
  "shear-wave-1d": ["zhou"],
  "shear-wave-2d": ["zhou"],
};

function papersOf(table: typeof CELL_PAPERS, key: unknown): Reference[] {
  return (own(table, String(key)) ?? []).map((paper) => papers[paper]);
}

/** The works behind each method for a gas that runs: the chosen one, and those switched on beside it. */
function gasMethodSources({ params, methods }: Record<string, unknown>): Reference[] {
  if (!isObject(params) || !isObject(params.rivals) || !isObject(params.weno5)) return [];
  const raced = [params.rivals, methods].filter(isObject).flatMap((set) => switchedOn(set as Rivals<string>));
  return [String(params.method), ...raced].flatMap((id) => {
    const constants = params[id];
    return [
      // Every method but the baseline is named by its paper's key.
      own<Reference>(papers, id) ?? originals["jiang-shu"],
      ...(isObject(constants) && constants.positivity ? [originals["hu-adams-shu"]] : []),
    ];
  });
}

function sourcesIn(declared: Options, values: Record<string, unknown>): Reference[] {
  return Object.entries(declared).flatMap(([name, { control, common }]): readonly Reference[] => {
    const value = values[name];
    switch (control.type) {
      case "scheme":
      case "schemes":
        return [value]
          .flat()
          .filter(isObject)
          .flatMap(({ id, second }) => [id, second])
          .flatMap((id) => (typeof id === "string" && findEntry(id)?.sources) || []);
      case "integrator":
        // An integrator that is folded away plays no part.
        return (common && allIntegrators.find(({ id }) => id === value)?.sources) || [];
      case "problem":
        return papersOf(PROBLEM_PAPERS, value);
      case "choice":
        return filters.find(({ id }) => id === value)?.sources ?? [];
      case "group":
        return isObject(value) ? sourcesIn(control.options, value) : [];
      default:
        return [];
    }
  });
}

/** Each work once, in the order of first use. A cell that cannot be read uses nothing. */
export function citationsOf(notebook: Notebook): Reference[] {
  const used = notebook.cells.flatMap((_, index) => {
    const { kind, options } = jobOf(notebook, index);
    const declared = findCellKind(kind)?.options(options) ?? {};
    try {
      const charted =
        kind === "filter" ? filters.filter(({ tunable }) => tunable || options.pentadiagonal) : [];
      const values = readOptions(declared, options);
      return [
        ...sourcesIn(declared, values),
        ...gasMethodSources(values),
        ...charted.flatMap(({ sources }) => sources),
        ...papersOf(CELL_PAPERS, kind),
      ];
    } catch (error) {
      if (error instanceof InputError) return [];
      throw error;
    }
  });
  return [...new Map(used.map((reference) => [reference.key, reference])).values()];
}

export function bibliographyOf(notebook: Notebook): string {
  return citationsOf(notebook)
    .map((reference) => `${bibtex(reference)}\n`)
    .join("\n");
}
