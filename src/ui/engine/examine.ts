/** All that a scheme's card shows. */
import { healthOf } from "../../analysis/health.ts";
import { resolveScheme, schemeOption, type SchemeChoice } from "../../schemes/choice.ts";
import { describeScheme, type SchemeDescription } from "../../schemes/describe.ts";
import type { Finding } from "../../schemes/language/finding.ts";
import { sourceOf } from "../../schemes/source.ts";

export interface Examination extends SchemeDescription {
  choice: SchemeChoice;
  findings: Finding[];
  /** Null for a spectral scheme, which has no stencil to write out. */
  source: string | null;
}

const anyScheme = schemeOption({ label: "", help: "", default: "lele6" });

export function examineScheme(given: unknown, typed: Record<string, string>): Examination {
  const choice = anyScheme.read(given, "scheme");
  const scheme = resolveScheme(choice, typed);
  const source = scheme.systems === "spectral" ? null : sourceOf(choice, typed);
  return { ...describeScheme(scheme), choice, findings: healthOf(scheme), source };
}
