/**
 * Runs a row program (see ../program.ts) on a panel of sixteen lines. A row holds one node of each line, and
 * its eight vectors stay in registers, which is why they are written out.
 */

export const LANES: usize = 16;
export const ROW_BYTES: usize = 128;

/**
 * WebAssembly has no prefetch, so each step also reads a word of the next panel's input and of this one's output,
 * `step` bytes on each time, while the arithmetic hides the wait. The result only keeps those loads alive.
 */
export function runProgram(
  program: usize,
  end: usize,
  panel: usize,
  input: usize,
  output: usize,
  step: usize,
  count: usize,
): i32 {
  let seen = 0;
  let v0 = f64x2.splat(0);
  let v1 = f64x2.splat(0);
  let v2 = f64x2.splat(0);
  let v3 = f64x2.splat(0);
  let v4 = f64x2.splat(0);
  let v5 = f64x2.splat(0);
  let v6 = f64x2.splat(0);
  let v7 = f64x2.splat(0);
  let at = program;
  while (at < end) {
    if (count > 0) {
      seen |= load<i32>(input) | load<i32>(input, 64) | load<i32>(output) | load<i32>(output, 64);
      input += step;
      output += step;
      count--;
    }
    const target = panel + load<u32>(at);
    const next = at + load<u32>(at, 4);
    // The first term is the row just computed, still in the registers, or else one from the panel.
    const first = load<i32>(at, 16);
    const factor = v128.load64_splat(at, 8);
    if (first < 0) {
      v0 = f64x2.mul(v0, factor);
      v1 = f64x2.mul(v1, factor);
      v2 = f64x2.mul(v2, factor);
      v3 = f64x2.mul(v3, factor);
      v4 = f64x2.mul(v4, factor);
      v5 = f64x2.mul(v5, factor);
      v6 = f64x2.mul(v6, factor);
      v7 = f64x2.mul(v7, factor);
    } else {
      const row = panel + first;
      v0 = f64x2.mul(v128.load(row), factor);
      v1 = f64x2.mul(v128.load(row, 16), factor);
      v2 = f64x2.mul(v128.load(row, 32), factor);
      v3 = f64x2.mul(v128.load(row, 48), factor);
      v4 = f64x2.mul(v128.load(row, 64), factor);
      v5 = f64x2.mul(v128.load(row, 80), factor);
      v6 = f64x2.mul(v128.load(row, 96), factor);
      v7 = f64x2.mul(v128.load(row, 112), factor);
    }
    for (at += 20; at < next; at += 12) {
      const weight = v128.load64_splat(at);
      const row = panel + load<u32>(at, 8);
      // This always holds. Without a branch V8 loads all eight vectors first, and runs out of registers.
      if (row !== 0) {
        v0 = f64x2.add(v0, f64x2.mul(v128.load(row), weight));
        v1 = f64x2.add(v1, f64x2.mul(v128.load(row, 16), weight));
        v2 = f64x2.add(v2, f64x2.mul(v128.load(row, 32), weight));
        v3 = f64x2.add(v3, f64x2.mul(v128.load(row, 48), weight));
      }
      v4 = f64x2.add(v4, f64x2.mul(v128.load(row, 64), weight));
      v5 = f64x2.add(v5, f64x2.mul(v128.load(row, 80), weight));
      v6 = f64x2.add(v6, f64x2.mul(v128.load(row, 96), weight));
      v7 = f64x2.add(v7, f64x2.mul(v128.load(row, 112), weight));
    }
    v128.store(target, v0);
    v128.store(target, v1, 16);
    v128.store(target, v2, 32);
    v128.store(target, v3, 48);
    v128.store(target, v4, 64);
    v128.store(target, v5, 80);
    v128.store(target, v6, 96);
    v128.store(target, v7, 112);
  }
  return seen;
}
