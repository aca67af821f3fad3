/**
 * In place of a scatter, turns the slopes and curvatures in a panel into the rate of a carried quantity:
 * field = beta field + weight curvature - speed slope, with the speed held between two bounds.
 */

/** Written by ../engine.ts, in this order. */
export class Carry {
  weight: f64;
  /** Multiplies the slope. */
  scale: f64;
  least: f64;
  most: f64;
  /** From a node of the field to its speed, in bytes. */
  toSpeed: usize;
  /** From an entry in the table of the slopes' rows to that of the curvatures, in bytes. */
  toCurvature: usize;
}

/** What the underflow guard leaves is rounded to exactly zero, as in a scatter. */
function rateOf(
  slope: v128,
  curvature: v128,
  speed: v128,
  weight: v128,
  scale: v128,
  least: v128,
  most: v128,
): v128 {
  const held = f64x2.mul(f64x2.pmin(f64x2.pmax(speed, least), most), scale);
  const floor = f64x2.splat(1e-250);
  return f64x2.sub(f64x2.add(f64x2.sub(f64x2.mul(curvature, weight), f64x2.mul(held, slope)), floor), floor);
}

/** Sixteen lines that lie side by side. */
function across(
  target: usize,
  step: usize,
  rows: usize,
  end: usize,
  panel: usize,
  carry: Carry,
  adds: bool,
): void {
  const weight = f64x2.splat(carry.weight);
  const scale = f64x2.splat(carry.scale);
  const least = f64x2.splat(carry.least);
  const most = f64x2.splat(carry.most);
  const toSpeed = carry.toSpeed;
  const toCurvature = carry.toCurvature;
  for (; rows < end; rows += 4, target += step) {
    let slopes = panel + load<u32>(rows);
    let curvatures = panel + load<u32>(rows + toCurvature);
    for (let at = target; at < target + 128; at += 32, slopes += 32, curvatures += 32) {
      const speeds = at + toSpeed;
      const one = inline.always(
        rateOf(v128.load(slopes), v128.load(curvatures), v128.load(speeds), weight, scale, least, most),
      );
      const other = inline.always(
        rateOf(
          v128.load(slopes, 16),
          v128.load(curvatures, 16),
          v128.load(speeds, 16),
          weight,
          scale,
          least,
          most,
        ),
      );
      v128.store(at, adds ? f64x2.add(v128.load(at), one) : one);
      v128.store(at, adds ? f64x2.add(v128.load(at, 16), other) : other, 16);
    }
  }
}

/** An even number of nodes of sixteen contiguous lines. */
function along(
  lines: usize,
  pitch: usize,
  rows: usize,
  end: usize,
  panel: usize,
  carry: Carry,
  adds: bool,
): void {
  const weight = f64x2.splat(carry.weight);
  const scale = f64x2.splat(carry.scale);
  const least = f64x2.splat(carry.least);
  const most = f64x2.splat(carry.most);
  const toSpeed = carry.toSpeed;
  const toCurvature = carry.toCurvature;
  for (let half: usize = 0; half < 2; half++) {
    const lanes = panel + 64 * half;
    for (let at = rows, start = lines + 8 * half * pitch; at < end; at += 8, start += 16) {
      const slopes = lanes + load<u32>(at);
      const nextSlopes = lanes + load<u32>(at, 4);
      const curvatures = lanes + load<u32>(at + toCurvature);
      const nextCurvatures = lanes + load<u32>(at + toCurvature, 4);
      for (let lane: usize = 0, line = start; lane < 64; lane += 16, line += 2 * pitch) {
        const next = line + pitch;
        const lower = v128.load(line + toSpeed);
        const upper = v128.load(next + toSpeed);
        const first = inline.always(
          rateOf(
            v128.load(slopes + lane),
            v128.load(curvatures + lane),
            v128.shuffle<f64>(lower, upper, 0, 2),
            weight,
            scale,
            least,
            most,
          ),
        );
        const second = inline.always(
          rateOf(
            v128.load(nextSlopes + lane),
            v128.load(nextCurvatures + lane),
            v128.shuffle<f64>(lower, upper, 1, 3),
            weight,
            scale,
            least,
            most,
          ),
        );
        const one = v128.shuffle<f64>(first, second, 0, 2);
        const other = v128.shuffle<f64>(first, second, 1, 3);
        v128.store(line, adds ? f64x2.add(v128.load(line), one) : one);
        v128.store(next, adds ? f64x2.add(v128.load(next), other) : other);
      }
    }
  }
}

/** Inlining twice takes the test of `adds` out of the loop. */
export function carryAcross(
  target: usize,
  step: usize,
  rows: usize,
  end: usize,
  panel: usize,
  carry: Carry,
  adds: bool,
): void {
  if (adds) inline.always(across(target, step, rows, end, panel, carry, true));
  else inline.always(across(target, step, rows, end, panel, carry, false));
}

export function carryAlong(
  lines: usize,
  pitch: usize,
  rows: usize,
  end: usize,
  panel: usize,
  carry: Carry,
  adds: bool,
): void {
  if (adds) inline.always(along(lines, pitch, rows, end, panel, carry, true));
  else inline.always(along(lines, pitch, rows, end, panel, carry, false));
}

/** Any two lines, as `scatterPair` takes them. */
export function carryPair(
  one: usize,
  other: usize,
  step: usize,
  rows: usize,
  end: usize,
  panel: usize,
  carry: Carry,
  adds: bool,
): void {
  const weight = f64x2.splat(carry.weight);
  const scale = f64x2.splat(carry.scale);
  const least = f64x2.splat(carry.least);
  const most = f64x2.splat(carry.most);
  for (; rows < end; rows += 4, one += step, other += step) {
    const speed = v128.load64_lane(other + carry.toSpeed, v128.load64_zero(one + carry.toSpeed), 1);
    const slope = v128.load(panel + load<u32>(rows));
    const curvature = v128.load(panel + load<u32>(rows + carry.toCurvature));
    let rate = inline.always(rateOf(slope, curvature, speed, weight, scale, least, most));
    if (adds) rate = f64x2.add(v128.load64_lane(other, v128.load64_zero(one), 1), rate);
    v128.store64_lane(one, rate, 0);
    v128.store64_lane(other, rate, 1);
  }
}
