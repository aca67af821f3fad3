/** The sixth-order Helmholtz solver against SciPy's sparse LU, and how closely its run cell follows a slider. */
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Page } from "@playwright/test";
import { readOptions } from "../src/input/options.ts";
import { readNotebook } from "../src/notebook/document.ts";
import { encodeLink } from "../src/notebook/link.ts";
import { params } from "../src/problems/elliptic/helmholtz-2d/problem.ts";
import { start } from "../src/problems/elliptic/helmholtz-2d/solver.ts";
import { scipyPython } from "./baselines.ts";
import { withApp } from "./browser.ts";
import { quantile, type Finding } from "./report.ts";

const NODES = 513;
const K = 10;
const ROUNDS = 5;
const MOVES = 80;

async function againstScipy(): Promise<Finding[]> {
  const python = scipyPython();
  if (!python) return [];
  const given = readOptions(params, { nodes: NODES, k: K, exact: "exp(x) sin(2x + 3y + 1)" });
  let [ours, centre] = [Infinity, NaN];
  for (let round = 0; round < ROUNDS; round++) {
    const begun = performance.now();
    const { data } = await start({ params: given, variables: {} }).outcome();
    ours = Math.min(ours, performance.now() - begun);
    centre = data.u[data.u.length >> 1];
  }
  const program = fileURLToPath(new URL("./baselines/helmholtz.py", import.meta.url));
  const answer = execFileSync(python, [program, String(NODES), String(K)], { encoding: "utf8" });
  const [seconds, theirs] = answer.split(" ").map(Number);
  if (!(Math.abs(theirs - centre) < 1e-8)) throw new Error(`SciPy finds ${theirs} where we find ${centre}.`);
  return [
    {
      what: "Sixth-order Helmholtz at 513², from formula to error, against SciPy's `spsolve` alone",
      value: (1000 * seconds) / ours,
      unit: "x",
      atLeast: 10,
      detail: `${ours.toFixed(0)} ms against ${(1000 * seconds).toFixed(0)} ms`,
    },
  ];
}

/** Each time runs from the input until the map of the new solution is drawn. */
function sliderLatencies(page: Page): Promise<number[]> {
  return page.evaluate(async (moves) => {
    const cell = document.querySelector("[data-kind=run]") as HTMLElement;
    const slider = cell.querySelector('input[type="range"]') as HTMLInputElement;
    const summary = (): string | undefined => cell.querySelector(".summary")?.textContent;
    const map = (): HTMLCanvasElement => cell.querySelector(".field-plots canvas") as HTMLCanvasElement;
    const latencies: number[] = [];
    for (let move = 1; move <= moves; move++) {
      await new Promise(requestAnimationFrame);
      const before = { summary: summary(), paints: map().dataset.paints };
      const painted = new Promise<void>((resolve) => {
        const observer = new MutationObserver(() => {
          if (summary() === before.summary || map().dataset.paints === before.paints) return;
          observer.disconnect();
          resolve();
        });
        observer.observe(cell, { subtree: true, attributeFilter: ["data-paints"] });
      });
      const begun = performance.now();
      Reflect.set(HTMLInputElement.prototype, "value", String(20 + move / 10), slider);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
      await painted;
      // A canvas records its drawing for later; reading a pixel makes it catch up.
      map().getContext("2d")?.getImageData(0, 0, 1, 1);
      latencies.push(performance.now() - begun);
    }
    return latencies;
  }, MOVES);
}

function followingSlider(): Promise<Finding> {
  return withApp(async (app) => {
    const page = await app.newPage();
    const cells = [{ kind: "run", problem: "helmholtz-2d", params: { nodes: 129, k: 20 } }];
    await page.goto(`${app.url}#${encodeLink(readNotebook({ cells }))}`);
    await page.locator(".field-panels g.xtick").first().waitFor();
    await page.waitForTimeout(1000);
    const latencies = await sliderLatencies(page);
    return {
      what: "Slider for k to the repainted solution at 129², p95",
      value: quantile(latencies, 0.95),
      unit: "ms",
      atMost: 50,
      detail: `median ${quantile(latencies, 0.5).toFixed(1)} ms of ${MOVES} moves`,
    };
  });
}

export async function helmholtz(): Promise<Finding[]> {
  return [...(await againstScipy()), await followingSlider()];
}
