/**
 * The elastic inverse deformation gradient g, and the law of Ghaisas et al., eqs. 2.6 and 2.7, with G = gᵀg and
 * Ĝ = G/|G|^⅓. All is in terms, which fold to numbers for one point and compile to a loop for a field.
 */
import {
  add,
  div,
  dot,
  ifPositive,
  max,
  min,
  mul,
  sqrt,
  square,
  sub,
  type Term,
} from "../../../numerics/pointwise/terms.ts";

/** A block in the plane and the component across it. On a line `xy` and `yx` are 0. */
export type Tensor = Record<"xx" | "xy" | "yx" | "yy" | "zz", Term>;
export type Symmetric = Omit<Tensor, "yx">;

/** Keeps 0/0 from a direction that is undefined because it does not matter. */
const TINY = 1e-150;
const CUBE_ROOT_ITERATIONS = 3;
const RETURN_ITERATIONS = 4;
/** b(b - 1) has its least value, -1/4, at b = 1/2. Newton's method starts clear of it. */
const LEAST_START = -0.24;

export function componentsIn(dimensions: number): (keyof Tensor)[] {
  return dimensions === 1 ? ["xx", "yy", "zz"] : ["xx", "xy", "yx", "yy", "zz"];
}

export function diagonal(xx: Term, yy: Term, zz: Term): Tensor {
  return { xx, xy: 0, yx: 0, yy, zz };
}

export function determinant({ xx, xy, yx, yy, zz }: Tensor): Term {
  return mul(sub(mul(xx, yy), mul(xy, yx)), zz);
}

/** Halley's method from the power 5/16, which reaches round-off between 10⁻⁶ and 10⁶. */
export function cubeRoot(value: Term): Term {
  const fourth = sqrt(sqrt(value));
  let root = mul(fourth, sqrt(sqrt(fourth)));
  for (let count = 0; count < CUBE_ROOT_ITERATIONS; count++) {
    const cube = mul(root, root, root);
    root = mul(root, div(add(cube, mul(2, value)), add(mul(2, cube), value)));
  }
  return root;
}

/** Ĝ */
function distortionOf(g: Tensor): Symmetric {
  const scale = div(1, square(cubeRoot(determinant(g))));
  return {
    xx: mul(scale, add(square(g.xx), square(g.yx))),
    xy: mul(scale, add(mul(g.xx, g.xy), mul(g.yx, g.yy))),
    yy: mul(scale, add(square(g.xy), square(g.yy))),
    zz: mul(scale, square(g.zz)),
  };
}

function traceless(values: readonly Term[]): Term[] {
  const mean = div(add(...values), 3);
  return values.map((value) => sub(value, mean));
}

/** √(s_ij s_ij) */
export function sizeOf({ xx, xy, yy, zz }: Symmetric): Term {
  return sqrt(add(square(xx), square(yy), square(zz), mul(2, square(xy))));
}

/** The elastic energy over μ/ρ₀, and the deviatoric stress over μ. */
export function elasticity(g: Tensor): { energy: Term; stress: Symmetric } {
  const { xx, xy, yy, zz } = distortionOf(g);
  const [strains, shear] = [[xx, yy, zz].map((value) => sub(value, 1)), square(xy)];
  const scale = mul(-1, determinant(g));
  const normal = traceless([
    add(mul(xx, strains[0]), shear),
    add(mul(yy, strains[1]), shear),
    mul(zz, strains[2]),
  ]).map((value) => mul(scale, value));
  return {
    energy: mul(0.25, add(dot(strains, strains), mul(2, shear))),
    stress: { xx: normal[0], xy: mul(scale, xy, add(xx, strains[1])), yy: normal[1], zz: normal[2] },
  };
}

/** The b_i of product 1 for which b_i(b_i - 1) has the traceless part `target`. */
function stretchesFor(target: readonly Term[]): Term[] {
  let mean = max(mul(0.5, dot(target, target)), sub(LEAST_START, min(target[0], target[1], target[2])));
  const rootsAt = (shift: Term): Term[] =>
    target.map((value) => sqrt(max(add(1, mul(4, add(value, shift))), TINY)));
  const stretch = (root: Term): Term => mul(0.5, add(1, root));
  for (let count = 0; count < RETURN_ITERATIONS; count++) {
    const roots = rootsAt(mean);
    const b = roots.map(stretch);
    const slope = add(...roots.map((root, i) => div(mul(b[(i + 1) % 3], b[(i + 2) % 3]), root)));
    mean = sub(mean, div(sub(mul(...b), 1), slope));
  }
  return rootsAt(mean).map(stretch);
}

/** g, brought back to von Mises's surface if it lies outside. It keeps its determinant and its singular vectors. */
export function returned(g: Tensor, yieldOverModulus: Term): Tensor {
  const { xx, xy, yy, zz } = distortionOf(g);
  const [centre, half] = [mul(0.5, add(xx, yy)), mul(0.5, sub(xx, yy))];
  const radius = sqrt(add(square(half), square(xy)));
  const stretches = xy === 0 ? [xx, yy, zz] : [add(centre, radius), sub(centre, radius), zz];
  const deviator = traceless(stretches.map((b) => mul(b, sub(b, 1))));
  const size = mul(determinant(g), sqrt(dot(deviator, deviator)));
  const limit = mul(Math.sqrt(2 / 3), yieldOverModulus);
  const [excess, share] = [sub(size, limit), min(div(limit, max(size, TINY)), 1)];
  const [first, second, third] = stretchesFor(deviator.map((value) => mul(share, value))).map((b, i) =>
    ifPositive(excess, sqrt(div(b, stretches[i])), 1),
  );
  if (xy === 0) return diagonal(mul(g.xx, first), mul(g.yy, second), mul(g.zz, third));
  // g times the symmetric matrix that has those factors for eigenvalues, and the eigenvectors of G.
  const [mean, spread] = [mul(0.5, add(first, second)), div(sub(first, second), max(mul(2, radius), TINY))];
  const [along, across] = [mul(spread, half), mul(spread, xy)];
  const columns = [
    [add(mean, along), across],
    [across, sub(mean, along)],
  ];
  const [top, bottom] = [
    [g.xx, g.xy],
    [g.yx, g.yy],
  ].map((row) => columns.map((column) => dot(row, column)));
  return { xx: top[0], xy: top[1], yx: bottom[0], yy: bottom[1], zz: mul(g.zz, third) };
}
