/**
 * One pass of Stockham's self-sorting Fourier transform, over all the lines of an axis at once. A complex number
 * is one vector, so every axis is vectorised and none is transposed. The caller is ../../stockham.ts.
 */

/** A root of unity c + is is stored as the vectors (c, c) and (-s, s). */
const ROOT_BYTES: usize = 32;

function swap(value: v128): v128 {
  return v128.shuffle<f64>(value, value, 1, 0);
}

function turn(value: v128, root: usize): v128 {
  return f64x2.add(f64x2.mul(value, v128.load(root)), f64x2.mul(swap(value), v128.load(root, 16)));
}

/** Each butterfly takes a run of `run` bytes from inputs `gap` apart, and writes its outputs one run after another. */
function radix2(from: usize, to: usize, run: usize, gap: usize, root: usize): void {
  for (const end = from + run; from < end; from += 16, to += 16) {
    const a = v128.load(from);
    const b = v128.load(from + gap);
    v128.store(to, f64x2.add(a, b));
    v128.store(to + run, turn(f64x2.sub(a, b), root));
  }
}

function radix3(from: usize, to: usize, run: usize, gap: usize, roots: usize, step: usize, sine: v128): void {
  const half = f64x2.splat(0.5);
  for (const end = from + run; from < end; from += 16, to += 16) {
    const a = v128.load(from);
    const b = v128.load(from + gap);
    const c = v128.load(from + 2 * gap);
    const sum = f64x2.add(b, c);
    const even = f64x2.sub(a, f64x2.mul(sum, half));
    const odd = f64x2.mul(swap(f64x2.sub(b, c)), sine);
    v128.store(to, f64x2.add(a, sum));
    v128.store(to + run, turn(f64x2.add(even, odd), roots + step));
    v128.store(to + 2 * run, turn(f64x2.sub(even, odd), roots + 2 * step));
  }
}

function radix4(from: usize, to: usize, run: usize, gap: usize, roots: usize, step: usize, sine: v128): void {
  for (const end = from + run; from < end; from += 16, to += 16) {
    const a = v128.load(from);
    const b = v128.load(from + gap);
    const c = v128.load(from + 2 * gap);
    const d = v128.load(from + 3 * gap);
    const outer = f64x2.add(a, c);
    const inner = f64x2.add(b, d);
    const even = f64x2.sub(a, c);
    const odd = f64x2.mul(swap(f64x2.sub(b, d)), sine);
    v128.store(to, f64x2.add(outer, inner));
    v128.store(to + run, turn(f64x2.add(even, odd), roots + step));
    v128.store(to + 2 * run, turn(f64x2.sub(outer, inner), roots + 2 * step));
    v128.store(to + 3 * run, turn(f64x2.sub(even, odd), roots + 3 * step));
  }
}

/** Any other prime, by the defining sum. `unit` is the offset of the radix's own first root. */
function anyRadix(
  from: usize,
  to: usize,
  run: usize,
  gap: usize,
  roots: usize,
  step: usize,
  radix: usize,
  unit: usize,
): void {
  const circle = radix * unit;
  for (const end = from + run; from < end; from += 16, to += 16) {
    for (let output: usize = 0; output < radix; output++) {
      let sum = v128.load(from);
      let angle: usize = 0;
      for (let input: usize = 1; input < radix; input++) {
        angle += output * unit;
        if (angle >= circle) angle -= circle;
        sum = f64x2.add(sum, turn(v128.load(from + input * gap), roots + angle));
      }
      v128.store(to + output * run, turn(sum, roots + output * step));
    }
  }
}

/**
 * `size` complex numbers form lines of which `remaining` nodes, `stride` apart, are still to be transformed.
 * `roots` holds the `length` roots of unity of the whole line.
 */
export function fourierPass(
  source: usize,
  target: usize,
  size: usize,
  stride: usize,
  remaining: usize,
  radix: usize,
  roots: usize,
  length: usize,
): void {
  const run = stride * 16;
  const gap = run * (remaining / radix);
  const advance = ROOT_BYTES * (length / remaining);
  const unit = ROOT_BYTES * (length / radix);
  const sine = v128.load(roots + unit, 16);
  let to = target;
  for (let block = source; block < source + 16 * size; block += radix * gap) {
    let step: usize = 0;
    for (let from = block; from < block + gap; from += run, to += radix * run, step += advance) {
      if (radix === 4) inline.always(radix4(from, to, run, gap, roots, step, sine));
      else if (radix === 2) inline.always(radix2(from, to, run, gap, roots + step));
      else if (radix === 3) inline.always(radix3(from, to, run, gap, roots, step, sine));
      else anyRadix(from, to, run, gap, roots, step, radix, unit);
    }
  }
}
