/** A tableau and its stability function, written out. */
import Fraction from "fraction.js";
import { stageTimes, type Tableau } from "./integrator.ts";

/** The simple fraction that a number is, to round-off. */
function simpleFraction(value: number): Fraction | undefined {
  const fraction = new Fraction(value);
  const close = Math.abs(fraction.valueOf() - value) <= 1e-14 * Math.abs(value);
  return close && fraction.d <= 50_000n ? fraction : undefined;
}

/** Text that `readTableau` reads back. */
export function tableauText(method: Tableau): string {
  const write = (value: number): string => simpleFraction(value)?.toFraction() ?? String(value);
  const times = stageTimes(method).map(write);
  const rows = [...method.a.map((row) => row.slice(0, row.findLastIndex(Boolean) + 1)), method.b];
  const cells = rows.map((row) => row.map(write));
  const [left, width] = [times, cells.flat()].map((texts) => Math.max(...texts.map(({ length }) => length)));
  const lines = cells.map((row, stage) =>
    `${(times[stage] ?? "").padEnd(left)} | ${row.map((cell) => cell.padEnd(width)).join("  ")}`.trimEnd(),
  );
  const rule = `${"-".repeat(left + 1)}+${"-".repeat((width + 2) * method.b.length - 1)}`;
  return lines.toSpliced(-1, 0, rule).join("\n");
}

function numberLatex(value: number): string {
  const decimal = String(Number(value.toPrecision(6))).replace(/e\+?(.*)/, " \\cdot 10^{$1}");
  return simpleFraction(value)?.toLatex() ?? decimal;
}

export function tableauLatex(method: Tableau): string {
  const times = stageTimes(method);
  const rows = method.a.map((row, stage) => {
    const entries = row.map((entry, column) => (entry === 0 && column >= stage ? "" : numberLatex(entry)));
    return [numberLatex(times[stage]), ...entries].join(" & ");
  });
  const body = `${rows.join(" \\\\ ")} \\\\ \\hline & ${method.b.map(numberLatex).join(" & ")}`;
  return `\\def\\arraystretch{1.4}\\begin{array}{c|${"c".repeat(times.length)}} ${body} \\end{array}`;
}

/** Coefficients run from the constant term up. */
export function polynomialLatex(coefficients: readonly number[]): string {
  const terms = coefficients.map((value, power) => {
    if (power === 0) return numberLatex(value);
    const size = numberLatex(Math.abs(value));
    return size === "0"
      ? ""
      : `${value < 0 ? "-" : "+"} ${size === "1" ? "" : size} z${power > 1 ? `^{${power}}` : ""}`;
  });
  return terms.join(" ");
}
