/** How benchmarks state their findings. */

export interface Finding {
  what: string;
  value: number;
  unit: string;
  atMost?: number;
  atLeast?: number;
  /** The times behind a ratio, or anything else that the figure needs. */
  detail?: string;
}

export function quantile(values: readonly number[], share: number): number {
  const sorted = values.toSorted((a, b) => a - b);
  return sorted[Math.min(Math.ceil(share * sorted.length), sorted.length) - 1];
}

export function printFindings(title: string, findings: readonly Finding[]): void {
  console.log(`\n### ${title}\n\n| Work | Measured | Target | Detail |\n|---|---|---|---|`);
  for (const { what, value, unit, atMost, atLeast, detail } of findings) {
    const met = value <= (atMost ?? Infinity) && value >= (atLeast ?? -Infinity);
    const bound = atMost !== undefined ? `≤ ${atMost}` : atLeast !== undefined ? `≥ ${atLeast}` : "";
    const target = bound && `${bound}${met ? "" : " **missed**"}`;
    console.log(`| ${what} | ${Number(value.toPrecision(3))} ${unit} | ${target} | ${detail ?? ""} |`);
  }
}
