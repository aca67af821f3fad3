import fc from "fast-check";
import { Matrix, SingularValueDecomposition } from "ml-matrix";
import { expect, it } from "vitest";
import { spectralNorm } from "./spectral-norm.ts";

it.each([2, 3])("finds the largest singular value of a matrix of side %i", (side) => {
  const lengths = { minLength: side, maxLength: side };
  fc.assert(
    fc.property(fc.array(fc.array(fc.integer({ min: -9, max: 9 }), lengths), lengths), (rows) => {
      const [out, ...work] = [0, 0, 0].map(() => new Float64Array(1));
      spectralNorm(
        rows.map((row) => row.map((entry) => Float64Array.of(entry))),
        out,
        work,
      )();
      // A double root costs the trigonometric solution half its digits.
      expect(out[0]).toBeCloseTo(new SingularValueDecomposition(new Matrix(rows)).norm2, 6);
    }),
    { seed: 1 },
  );
});
