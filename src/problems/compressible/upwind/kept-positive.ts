/** Wraps an upwind scheme in the positivity limiter. It acts only at faces that would otherwise empty a cell. */
import { COMPONENTS, GHOSTS, type UpwindScheme } from "./line.ts";
import { admissibleShare } from "./positivity.ts";
import { eulerAt } from "./splittings.ts";

export function keptPositive(scheme: UpwindScheme): UpwindScheme {
  const [face, rusanov] = [new Float64Array(COMPONENTS), new Float64Array(COMPONENTS)];
  return (cells, ends) => {
    const findFaces = scheme(cells, ends);
    const [state, flux] = [0, 1].map(() => new Float64Array((cells + 2 * GHOSTS) * COMPONENTS));
    return (line, faces, sides) => {
      findFaces(line, faces, sides);
      const { low, high } = sides;
      let rightSpeed = 0;
      for (let point = GHOSTS - 1, at = 0; point < cells + GHOSTS; point++, at += COMPONENTS) {
        const left = point * COMPONENTS;
        const right = left + COMPONENTS;
        const leftSpeed = at === 0 || low !== high ? eulerAt(high, point, state, flux) : rightSpeed;
        rightSpeed = eulerAt(low, point + 1, state, flux);
        const speed = Math.max(leftSpeed, rightSpeed);
        for (let k = 0; k < COMPONENTS; k++) {
          face[k] = faces[at + k];
          rusanov[k] = (flux[left + k] + flux[right + k] - speed * (state[right + k] - state[left + k])) / 2;
        }
        const share = Math.min(
          admissibleShare(state, left, -1 / speed, face, rusanov),
          admissibleShare(state, right, 1 / speed, face, rusanov),
        );
        for (let k = 0; k < COMPONENTS && share < 1; k++) {
          faces[at + k] = rusanov[k] + share * (face[k] - rusanov[k]);
        }
      }
    };
  };
}
