/** How closely each kind of map follows a slider, against the three maps of the `gsa` cell in the same run. */
import type { JsonObject } from "../src/input/json.ts";
import { readNotebook } from "../src/notebook/document.ts";
import { encodeLink } from "../src/notebook/link.ts";
import { withApp, type App } from "./browser.ts";
import { quantile, type Finding } from "./report.ts";
import { dragLatencies, toAndFro } from "./slider.ts";

const MOVES = 80;

/** Each cell reads the variable `s`, which runs from 0.1 to 0.5 and changes every one of its maps. */
const scheme = { id: "cud", params: { alpha: "$s" } };
const reference: JsonObject = { kind: "gsa", scheme };
const cells: Record<string, JsonObject> = {
  "`gsa` near a wall": { kind: "gsa", scheme, nodes: 101, node: 2 },
  "`gsa` with a Padé integrator": { kind: "gsa", scheme, integrator: "pade-2-2" },
  "`diffusion`": { kind: "diffusion", scheme },
  "`diffusion`, filtered": { kind: "diffusion", scheme, filter: { id: "f8", alpha: 0.3 } },
  "`diffusion`, stable region": { kind: "diffusion", scheme, show: "stability" },
  "`gsa-2d`": { kind: "gsa-2d", cfl: "$s" },
  "`gsa-2d`, stable region": { kind: "gsa-2d", scheme, show: "stability" },
  "`node-map`": { kind: "node-map", cfl: "$s" },
  "`arakawa`": { kind: "arakawa", radius: "$s" },
  "`arakawa`, six grids": { kind: "arakawa", grid: "all", radius: "$s" },
  "`fronts-stability`": { kind: "fronts-stability", cfl: "$s" },
  "`n-mode`, which steps in time": { kind: "n-mode", theta: "$s" },
  "Sod's tube, a whole run": { kind: "run", problem: "riemann-1d", params: { left: [1, "$s", 1] } },
};

async function latenciesOf(app: App, cell: JsonObject): Promise<number[]> {
  const notebook = {
    variables: { s: 0.1 },
    sliders: { s: { min: 0.1, max: 0.5, step: 0.01 } },
    cells: [cell],
  };
  const page = await app.newPage();
  // A film then stands still, so that only a new run repaints it.
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(`${app.url}#${encodeLink(readNotebook(notebook))}`);
  await page.locator(".cell g.xtick").first().waitFor();
  await page.waitForTimeout(1500);
  const drag = { slider: '.variables input[type="range"]', plots: ".cell canvas[data-paints]" };
  const latencies = await dragLatencies(page, { ...drag, values: toAndFro(0.1, 0.5, MOVES) });
  await page.close();
  return latencies;
}

export function maps(): Promise<Finding[]> {
  return withApp(async (app) => {
    // The first page of a browser shares the cores with its start-up.
    await latenciesOf(app, reference);
    const usual = quantile(await latenciesOf(app, reference), 0.5);
    const findings: Finding[] = [];
    for (const [name, cell] of Object.entries(cells)) {
      const latencies = await latenciesOf(app, cell);
      const [median, late] = [0.5, 0.95].map((share) => quantile(latencies, share));
      findings.push({
        what: `Slider to ${name}, over \`gsa\``,
        value: median / usual,
        unit: "×",
        detail: `median ${median.toFixed(0)} ms against ${usual.toFixed(0)}; p95 ${late.toFixed(0)} ms`,
      });
    }
    return findings;
  });
}
