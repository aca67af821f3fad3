import { unknownName } from "../input/errors.ts";
import type { Check } from "./check.ts";
import { type CheckResult, type OnProgress, type PaperCheck, runChecks } from "./reproduce.ts";

export type { CheckResult, PaperCheck };

const papers: Readonly<Record<string, () => Promise<{ checks: readonly Check[] }>>> = {
  "biazar-asayesh": () => import("./biazar-asayesh/index.ts"),
  "elconsul-lagha": () => import("./elconsul-lagha/index.ts"),
  fico: () => import("./fico/index.ts"),
  fernandez: () => import("./fernandez/index.ts"),
  "fiorina-lele": () => import("./fiorina-lele/index.ts"),
  "fu-ma": () => import("./fu-ma/index.ts"),
  ghaisas: () => import("./ghaisas/index.ts"),
  "gupta-poisson": () => import("./gupta-poisson/index.ts"),
  "kawai-lele": () => import("./kawai-lele/index.ts"),
  "jain-moin": () => import("./jain-moin/index.ts"),
  liang: () => import("./liang/index.ts"),
  lodato: () => import("./lodato/index.ts"),
  "ma-ge": () => import("./ma-ge/index.ts"),
  nabavi: () => import("./nabavi/index.ts"),
  esfahanian: () => import("./esfahanian/index.ts"),
  "gupta-review": () => import("./gupta-review/index.ts"),
  "nazir-poggie": () => import("./nazir-poggie/index.ts"),
  nicoud: () => import("./nicoud/index.ts"),
  park: () => import("./park/index.ts"),
  radwan: () => import("./radwan/index.ts"),
  sagaut: () => import("./sagaut/index.ts"),
  wilkinson: () => import("./wilkinson/index.ts"),
  yu: () => import("./yu/index.ts"),
  zhou: () => import("./zhou/index.ts"),
};

export const paperKeys: readonly string[] = Object.keys(papers);

/** The checks of these papers, slow ones included; of all papers if no key is given. */
export async function loadChecks(keys: readonly string[]): Promise<PaperCheck[]> {
  const stray = keys.find((key) => !paperKeys.includes(key));
  if (stray !== undefined) throw unknownName("paper", stray, paperKeys);
  const loading = [...new Set(keys.length > 0 ? keys : paperKeys)].map(async (paper) => {
    const { checks } = await papers[paper]();
    return checks.map((check) => ({ paper, ...check }));
  });
  return (await Promise.all(loading)).flat();
}

export interface ReproduceOptions {
  /** Adds the slow checks. */
  full?: boolean;
  onProgress?: OnProgress;
}

export async function reproduce(
  keys: readonly string[] = [],
  { full = false, onProgress }: ReproduceOptions = {},
): Promise<CheckResult[]> {
  const checks = await loadChecks(keys);
  return runChecks(
    checks.filter(({ slow }) => full || !slow),
    onProgress,
  );
}
