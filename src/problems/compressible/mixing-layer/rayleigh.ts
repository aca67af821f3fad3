/** The unstable waves of the shear layer u = tanh y, from Rayleigh's equation φ'' = (α² + u''/(u - i c)) φ. */

/** The real and imaginary parts of φ, and then those of φ'. */
export type Shape = [number, number, number, number];

export interface ShearMode {
  /** c, the imaginary part of the wave speed. The growth rate is α c. */
  speed: number;
  /** Scaled to φ(0) = 1. */
  at(y: number): Shape;
}

/** Beyond this height u'' is below 1e-9, and φ decays as exp(-α y). */
const FAR = 12;
const STEPS = 1200;
const SPACING = FAR / STEPS;

function slope(wavenumber: number, speed: number, y: number, [re, im, slopeRe, slopeIm]: Shape): Shape {
  const u = Math.tanh(y);
  const bend = (-2 * u * (1 - u * u)) / (u * u + speed * speed);
  const [real, imaginary] = [wavenumber * wavenumber + bend * u, bend * speed];
  return [slopeRe, slopeIm, real * re - imaginary * im, real * im + imaginary * re];
}

function plus(shape: Shape, weight: number, other: Shape): Shape {
  return shape.map((value, part) => value + weight * other[part]) as Shape;
}

function rungeKutta(wavenumber: number, speed: number, y: number, shape: Shape, dy: number): Shape {
  const first = slope(wavenumber, speed, y, shape);
  const second = slope(wavenumber, speed, y + dy / 2, plus(shape, dy / 2, first));
  const third = slope(wavenumber, speed, y + dy / 2, plus(shape, dy / 2, second));
  const fourth = slope(wavenumber, speed, y + dy, plus(shape, dy, third));
  return plus(shape, dy / 6, plus(plus(first, 1, fourth), 2, plus(second, 1, third)));
}

/** The solution that decays far above the layer, at y = 0, SPACING, …, FAR. */
function shoot(wavenumber: number, speed: number): Shape[] {
  const shapes: Shape[] = [[1, 0, -wavenumber, 0]];
  for (let step = 0; step < STEPS; step++) {
    shapes.push(rungeKutta(wavenumber, speed, FAR - step * SPACING, shapes[step], -SPACING));
  }
  return shapes.reverse();
}

/** Re(φ'/φ) at y = 0. Where it vanishes, φ(-y) = conj φ(y) joins on smoothly. */
function kink(wavenumber: number, speed: number): number {
  const [re, im, slopeRe, slopeIm] = shoot(wavenumber, speed)[0];
  return (slopeRe * re + slopeIm * im) / (re * re + im * im);
}

/** For a wavenumber between 0.02 and 0.9. Waves are neutral at 1. */
export function shearMode(wavenumber: number): ShearMode {
  // The secant method, from c = 1 - α, which is right at both ends of the unstable band.
  let [last, speed] = [0.95 * (1 - wavenumber), 1 - wavenumber];
  let lastKink = kink(wavenumber, last);
  for (let round = 0; round < 30 && Math.abs(speed - last) > 1e-12; round++) {
    const now = kink(wavenumber, speed);
    [last, lastKink, speed] = [speed, now, speed - (now * (speed - last)) / (now - lastKink)];
  }
  const shapes = shoot(wavenumber, speed);
  const size = shapes[0][0] ** 2 + shapes[0][1] ** 2;
  const [real, imaginary] = [shapes[0][0] / size, -shapes[0][1] / size];
  const above = (y: number): Shape => {
    if (y >= FAR) return plus([0, 0, 0, 0], Math.exp(-wavenumber * (y - FAR)), shapes[STEPS]);
    const nearest = Math.round(y / SPACING);
    return rungeKutta(wavenumber, speed, nearest * SPACING, shapes[nearest], y - nearest * SPACING);
  };
  return {
    speed,
    at(y: number): Shape {
      const [re, im, slopeRe, slopeIm] = above(Math.abs(y));
      const side = y < 0 ? -1 : 1;
      return [
        re * real - im * imaginary,
        side * (re * imaginary + im * real),
        side * (slopeRe * real - slopeIm * imaginary),
        slopeRe * imaginary + slopeIm * real,
      ];
    },
  };
}
