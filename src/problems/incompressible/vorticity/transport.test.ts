import { expect, test } from "vitest";
import { createWorkspace } from "../../../numerics/workspace.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { uniformBox } from "../../box.ts";
import { errorsOf, maxNorm } from "../../norms.ts";
import { TRANSPORT_FIELDS, transportOf } from "./transport.ts";

const SHAPES = [
  [32, 32],
  [37, 21],
];

test.each(["ccd-a", "nccd"].flatMap((id) => SHAPES.map((shape) => [id, shape] as const)))(
  "%s on %j gives one rate by the fused kernel and by plain loops",
  (id, shape) => {
    const box = uniformBox(
      [
        [0, 1],
        [0, 2],
      ],
      shape,
      true,
    );
    const workspace = createWorkspace({ shape, fields: TRANSPORT_FIELDS + 4 });
    const [field, u, v, fused] = [1, 2, 3, 4].map((seed) => {
      const made = workspace.field();
      made.set(made.map((_, node) => Math.sin(seed * node * node)));
      return made;
    });
    const transport = transportOf(resolveScheme(id), box, workspace, [u, v]);
    const plain = new Float64Array(field.length);
    transport(field, 0.01, fused);
    transport(field.slice(), 0.01, plain);
    expect(workspace.engine).not.toBeNull();
    expect(errorsOf(fused, plain).maxError).toBeLessThan(1e-14 * maxNorm(plain));
  },
);
