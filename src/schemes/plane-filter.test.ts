import { expect, it } from "vitest";
import { planeFilter, planeTransfer } from "./plane-filter.ts";

const noisy = (count) => Float64Array.from({ length: count }, (_, node) => Math.sin(node * node));

it.each([-0.2, 0, 0.248])("solves the five-point relation on a periodic grid with g = %f", (g) => {
  const [ni, nj] = [8, 5];
  const u = noisy(ni * nj);
  const f = u.slice();
  planeFilter(g, [ni, nj])(f);
  const around = (field, i, j) =>
    [
      [1, 0],
      [-1, 0],
      [0, 1],
      [0, -1],
    ].reduce((sum, [di, dj]) => sum + field[((i + di + ni) % ni) + ni * ((j + dj + nj) % nj)], 0);
  f.forEach((value, node) => {
    const [i, j] = [node % ni, Math.floor(node / ni)];
    expect(value + g * around(f, i, j)).toBeCloseTo(
      (1 / 2 + 2 * g) * u[node] + (1 / 8 + g / 2) * around(u, i, j),
      12,
    );
  });
});

it.each([
  [2, 2],
  [4, 6],
  [8, 3],
  [1, 4],
])("has at node (%i, %i) the transfer that Jacobi's sweeps find", (m, n) => {
  const [g, ni, nj, x, y] = [0.2, 9, 7, 2.1, -0.8];
  const parts = [Math.cos, Math.sin].map((wave) => {
    const u = Float64Array.from({ length: ni * nj }, (_, node) =>
      wave(x * (node % ni) + y * Math.floor(node / ni)),
    );
    const around = (field, at) => field[at - 1] + field[at + 1] + field[at - ni] + field[at + ni];
    const inside = (at) => at % ni > 0 && at % ni < ni - 1 && at > ni && at < ni * (nj - 1);
    let f = u;
    for (let sweep = 0; sweep < 200; sweep++) {
      f = f.map((value, at, last) =>
        inside(at) ? (1 / 2 + 2 * g) * u[at] + (1 / 8 + g / 2) * around(u, at) - g * around(last, at) : value,
      );
    }
    return f[m - 1 + ni * (n - 1)];
  });
  const transfer = planeTransfer(g, [
    { nodes: ni, node: m },
    { nodes: nj, node: n },
  ]);
  expect(transfer(Float64Array.of(x), Float64Array.of(y))[0]).toBeCloseTo(Math.hypot(...parts), 12);
});
