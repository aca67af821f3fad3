/** `stencilscope reproduce`: published results beside ours. */
import { formatNumber } from "../figures/notation.ts";
import { reproduce, type CheckResult } from "../reproductions/index.ts";
import { EXIT, formatTable, type ExitStatus, type Terminal } from "./terminal.ts";

export interface ReproduceOptions {
  full?: boolean;
  json?: boolean;
}

const HEADINGS = ["status", "computed", "reference", "origin", "what"];

function rowOf({ status, computed, reference, tolerance, bound, origin, what }: CheckResult): string[] {
  const expected = formatNumber(reference, 8);
  return [
    status,
    formatNumber(computed ?? NaN, 8),
    tolerance === null ? `${bound} ${expected}` : `${expected} ± ${formatNumber(tolerance, 2)}`,
    origin,
    what,
  ];
}

function section(paper: string, checks: readonly CheckResult[]): string {
  const [headings, ...lines] = formatTable([HEADINGS, ...checks.map(rowOf)]).split("\n");
  const rows = checks.map(({ note }, index) => `${lines[index]}\n${note ? `      ${note}\n` : ""}`);
  return `${paper}\n${headings}\n${rows.join("")}\n`;
}

export function formatChecks(checks: readonly CheckResult[]): string {
  const papers = [...new Set(checks.map(({ paper }) => paper))];
  const checksOf = (paper: string): CheckResult[] => checks.filter((check) => check.paper === paper);
  const count = (status: CheckResult["status"]): number =>
    checks.filter((check) => check.status === status).length;
  const totals = `${count("matches")} match, ${count("differs")} differ for a known reason, ${count("fails")} fail.`;
  return `${papers.map((paper) => section(paper, checksOf(paper))).join("")}${totals}\n`;
}

export async function reproducePapers(
  keys: readonly string[],
  { full, json }: ReproduceOptions,
  terminal: Terminal,
): Promise<ExitStatus> {
  const checks = await reproduce(keys, {
    full,
    onProgress: (done, total, { paper }) => terminal.progress(`check ${done} of ${total} (${paper})`),
  });
  await terminal.print(json ? `${JSON.stringify({ checks }, null, 2)}\n` : formatChecks(checks));
  return checks.some(({ status }) => status === "fails") ? EXIT.failed : EXIT.ok;
}
