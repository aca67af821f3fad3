import { afterEach, expect, test, vi } from "vitest";
import { evaluateNotebook } from "../../evaluate.ts";
import { reportOf } from "./report.ts";

const evaluate = async (options, host?) =>
  (
    await evaluateNotebook({ cells: [{ kind: "benchmark", largest: 32, seconds: 0.1, ...options }] }, host)
  )[0];

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

test("it times each path that exists, by axis and size, and says what it left out", async () => {
  const { values, summary } = await evaluate({});
  expect(values).toMatchObject({ sizes: [16, 32], adapter: null });
  expect(Object.keys(values.pointsPerSecond)).toEqual(["plain", "simd"]);
  for (const axis of "xyz")
    expect(values.pointsPerSecond.simd[axis].map((rate) => rate > 0)).toEqual([true, true]);
  expect(summary).toContain("WebGPU was not timed: WebGPU is not available here.");
});

test("it can be stopped", async () => {
  const breathe = vi.fn().mockResolvedValueOnce(undefined).mockRejectedValue(new Error("Stopped"));
  await expect(evaluate({ seconds: 10, largest: 128 }, { breathe })).rejects.toThrow("Stopped");
  expect(breathe).toHaveBeenCalledTimes(2);
});

test.each([{ seconds: 11 }, { largest: 256 }])("%j is refused", async (options) => {
  expect((await evaluate(options)).status).toBe("error");
});

test("it gives up while another benchmark holds the machine", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  vi.stubGlobal("navigator", { locks: { request: (_name, _options, granted) => granted(null) } });
  const { message } = await evaluate({}, { breathe: async () => void vi.advanceTimersByTime(5000) });
  expect(message).toMatch(/Another benchmark is using this machine/);
});

test("the verdict weighs the axes by their time", () => {
  const timing = (id, rates) => ({
    id,
    label: id,
    precision: "double",
    rates: rates.map((rate) => [rate * 1e6]),
  });
  const timings = [
    timing("plain", [10, 10, 10]),
    timing("uneven", [10, 1000, 1000]),
    timing("even", [40, 40, 40]),
  ];
  expect(reportOf({ timings, adapter: null, missing: [] }, [16]).summary).toMatch(
    /is even: 40 million .* 4 times plain/,
  );
});
