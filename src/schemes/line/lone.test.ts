import { expect, test } from "vitest";
import { createWorkspace } from "../../numerics/workspace.ts";
import { axisOperator } from "../axis-operator.ts";
import { resolveScheme } from "../choice.ts";

const cases = ["cd4", "pade4", "lele6", "lele10", "oucs3", "ccd"].flatMap((id) =>
  (["periodic", "bounded"] as const).map((boundary) => [id, boundary] as const),
);

test.each(cases)("%s on a lone %s line agrees with the plain path, even after a NaN", (id, boundary) => {
  for (const nodes of [13, 40, 41]) {
    for (const derivative of [1, 2] as const) {
      const [fast, plain] = [true, false].map((lone) => {
        const workspace = createWorkspace({ shape: [nodes], fields: 2, lone });
        const operator = axisOperator(resolveScheme(id), {
          workspace,
          axis: 0,
          boundary,
          spacing: 0.5,
          derivative,
        });
        const [input, output] = [workspace.field().fill(NaN), workspace.field()];
        operator.apply(input, output);
        input.set(input.map((_, node) => Math.sin(node * node)));
        operator.apply(input, output);
        operator.accumulate(input, output, 2, -0.5);
        return output;
      });
      const scale = Math.max(...plain.map(Math.abs));
      expect(Math.max(...fast.map((value, node) => Math.abs(value - plain[node])))).toBeLessThan(
        1e-13 * scale,
      );
    }
  }
});
