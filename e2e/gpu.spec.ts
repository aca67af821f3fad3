import { chromium } from "@playwright/test";
import { build } from "vite";
import { browserArgs, findBrowser } from "../scripts/browser.mjs";
import { cellOf, expect, open, test } from "./app.ts";

/** Chromium's software adapter: right for results, and of no use for times. */
const SOFTWARE = ["--enable-unsafe-webgpu", "--enable-features=Vulkan", "--use-webgpu-adapter=swiftshader"];
const METHODS = ["thomas", "pcr"];

let software;
test.beforeAll(async () => {
  software = await chromium.launch({ executablePath: findBrowser(), args: [...browserArgs, ...SOFTWARE] });
});
test.afterAll(() => software.close());

const withAdapter = test.extend({
  context: async ({ baseURL, viewport }, use) => {
    const context = await software.newContext({ baseURL, viewport });
    await use(context);
    await context.close();
  },
});

let bundle;

/** Gives a function that calls the probe's exports in the page. */
async function probeOf(page) {
  bundle ??= await build({
    configFile: false,
    logLevel: "error",
    build: {
      write: false,
      minify: false,
      lib: { entry: "e2e/gpu-probe.ts", formats: ["es"] },
      rolldownOptions: { output: { codeSplitting: false } },
    },
  });
  await page.route("**/probe.js", (route) =>
    route.fulfill({ contentType: "text/javascript", body: bundle[0].output[0].code }),
  );
  await page.route("**/probe.html", (route) => route.fulfill({ contentType: "text/html", body: "" }));
  await page.goto("./probe.html");
  return (name, ...given) =>
    page.evaluate(
      async ([url, name, given]) => (await import(url))[name](...given),
      [new URL("probe.js", page.url()).href, name, given],
    );
}

const gapOf = (a, b) => a.field.reduce((most, value, at) => Math.max(most, Math.abs(value - b.field[at])), 0);
const heat = (params, more = {}) => ({
  problem: "heat-3d",
  params: { nodes: 11, endTime: 1, ...params },
  ...more,
});

withAdapter(
  "single precision agrees with double to 5e-4 along every axis, up to 256 nodes",
  async ({ page }) => {
    const probe = await probeOf(page);
    const cases = METHODS.flatMap((method) => [
      ...["bounded", "periodic"].flatMap((boundary) => [
        ...[0, 1, 2].flatMap((axis) =>
          [9, 100, 129, 256].map((nodes) => ({ scheme: "lele6", method, boundary, axis, nodes })),
        ),
        ...["pade4", "oucs3", "cd6"].map((scheme) => ({ scheme, method, boundary, axis: 1, nodes: 64 })),
      ]),
      // Enough lines for many workgroups.
      { scheme: "pade4", method, boundary: "periodic", axis: 2, nodes: 5, across: [23, 29] },
    ]);
    const gaps = await probe("gaps", cases);
    expect(cases.filter((_, index) => !(gaps[index] < 5e-4))).toEqual([]);
    expect(Math.max(...gaps)).toBeGreaterThan(1e-6);
  },
);

withAdapter("the Laplacian and the heat equation agree with the CPU", async ({ page }) => {
  const probe = await probeOf(page);
  const twice = { id: "lele6", closure: "C6-AC6", second: "twice" };
  const cells = [
    heat({}),
    heat({ initial: "1 + x + sin(3 x y) z", boundary: "dirichlet" }, { scheme: twice, integrator: "lsrk54" }),
    heat({ initial: "sin(2pi x) cos(2pi y) + sin(4pi z)", boundary: "periodic" }, { integrator: "rk3" }),
    {
      problem: "derivative-3d",
      params: { nodes: 11, operator: "laplacian", function: "sin(x + 2y + 3z)/14" },
    },
  ];
  for (const cell of cells) {
    const double = await probe("run", cell);
    for (const backend of METHODS.map((method) => `gpu-${method}`)) {
      const single = await probe("run", { ...cell, params: { ...cell.params, backend } });
      expect(single).toMatchObject({
        status: "ok",
        values: { backend, precision: "single" },
        buffersLeft: 0,
      });
      expect(single.field).toHaveLength(11 ** 3);
      // A step rounds each value once, to 6e-8 of its size; a Laplacian magnifies that by 1/h² and its weights.
      expect(gapOf(single, double)).toBeLessThan(cell.problem === "heat-3d" ? 5e-6 : 5e-4);
    }
  }
});

withAdapter(
  "a run that diverges, is stopped or loses its device says so and leaves no buffer",
  async ({ page }) => {
    const probe = await probeOf(page);
    const backend = "gpu-thomas";
    const unstable = {
      initial: "exp(-200 ((x - 0.5)^2 + (y - 0.5)^2 + (z - 0.5)^2))",
      diffusionNumber: 0.2,
      endTime: 200,
    };
    const [double, single] = [
      await probe("run", heat(unstable)),
      await probe("run", heat({ ...unstable, backend })),
    ];
    expect(single).toMatchObject({ status: "diverged", message: double.message, buffersLeft: 0 });
    const stopped = await probe("run", heat({ backend }), "stop");
    expect(stopped).toMatchObject({ status: "stopped", buffersLeft: 0 });
    expect(stopped.mostBuffers).toBeGreaterThan(5);
    const lost = await probe("run", heat({ backend }), "lose");
    expect(lost).toMatchObject({
      status: "error",
      message: expect.stringMatching(/^The GPU stopped working/),
      buffersLeft: 0,
    });
  },
);

withAdapter("what the device cannot do runs on the CPU, with the reason", async ({ page }) => {
  const probe = await probeOf(page);
  const backend = "gpu-pcr";
  const cases = [
    [heat({ backend }, { scheme: "ccd" }), /is not tridiagonal/],
    [heat({ backend }, { integrator: "crank-nicolson" }), /is not an explicit Runge-Kutta method/],
    [heat({ backend, boundary: "dirichlet", initial: "x^2 + 2 alpha t" }), /the walls change with time/],
    [heat({ backend, initial: "1e40 x y z" }), /too large or too small for single precision/],
    [
      heat({ backend, nodes: 65, endTime: 0 }),
      /a field takes 2 MiB, and the device's limit is 1 MiB/,
      "small",
    ],
  ];
  for (const [cell, reason, mishap] of cases) {
    const result = await probe("run", cell, mishap);
    expect(result).toMatchObject({
      status: "ok",
      values: { backend: "cpu", precision: "double" },
      buffersLeft: 0,
    });
    expect(result.warnings[0]).toMatch(reason);
  }
});

const derivative = { kind: "run", problem: "derivative-3d", params: { nodes: 16, backend: "gpu-pcr" } };

withAdapter("the page's workers use the adapter, and call it software", async ({ page }) => {
  await open(page, { cells: [derivative, { kind: "benchmark", largest: 32, seconds: 0.2 }] });
  await expect(cellOf(page, "run")).toContainText(
    "in single precision by parallel cyclic reduction, on a software adapter",
  );
  await expect(
    cellOf(page, "benchmark").getByRole("row", { name: /Software WebGPU, Thomas [\d.]+ .* single/ }),
  ).toBeVisible();
  await expect(cellOf(page, "benchmark")).toContainText("its times say nothing of any GPU");
});

test("without an adapter the run falls back and says so", async ({ page }) => {
  await open(page, { cells: [derivative] });
  test.skip(
    await page.evaluate(async () => Boolean(await navigator.gpu?.requestAdapter())),
    "This browser has an adapter.",
  );
  await expect(cellOf(page, "run")).toContainText(
    /This ran on the CPU, in double precision, because .*WebGPU/,
  );
  await expect(cellOf(page, "run")).toContainText("The largest error is");
});

test("cyclic reduction is followed step by step", async ({ page }) => {
  await open(page, { cells: [{ kind: "tridiagonal", method: "cr", nodes: 15, step: 3 }] });
  const known = page.locator('[data-known="true"]');
  await expect(known).toHaveCount(0);
  for (const count of [1, 3, 7, 15]) {
    await page.getByRole("button", { name: "Step forward" }).click();
    await expect(known).toHaveCount(count);
  }
  await page.locator(".flow text", { hasText: "1" }).click();
  await expect(page.locator(".elimination")).toContainText("Each of rows 2, 4, …, 14 subtracts");
});
