import { InputError } from "../../input/errors.ts";

export const SCRIPT_LIMITS = {
  megabytes: 256,
  /** In one call of the library, and in all the figures together. */
  numbers: 2_000_000,
  /** In one call of the library, and in all the tables together. */
  characters: 1_000_000,
  printedLines: 1000,
  printedCharacters: 100_000,
  figures: 12,
  curves: 24,
  rows: 1000,
  columns: 24,
  waitingCells: 10_000,
  waitingCharacters: 50_000_000,
} as const;

export function requireAtMost(count: number, most: number, what: string): void {
  if (count > most) {
    throw new InputError(`A script may have at most ${most.toLocaleString("en-US")} ${what}. Use fewer.`);
  }
}
