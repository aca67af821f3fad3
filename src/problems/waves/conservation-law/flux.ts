/** A typed flux f(u), and what the data make of it. */
import { extentOf } from "../../../analysis/levels.ts";
import { evenlySpaced } from "../../../analysis/scan.ts";
import type { Range } from "../../../figures/figure.ts";
import { readFormula, type Named } from "../../../numerics/expression/formula.ts";

export interface Flux {
  value(u: number): number;
  speed(u: number): number;
  /** The largest |f'| over the range of the data, which the exact solution never leaves. */
  fastest: number;
  /** How f' runs over that range. */
  shape: "linear" | "convex" | "concave" | "mixed";
}

export function readFlux(text: string, variables: Named, range: Range): Flux {
  const formula = readFormula(text, { coordinates: ["u"], values: variables });
  const derivative = formula.derivative("u");
  const states = evenlySpaced(range, 257);
  // Sampling refuses a flux that the data would take outside its domain.
  formula.sample(states);
  const speeds = derivative.sample(states);
  const fastest = Math.max(...extentOf([speeds]).map(Math.abs));
  const [least, most] = extentOf([speeds.subarray(1).map((speed, at) => speed - speeds[at])]);
  const [falls, rises] = [least < -1e-14 * fastest, most > 1e-14 * fastest];
  const point = [0];
  return {
    value: (u) => ((point[0] = u), formula.evaluate(point)),
    speed: (u) => ((point[0] = u), derivative.evaluate(point)),
    fastest,
    shape: rises ? (falls ? "mixed" : "convex") : falls ? "concave" : "linear",
  };
}
