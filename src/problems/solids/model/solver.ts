/** Puts a case of two materials on the compressible solver. */
import { InputError } from "../../../input/errors.ts";
import type { Interval } from "../../../input/options.ts";
import { erf } from "../../../numerics/expression/functions.ts";
import { div, ifPositive, mul, sub } from "../../../numerics/pointwise/terms.ts";
import { filterAlphaOption, type FilterChoice } from "../../../schemes/filter.ts";
import { isImplicit } from "../../../time/integrator.ts";
import { held } from "../../compressible/solver/boundaries.ts";
import type { Gas } from "../../compressible/solver/gas.ts";
import type { GasCase, Method, Part } from "../../compressible/solver/parts.ts";
import { GasSolver } from "../../compressible/solver/solver.ts";
import type { MethodSetup } from "../../problem.ts";
import type { SolidParams } from "../options.ts";
import { artificialProperties } from "./artificial.ts";
import { type Edges, holdEnds, sponge } from "./edges.ts";
import { hoopStrain, type Model, plasticReturn, solidFluxes, spreading, tensorSources } from "./equations.ts";
import type { Formulation, Mixing, Pair } from "./material.ts";
import { Medium, type Start } from "./medium.ts";
import { foldedDerivative, foldedFilter } from "./symmetry.ts";
import { sizeOf } from "./tensor.ts";

const FILTER: FilterChoice = { id: "lele8", alpha: filterAlphaOption.default, ends: "mirror" };

export interface SolidCase {
  pair: Pair;
  /** By default the paper's one temperature. */
  mixing?: Mixing;
  /** Cells, if there is a plane of symmetry. */
  nodes: readonly number[];
  domain: readonly Interval[];
  edges: readonly Edges[];
  /** About y = 0, which must be a plane of symmetry. */
  axisymmetric?: boolean;
  /** How deep a point lies in a sponge, up to 1. */
  sponge?(position: readonly number[]): number;
  initial(position: readonly number[]): Start;
}

export type SolidSetup<P extends SolidParams = SolidParams> = MethodSetup<P>;

/** Rises from 0 to 1 as `distance` passes 0. */
export function smoothStep(distance: number, width: number): number {
  return (1 + erf(distance / width)) / 2;
}

function gasCaseOf(solid: SolidCase, model: Model, endTime: number): GasCase {
  const { medium } = model;
  const { sponge: depth } = solid;
  const sources: Part[] = [(gas) => tensorSources(gas, model)];
  if (model.axisymmetric) sources.push((gas) => spreading(gas, model));
  if (depth) sources.push((gas) => sponge(gas, depth));
  return {
    nodes: solid.nodes,
    domain: solid.domain,
    boundaries: solid.edges.map((sides) => (sides === "periodic" ? sides : [held, held])),
    equationOfState: medium,
    scalars: medium.scalars,
    initial: (position) => medium.primitive(solid.initial(position)),
    fluxes: (gas) => solidFluxes(gas, model),
    sources,
    corrections: [(gas) => plasticReturn(gas, model), (gas) => holdEnds(gas, solid.edges)],
    endTime,
  };
}

function show(gas: Gas, medium: Medium): void {
  const { deviator, volumeFraction } = medium.fieldsOf(gas);
  const limit = mul(Math.sqrt(2 / 3), medium.yieldStress(volumeFraction));
  Object.assign(gas.shown, {
    volumeFraction,
    stress: sub(deviator.xx, gas.pressure),
    deviator: deviator.xx,
    yieldShare: ifPositive(limit, div(sizeOf(deviator), limit), 0),
  });
}

export function solidSolver(
  solid: SolidCase,
  { params, scheme, integrator }: SolidSetup,
  formulation: Formulation,
): GasSolver {
  if (isImplicit(integrator)) {
    throw new InputError(
      `${integrator.name} is implicit, but the return to the yield surface must follow every stage. Choose an explicit integrator, such as lsrk54.`,
    );
  }
  const dimensions = solid.nodes.length;
  const medium = new Medium(solid.pair, formulation, dimensions, solid.mixing);
  const model = { medium, artificial: params.artificial, axisymmetric: solid.axisymmetric ?? false };
  const method: Method = {
    centring: solid.edges.flat().includes("mirror") ? "cell" : "node",
    scheme,
    derivative: (gas, axis, order) => foldedDerivative(gas, axis, solid.edges[axis], order),
    integrator,
    diffusivity: (gas) => artificialProperties(gas, medium, params.artificial, hoopStrain(gas, model)),
    filter: (gas) => foldedFilter(gas, solid.edges, FILTER),
    filterEvery: "stage",
    overwritesEnds: false,
    step: { cfl: params.cfl, diffusion: 0.2 * dimensions, ramp: false, fixed: params.dt ?? undefined },
    remedy: "Make the interface thicker, lower the CFL number, or choose a milder case.",
  };
  const solver = new GasSolver(gasCaseOf(solid, model, params.endTime), method);
  show(solver.gas, medium);
  return solver;
}
