/** The expected values are independent calculations for the schemes of Sagaut et al., Yu et al. and others. */
import { expect, test } from "vitest";
import { resolveScheme, type SchemeChoice } from "./choice.ts";
import { symbolOf } from "./symbol.ts";

const HALF = Math.PI / 2;
type Row = [string | Partial<SchemeChoice>, 1 | 2, number | null, number, number, number, number];

test.each<Row>([
  ["cd8", 1, null, HALF, 0.970087, 0, 1e-6],
  ["cd20", 1, null, HALF, 0.999677, 0, 1e-6],
  ["drp7", 1, null, HALF, 0.983891, 0, 1e-6],
  ["kuwahara3", 1, null, HALF, 0.848826, -0.63662, 1e-6],
  ["lele6", 1, null, HALF, 0.990297, 0, 1e-6],
  ["lele10", 1, null, HALF, 1.57037 / HALF, 0, 1e-6],
  ["zhong5", 1, null, HALF, 0.992209, -0.011471, 1e-6],
  ["oucs3", 1, null, HALF, 1.005364, -0.034835, 1e-6],
  [{ id: "oucs3", params: { eta: 0 } }, 1, null, HALF, 1.003041, 0, 1e-6],
  ["ucda5", 1, null, 2, 2.097759 / 2, -0.236486 / 2, 1e-6],
  [{ id: "udc7", params: { alpha: -0.1 } }, 1, null, 2, 2.003917 / 2, -0.088566 / 2, 1e-6],
  [{ id: "cud", params: { alpha: 1.5 } }, 1, null, HALF, 1.68 / HALF, -0.24 / HALF, 1e-6],
  ["ccd-a", 1, null, 2.5, 1.00252, -0.126006, 1e-6],
  ["ccd-a", 2, null, 2, 0.997119, 0.01173, 1e-6],
  ["ccd-b", 1, null, 2.5, 0.869454, 0, 1e-6],
  ["chiu-sheu", 1, null, 2.5, 0.982297, -0.241041, 1e-6],
  ["scfdm6", 2, null, HALF, 2.459016 / HALF ** 2, 0, 1e-6],
  ["cscd", 2, null, Math.PI, 9.867841 / Math.PI ** 2, 0, 1e-6],
  [{ id: "kuwahara3", second: "cd2" }, 2, null, HALF, 0.8106, 0, 1e-4],
  ["lele6", 1, 1, HALF, 1.623, 0.0167, 1e-4],
  ["lele6", 1, 100, HALF, 0.9466, -0.1749, 1e-4],
  ["lele6", 2, 1, HALF, 2.5159, 1.3001, 1e-4],
  [{ id: "lele6", closure: "adams-explicit" }, 2, 1, HALF, 0, 0.8106, 1e-4],
  ["oucs3", 1, 3, HALF, 0.8821, -0.1341, 1e-4],
  ["oucs3", 1, 100, HALF, 1.0016, -0.2122, 1e-4],
  ["nccd", 1, 3, HALF, 0.8992, -0.1105, 1e-4],
  ["ccd", 1, 2, 2, 1.218876, 0.2989, 1e-6],
  ["ccd-a", 1, 3, 2, 0.718744, -0.234366, 1e-6],
  ["ccd-a", 1, 51, 2, 1.000396, -0.01266, 1e-6],
  ["ccd-b", 1, 3, 2, 0.772631, -0.154866, 1e-6],
])(
  "%j, derivative %d at node %s of 101, kh = %d",
  (choice, derivative, node, kh, real, imaginary, tolerance) => {
    const line = node === null ? undefined : { nodes: 101, node };
    const { re, im } = symbolOf(resolveScheme(choice), { derivative, line })(kh);
    const ratio = derivative === 1 ? [im / kh, -re / kh] : [-re / kh ** 2, -im / kh ** 2];
    expect(Math.hypot(ratio[0] - real, ratio[1] - imaginary)).toBeLessThan(tolerance);
  },
);
