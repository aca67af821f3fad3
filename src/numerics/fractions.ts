/** Exact arithmetic on top of fraction.js. */
import Fraction from "fraction.js";

export const ZERO: Fraction = new Fraction(0);
export const ONE: Fraction = new Fraction(1);

/** The exact value of a decimal such as "-0.35" or "1.5e-3". */
export function decimalFraction(text: string): Fraction {
  const [digits, exponent = "0"] = text.toLowerCase().split("e");
  const [whole, decimals = ""] = digits.split(".");
  const shift = Number(exponent) - decimals.length;
  const scale = 10n ** BigInt(Math.abs(shift));
  const integer = BigInt(whole + decimals);
  return shift < 0 ? new Fraction(integer, scale) : new Fraction(integer * scale, 1n);
}

/** The decimal that a number prints as, so 0.1 is 1/10. */
export function fractionOf(value: number): Fraction {
  return decimalFraction(String(value));
}

function minusMultiple(row: readonly Fraction[], factor: Fraction, other: readonly Fraction[]): Fraction[] {
  return row.map((entry, column) => (other[column].n === 0n ? entry : entry.sub(factor.mul(other[column]))));
}

/** Linear equations that arrive one at a time, kept in reduced row echelon form. */
export class ExactSystem {
  private readonly unknowns: number;
  /** By the column of their leading 1. */
  private readonly rows: Map<number, readonly Fraction[]> = new Map();

  constructor(unknowns: number) {
    this.unknowns = unknowns;
  }

  get complete(): boolean {
    return this.rows.size === this.unknowns;
  }

  /**
   * Adds the equation sum(row[i] x[i]) + row[last] = 0 and returns zero. If the earlier equations already fix
   * its left side, it is not added, and that value is returned.
   */
  impose(equation: readonly Fraction[]): Fraction {
    let row = equation;
    for (const [column, earlier] of this.rows) {
      if (row[column].n !== 0n) row = minusMultiple(row, row[column], earlier);
    }
    const pivot = row.findIndex((entry) => entry.n !== 0n);
    if (pivot < 0 || pivot === this.unknowns) return row[this.unknowns];
    const scaled = row.map((entry) => entry.div(row[pivot]));
    for (const [column, earlier] of this.rows) {
      if (earlier[pivot].n !== 0n) this.rows.set(column, minusMultiple(earlier, earlier[pivot], scaled));
    }
    this.rows.set(pivot, scaled);
    return ZERO;
  }

  /** Whether no equation was solved for this unknown, so that it may take any value. */
  isFree(unknown: number): boolean {
    return !this.rows.has(unknown);
  }

  /** Whether a numerator or denominator has passed `bound`. */
  exceeds(bound: bigint): boolean {
    return [...this.rows.values()].some((row) => row.some(({ n, d }) => n > bound || d > bound));
  }

  /** Null while the equations leave this unknown free. */
  valueOf(unknown: number): Fraction | null {
    const row = this.rows.get(unknown);
    const fixed = row?.every(
      (entry, column) => entry.n === 0n || column === unknown || column === this.unknowns,
    );
    return row && fixed ? row[this.unknowns].neg() : null;
  }
}
