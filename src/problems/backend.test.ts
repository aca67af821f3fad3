import { afterEach, expect, test, vi } from "vitest";
import { startOn } from "./backend.ts";
import { solved } from "./simulation.ts";

const start = vi.fn(() => solved({}, [], { values: { answer: 1 }, data: {}, summary: "Done." }));

afterEach(() => vi.unstubAllGlobals());

test.each([
  [undefined, "WebGPU is not available here"],
  [{ gpu: { requestAdapter: async () => null } }, "this browser offers no WebGPU adapter"],
  [
    { gpu: { requestAdapter: () => Promise.reject(new Error("busy")) } },
    "the WebGPU adapter gave no device (busy)",
  ],
])("without a device the CPU runs, and says why", async (navigator, cause) => {
  vi.stubGlobal("navigator", navigator);
  const simulation = await startOn("gpu-pcr", [4, 4, 4], start);
  expect(start).toHaveBeenLastCalledWith(null);
  expect(simulation.warnings).toEqual([`This ran on the CPU, in double precision, because ${cause}.`]);
  expect((await simulation.outcome()).values).toEqual({ answer: 1, backend: "cpu", precision: "double" });
});

test("the CPU is the default, and asks for no device", async () => {
  const requestAdapter = vi.fn();
  vi.stubGlobal("navigator", { gpu: { requestAdapter } });
  expect((await startOn("cpu", [4, 4, 4], start)).warnings).toEqual([]);
  expect(requestAdapter).not.toHaveBeenCalled();
});
