/** What a one-dimensional case says of itself. `simulation.ts` runs it with any method. */
import type { Interval } from "../../../input/options.ts";
import { uniformLine } from "../../line.ts";
import type { GasState } from "../normal-shock.ts";
import { held } from "../solver/boundaries.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase } from "../solver/parts.ts";
import type { GasSolver } from "../solver/solver.ts";

export interface LineParams {
  nodes: number;
  gamma: number;
  endTime: number;
}

export type LineState = GasState & { /** A mass fraction. */ species?: number };

/** Fields along the line. The temperature is p/ρ. */
export type Profile = Record<"density" | "velocity" | "pressure" | "temperature", Float64Array> & {
  species?: Float64Array;
};

/** A run at one moment, on the method's own nodes or cell centres. */
export interface Moment {
  x: Float64Array;
  spacing: number;
  time: number;
  computed: Profile;
  exact: Profile;
}

export interface LineCase {
  domain: Interval;
  periodic: boolean;
  initial(x: number, spacing: number): LineState;
  /** The solution that a run is judged by, as a function of position. */
  exact(time: number): (x: number) => LineState;
  /** Profiles that set the plots' ranges. By default the exact ones at the start and the end. */
  foreseen?: Profile[];
  /** What the plots call it. By default "Exact". */
  exactLabel?: string;
  /** The exact growth of the total of ρ ln(p/ρ^γ), less what flows in at the ends, where it is known. */
  entropyChange?(time: number): number;
  /** The case's own values, beside the L1 errors. */
  measure(moment: Moment): Record<string, number>;
  /** The values that the table shows, with their headings. */
  columns: Record<string, string>;
  /** A sentence of notation. */
  summary(values: Record<string, number>): string;
  warnings?: string[];
}

export function gasCaseOf(
  { domain, periodic, initial }: Pick<LineCase, "domain" | "periodic" | "initial">,
  { nodes, gamma, endTime }: LineParams,
): GasCase {
  const { spacing } = uniformLine(domain, nodes, periodic);
  return {
    nodes: [nodes],
    domain: [domain],
    boundaries: [periodic ? "periodic" : [held, held]],
    equationOfState: idealGas(gamma),
    scalars: initial(domain[0], spacing).species === undefined ? [] : [{ name: "species" }],
    initial([x]) {
      const { density, velocity, pressure, species } = initial(x, spacing);
      return { density, velocity: [velocity], pressure, scalars: species === undefined ? [] : [species] };
    },
    endTime,
  };
}

export function profileOf(solver: GasSolver): Profile {
  return {
    density: solver.field("density"),
    velocity: solver.field("velocity"),
    pressure: solver.field("pressure"),
    temperature: solver.field("temperature"),
    ...(solver.gas.scalars.length > 0 && { species: solver.field("species") }),
  };
}

export function sampleProfile(x: Float64Array, stateAt: (x: number) => LineState): Profile {
  const [density, velocity, pressure, temperature, species] = Array.from(
    { length: 5 },
    () => new Float64Array(x.length),
  );
  // Every frame samples the exact solution finely, which would otherwise cost more than a small run's steps.
  for (let node = 0; node < x.length; node++) {
    const state = stateAt(x[node]);
    density[node] = state.density;
    velocity[node] = state.velocity;
    pressure[node] = state.pressure;
    temperature[node] = state.density > 0 ? state.pressure / state.density : 0;
    species[node] = state.species ?? 0;
  }
  return {
    density,
    velocity,
    pressure,
    temperature,
    ...(stateAt(x[0]).species !== undefined && { species }),
  };
}

/** The share of the right state at `distance` from a jump that is spread by a tanh over `width` cells. */
export function rightShare(distance: number, spacing: number, width: number): number {
  // Round-off must not carry a node that lies on the jump over to the right.
  if (width === 0) return distance > 1e-9 * spacing ? 1 : 0;
  return (1 + Math.tanh(distance / (width * spacing))) / 2;
}

export function blend(left: GasState, right: GasState, share: number): GasState {
  const mix = (name: keyof GasState): number => (1 - share) * left[name] + share * right[name];
  return { density: mix("density"), velocity: mix("velocity"), pressure: mix("pressure") };
}
