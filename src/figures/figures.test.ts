import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { contourSegments } from "./contours.ts";
import { formatNumber, formatReading, parseNotation, plainText } from "./notation.ts";
import { roundOutward } from "./range.ts";

const sample = (size, at) =>
  Float64Array.from({ length: size * size }, (_, node) => at(node % size, Math.floor(node / size)));

function lengthOf(segments) {
  let length = 0;
  for (let at = 0; at < segments.length; at += 4) {
    length += Math.hypot(segments[at + 2] - segments[at], segments[at + 3] - segments[at + 1]);
  }
  return length;
}

describe("contours", () => {
  it("of a cone are circles", () => {
    const values = sample(101, (i, j) => Math.hypot(i - 50, j - 50));
    const lengths = contourSegments({ nx: 101, ny: 101, values }, [10.5, 40.5]).map(lengthOf);
    expect(lengths[0] / (2 * Math.PI * 10.5)).toBeCloseTo(1, 2);
    expect(lengths[1] / (2 * Math.PI * 40.5)).toBeCloseTo(1, 3);
  });

  it("keep the high corners of a saddle joined when its centre is high", () => {
    const [segments] = contourSegments({ nx: 2, ny: 2, values: Float64Array.of(-1, 3, 3, -1) }, [0]);
    expect(lengthOf(segments)).toBeCloseTo(2 * Math.hypot(0.25, 0.25), 12);
  });

  it("skip blanks and branch cuts", () => {
    expect(contourSegments({ nx: 4, ny: 4, values: sample(4, () => NaN) }, [0])).toEqual([[]]);
    const values = sample(4, (i) => (i < 2 ? 3 : -3));
    expect(contourSegments({ nx: 4, ny: 4, values, jump: 1 }, [0])).toEqual([[]]);
  });
});

describe("notation", () => {
  it("sets letters in italic, words upright, and scripts apart", () => {
    expect(parseNotation("a $k_{eq}$")).toEqual([
      { text: "a " },
      { text: "k", math: true, italic: true },
      { text: "eq", math: true, italic: false, shift: "sub" },
    ]);
    expect(plainText("Speed $V_{gN}/c$ costs $5")).toBe("Speed V_gN/c costs $5");
  });

  it("formats numbers for reading", () => {
    expect([0.123456, -2e-7, 123456, 1e9, NaN].map((value) => formatNumber(value))).toEqual([
      "0.1235",
      "−2e−7",
      "123456",
      "1e9",
      "–",
    ]);
    expect([1, -0.5, 0].map((value) => formatReading(value))).toEqual(["1.0000", "−0.50000", "0"]);
  });
});

it("a fitted axis has a length and holds its data", () => {
  const value = fc.double({ min: -1e100, max: 1e100, noNaN: true });
  const holds = fc.property(value, value, (a, b) => {
    const [from, to] = roundOutward([Math.min(a, b), Math.max(a, b)]);
    const slack = 1e-15 * Math.max(Math.abs(a), Math.abs(b)) + 1e-300;
    return from < to && from <= Math.min(a, b) + slack && to >= Math.max(a, b) - slack;
  });
  fc.assert(holds, { seed: 1, numRuns: 500 });
});
