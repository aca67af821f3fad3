/**
 * Any gas as a perfect one with a load. Mass fractions, and whatever energy the perfect gas does not account for, are
 * amounts per unit mass that ride on its mass flux. The fluxes add up to the true ones.
 */
import type { Gas } from "../solver/gas.ts";
import { GasLine } from "./line.ts";

export interface Rider {
  /** The conserved variable that its flux adds to. */
  variable: number;
  isEnergy: boolean;
  values: Float64Array;
}

type Fields = Pick<Gas, "conserved" | "velocity" | "pressure">;

export class LadenLine {
  readonly line: GasLine;
  /** Those of the five components that this flow has, in the order of the conserved variables. */
  readonly components: number[];
  readonly riders: Rider[];
  private readonly leastPressure: number;
  private readonly velocity: Float64Array[];

  constructor({ equationOfState, dimensions, case: { scalars = [] } }: Gas, points: number) {
    const line = (this.line = new GasLine(points, equationOfState.gamma));
    this.leastPressure = equationOfState.leastPressure;
    this.velocity = [line.u, line.v, line.w].slice(0, dimensions);
    this.components = [0, ...this.velocity.map((_, j) => 1 + j), 4];
    const carried = scalars.flatMap(({ bare }, k) => (bare ? [] : [dimensions + 2 + k]));
    this.riders = [...carried, ...(equationOfState.ideal ? [] : [dimensions + 1])].map((variable) => ({
      variable,
      isEnergy: variable === dimensions + 1,
      values: new Float64Array(points),
    }));
  }

  /** Pressures count from the least that the gas can have, which makes a stiffened gas a perfect one. */
  load({ conserved, velocity, pressure }: Fields, start: number, stride: number): void {
    const { line, leastPressure } = this;
    const { points, density, u, v, w, gamma } = line;
    const [mass] = conserved;
    for (let point = 0, node = start; point < points; point++, node += stride) {
      density[point] = mass[node];
      line.pressure[point] = pressure[node] - leastPressure;
    }
    for (let j = 0; j < velocity.length; j++) {
      const from = velocity[j];
      const to = this.velocity[j];
      for (let point = 0; point < points; point++) to[point] = from[start + point * stride];
    }
    for (const { variable, isEnergy, values } of this.riders) {
      for (let point = 0; point < points; point++) {
        values[point] = conserved[variable][start + point * stride] / density[point];
        if (!isEnergy) continue;
        values[point] += (leastPressure - line.pressure[point] / (gamma - 1)) / density[point];
        values[point] -= (u[point] ** 2 + v[point] ** 2 + w[point] ** 2) / 2;
      }
    }
  }
}
