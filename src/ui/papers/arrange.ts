/** Setting out a paper's checks: their folds, and their numbers as text. */
import { formatNumber } from "../../figures/notation.ts";
import type { Check, Expectation } from "../../reproductions/check.ts";

/** In the order of first appearance. Items without a key are left out. */
export function groupBy<T>(items: readonly T[], keyOf: (item: T) => string | undefined): [string, T[]][] {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (key !== undefined) groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return [...groups];
}

export const counted = (count: number, noun: string): string =>
  `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;

export const capitalised = (text: string): string =>
  text.replace(/^[a-z](?=[a-z])/, (first) => first.toUpperCase());

/** A table no longer than this is not divided. */
export const SHORT_TABLE: number = 16;
const SMALLEST_FOLD = 3;

/** The words before the first colon or comma outside brackets: "Table 1" or "Sod". */
const topicOf = ({ what }: Check): string => /^(?:\([^)]*\)|[^:,])*/.exec(what)?.[0] ?? what;

export function foldsOf<C extends Check>(checks: readonly C[]): [string, C[]][] {
  const sizes = new Map(groupBy(checks, topicOf).map(([topic, members]) => [topic, members.length]));
  const isFold = (check: Check): boolean =>
    checks.length > SHORT_TABLE && (sizes.get(topicOf(check)) ?? 0) >= SMALLEST_FOLD;
  const named = groupBy(checks.filter(isFold), topicOf);
  const rest = checks.filter((check) => !isFold(check));
  return rest.length > 0 ? [...named, [named.length > 0 ? "Others" : "All", rest]] : named;
}

/** With enough digits to show whether it meets the expectation. */
export function computedText(value: number, { reference, tolerance }: Expectation): string {
  const margin = tolerance ?? Math.abs(value - reference);
  const needed = margin > 0 && value !== 0 ? Math.ceil(Math.log10(Math.abs(value) / margin)) + 2 : 6;
  return formatNumber(value, Math.min(Math.max(needed, 4), 15));
}

/** A reference that was written as a decimal keeps all its digits. */
export function referenceText(expected: Expectation): string {
  const { reference, bound } = expected;
  const written = Number(reference.toPrecision(10)) === Number(reference.toPrecision(14));
  const text = written ? formatNumber(reference, 10) : computedText(reference, expected);
  return bound ? `${bound === "at most" ? "≤" : "≥"} ${text}` : text;
}

export function toleranceText({ tolerance }: Expectation): string {
  return tolerance === null ? "" : `± ${formatNumber(tolerance, 2)}`;
}
