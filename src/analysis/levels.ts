/** Contour levels and axis ranges for quantities whose ideal value is 1. */
import type { Range, Values } from "../figures/figure.ts";

const FEWEST_LEVELS = 4;
/** A field that varies by less than this is constant but for round-off. */
const FLAT = 1e-11;

/** NaN is ignored. */
export function extentOf(fields: readonly Values[]): Range {
  let [low, high] = [Infinity, -Infinity];
  for (const field of fields) {
    for (let i = 0; i < field.length; i++) {
      if (field[i] < low) low = field[i];
      if (field[i] > high) high = field[i];
    }
  }
  return [low, high];
}

function tidy(level: number): number {
  return Number(level.toPrecision(14));
}

/** 1 ± 10^n and 1 ± 3 × 10^n over four decades, for errors that vanish as a power towards long waves. */
function decadeLevels(largestError: number): number[] {
  const top = Math.floor(Math.log10(largestError));
  const errors = [3, 2, 1, 0].flatMap((drop) => [1, 3].map((digit) => digit * 10 ** (top - drop)));
  const clear = errors.filter((error) => error > FLAT / 100);
  return [...clear.toReversed().map((error) => tidy(1 - error)), ...clear.map((error) => tidy(1 + error))];
}

function evenLevels([low, high]: Range): number[] {
  const decade = 10 ** Math.floor(Math.log10((high - low) / 14));
  const step = decade * ([1, 2, 5].find((digit) => digit * decade * 14 >= high - low) ?? 10);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, i) => tidy((first + i) * step));
}

/** The usual levels, or finer ones if the fields cross too few of those. Never 1, which would trace round-off. */
export function levelsFor(fields: readonly Values[], usual: readonly number[]): readonly number[] {
  const [low, high] = extentOf(fields);
  const crossed = (level: number): boolean => level > low && level < high;
  if (!(high - low > FLAT * Math.max(1, high)) || high === Infinity) return usual;
  if (usual.filter(crossed).length >= FEWEST_LEVELS) return usual;
  const [least, most] = [Math.max(0, low - 1, 1 - high), Math.max(high - 1, 1 - low)];
  const levels = most < 0.1 && least < most / 100 ? decadeLevels(most) : evenLevels([low, high]);
  return levels.filter((level) => level !== 1 && crossed(level));
}

const LADDER = [0.25, 0.5, 1, 1.25, 1.5, 2, 3, 4, 6, 8, 10, 12, 15, 20];

function roundUp(size: number): number {
  if (size <= 1e-9) return 0;
  return LADDER.find((rung) => rung >= size - 1e-9) ?? 10 ** Math.ceil(Math.log10(Math.min(size, 1e300)));
}

/** `least`, widened in coarse steps to hold the curves, so that an axis stands still while a slider moves. */
export function steadyRange(curves: readonly Values[], least: Range): Range {
  const [low, high] = extentOf(curves);
  return [
    low < least[0] - 1e-9 ? -roundUp(-low) : least[0],
    high > least[1] + 1e-9 ? roundUp(high) : least[1],
  ];
}
