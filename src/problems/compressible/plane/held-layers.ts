import type { Face } from "../solver/faces.ts";
import { lineStarts } from "../solver/mesh.ts";
import type { Part, Primitive } from "../solver/parts.ts";

/**
 * A correction that holds several layers of nodes along some faces at a steady state. Closure rows and one-sided filter
 * rows amplify some short waves, and with one layer held those can grow without bound. Cells have ghosts, and need none.
 */
export function heldLayers(
  layers: number,
  faces: readonly Pick<Face, "axis" | "side">[],
  stateAt: (position: readonly number[]) => Primitive,
): Part {
  return (gas) => {
    const { mesh } = gas;
    if (mesh.cellCentred) return () => {};
    const nodes = faces.flatMap(({ axis, side }) => {
      // A face that has been made periodic or characteristic holds nothing.
      const sides = gas.case.boundaries[axis];
      if (sides === "periodic" || sides[side].rewrite) return [];
      const first = side * (mesh.shape[axis] - layers);
      return [...lineStarts(mesh, axis)].flatMap((start) =>
        Array.from({ length: layers }, (_, layer) => start + (first + layer) * mesh.strides[axis]),
      );
    });
    const states = nodes.map((node) => stateAt(mesh.positionOf(node)));
    return () => {
      for (let index = 0; index < nodes.length; index++) gas.write(nodes[index], states[index]);
    };
  };
}
