/** What a reader is told about a scheme, as plain data. */
import { citationText } from "../references/reference.ts";
import { relationsLatex } from "./latex.ts";
import { formationOf, hasDerivative, type Formation, type Scheme, type System } from "./scheme.ts";
import { orderOf } from "./taylor.ts";

export interface SchemeDescription {
  name: string;
  /** The interior order; null for a spectral scheme. Of the lowest derivative, if the scheme has no first. */
  order: number | null;
  secondOrder: number | null;
  latex: string[];
  /** Empty for a combined scheme, whose `latex` gives both derivatives. */
  secondLatex: string[];
  /** Rows at the right end appear only where they are not the mirror image of those at the left. */
  closureLatex: string[];
  citation: string;
  notes: string[];
}

function interiorLatex(formation: Formation, derivative: number): string[] {
  if (formation.kind === "system") return relationsLatex(formation.system.interior);
  if (formation.kind === "twice") return ["f''_j = \\left(f'\\right)'_j"];
  return [derivative === 1 ? "\\widehat{f'}(k) = i k\\, \\hat f(k)" : "\\widehat{f''}(k) = -k^2 \\hat f(k)"];
}

function systemOf(formation: Formation): System | null {
  return formation.kind === "system" ? formation.system : null;
}

export function describeScheme(scheme: Scheme): SchemeDescription {
  const lowest =
    scheme.systems === "spectral" || hasDerivative(scheme, 1) ? 1 : scheme.systems[0].derivatives[0];
  const interpolation = lowest === 1 && scheme.systems !== "spectral" && hasDerivative(scheme, 0);
  const main = formationOf(scheme, lowest);
  const second = scheme.second !== "twice" || hasDerivative(scheme, 1) ? formationOf(scheme, 2) : main;
  const systems = [...new Set([systemOf(main), systemOf(second)])].filter((system) => system !== null);
  const shared = main.kind === "system" && main.system === systemOf(second);
  return {
    name: scheme.label,
    order: orderOf(scheme, lowest),
    secondOrder: second === main ? 0 : orderOf(scheme, 2),
    latex: [
      ...new Set(
        [main, ...(interpolation ? [formationOf(scheme, 0)] : [])].flatMap((part) =>
          interiorLatex(part, lowest),
        ),
      ),
    ],
    secondLatex: shared ? [] : interiorLatex(second, 2),
    closureLatex: systems.flatMap(({ left, right }) => relationsLatex([...left, ...right].flat())),
    citation: scheme.sources.map(citationText).join(" "),
    notes: [...scheme.notes],
  };
}
