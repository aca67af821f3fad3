import type { Figure } from "../../figures/figure.ts";
import type { Named } from "../../numerics/expression/formula.ts";
import { attribute, drive, type RunResult, type Track } from "../../problems/driver.ts";
import { OWN_LABEL, withRivals } from "../../problems/race.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { chosenIntegrator } from "../../time/catalogue.ts";
import type { CellContext, CellKind, CellOutput } from "../cell.ts";
import { keysOf } from "./analysis-parts.ts";
import { resolveProblem, runOptions, type RunValues } from "./run-options.ts";

async function tracksOf(
  options: RunValues,
  variables: Named,
  { schemes, host }: CellContext,
): Promise<Track[]> {
  const problem = resolveProblem(options.problem);
  const solver = await problem.load();
  const integrator = chosenIntegrator(options.integrator);
  const schemeless = problem.unused?.(options.params).includes("scheme");
  const compared = schemeless ? [] : (options.compare ?? []);
  const named = [options.scheme, ...compared].flatMap((choice) => choice ?? []);
  const chosen = named.map((choice) => resolveScheme(choice, schemes));
  const unnamed = options.scheme ? [] : [problem.id];
  const plain = options.scheme === null ? OWN_LABEL : "Computed";
  const entrants = [...unnamed, ...keysOf(chosen)].map((key, index) => {
    const scheme = index < unnamed.length ? undefined : chosen[index - unnamed.length];
    const { params } = options;
    return schemeless
      ? { key: problem.id, label: problem.race && scheme ? scheme.label : plain, params, scheme }
      : { key, label: scheme?.label ?? plain, params, scheme };
  });
  const tick = async (progress: number, figures?: Figure[]): Promise<void> => {
    host.report?.({ progress, ...(figures && host.wantsFrames && { figures }) });
    await host.breathe?.();
  };
  return withRivals(problem.race, entrants).map(({ key, label, params, scheme }) => ({
    key,
    label,
    start: () => solver.start({ params, variables, integrator, scheme, tick }),
  }));
}

/** The first track gives `values` and `data`. The others are in `values.compare`, and in `data` as `u.cd2`. */
function outputOf(
  { tracks: results, coordinates, warnings }: RunResult,
  tracks: readonly Track[],
): CellOutput {
  const [first, ...others] = results;
  const values = { ...first.values };
  const data = { ...first.data };
  if (others.length > 0) {
    values.compare = others.map((result, index) => ({ key: tracks[index + 1].key, ...result.values }));
  }
  others.forEach((result, index) => {
    for (const [name, field] of Object.entries(result.data)) {
      const lead = first.data[name];
      const shared = coordinates.includes(name) && field.every((position, node) => position === lead?.[node]);
      if (!shared) data[`${name}.${tracks[index + 1].key}`] = field;
    }
  });
  const join = (sentences: (string | undefined)[], gap: string): string =>
    sentences
      .flatMap((sentence, index) => (sentence ? attribute(sentence, tracks[index], tracks) : []))
      .join(gap);
  const message = join(
    results.map(({ divergence }) => divergence),
    " ",
  );
  const summary = join(
    results.map((result) => result.summary),
    "\n",
  );
  return {
    status: message ? "diverged" : "ok",
    message,
    values,
    data,
    figures: first.figures ?? [],
    summary,
    warnings,
  };
}

export const runCell: CellKind = {
  kind: "run",
  name: "Run",
  purpose: "Solves a problem with the chosen method, and shows whether the analysis told the truth.",
  lengthy: true,
  options: runOptions,
  async evaluate(options: RunValues, context: CellContext): Promise<CellOutput> {
    const { variables, warnings } = context.tables
      ? (await import("./data/use.ts")).withData(options.params, context)
      : { variables: context.variables, warnings: [] };
    const tracks = await tracksOf(options, variables, context);
    const result = await drive(tracks, context.host);
    return outputOf({ ...result, warnings: [...warnings, ...result.warnings] }, tracks);
  },
};
