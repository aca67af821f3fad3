import fc from "fast-check";
import { expect, test } from "vitest";
import { covers, crossingsOf, nearestNode, positionOf, type Point, type Sheet } from "./sheet.ts";

function meshOf(ni: number, nj: number, map: (s: number, t: number) => Point): Sheet {
  const points = Array.from({ length: ni * nj }, (_, node) =>
    map((node % ni) / (ni - 1), Math.floor(node / ni) / (nj - 1)),
  );
  const [xs, ys] = [0, 1].map((side) => Float64Array.from(points, (point) => point[side]));
  return { xs, ys, mesh: [ni, nj] };
}

const straight: Sheet = { xs: Float64Array.of(0, 0.1, 0.4, 1), ys: Float64Array.of(0, 0.3, 1) };
const wavy = meshOf(21, 17, (s, t) => {
  const bulge = 0.05 * Math.sin(2 * Math.PI * s) * Math.sin(2 * Math.PI * t);
  return [s + bulge, t + bulge];
});
const ring = meshOf(65, 9, (s, t) => [
  (1 + t) * Math.cos(2 * Math.PI * s),
  (1 + t) * Math.sin(2 * Math.PI * s),
]);

test("a cut along a grid line meets its nodes, once each", () => {
  const nodes = (start: Point, end: Point) =>
    crossingsOf(straight, start, end).map(({ from, share }) => from + share);
  expect(nodes([0, 0.3], [1, 0.3])).toEqual([4, 5, 6, 7]);
  expect(nodes([1, 1], [1, 0])).toEqual([11, 7, 3]);
});

test("any cut covers its line without gaps, and interpolates positions exactly", () => {
  const share = fc.integer({ min: 0, max: 40 }).map((count) => count / 40);
  const point = fc.tuple(share, share);
  const holds = fc.property(fc.constantFrom(straight, wavy), point, point, (sheet, start, end) => {
    fc.pre(String(start) !== String(end));
    const crossings = crossingsOf(sheet, start, end);
    expect(crossings[0].along).toBeLessThan(1e-9);
    expect(crossings.at(-1)?.along).toBeGreaterThan(1 - 1e-9);
    for (const { along, from, to, share } of crossings) {
      for (const side of [0, 1]) {
        const found = (1 - share) * positionOf(sheet, from)[side] + share * positionOf(sheet, to)[side];
        expect(found).toBeCloseTo(start[side] + along * (end[side] - start[side]), 9);
      }
    }
  });
  fc.assert(holds, { seed: 3, numRuns: 150 });
});

test("a cut breaks at a body, but not at the seam of the mesh around it", () => {
  const gaps = (start: Point, end: Point) =>
    crossingsOf(ring, start, end).filter(({ along }) => Number.isNaN(along));
  expect(gaps([-2, 0.1], [2, 0.1])).toHaveLength(1);
  expect(gaps([1.4, -1], [1.4, 1])).toHaveLength(0);
});

test("a ring covers neither its hole nor its surroundings", () => {
  const points: Point[] = [
    [0, 1.5],
    [-1.2, 0.1],
    [1.5, 0],
    [0.2, 0.1],
    [1.9, 1.9],
  ];
  expect(points.map((point) => covers(ring, point))).toEqual([true, true, true, false, false]);
});

test("every node is its own nearest", () => {
  for (let node = 0; node < 12; node++) {
    for (const sheet of [straight, wavy]) expect(nearestNode(sheet, positionOf(sheet, node))).toBe(node);
  }
});
