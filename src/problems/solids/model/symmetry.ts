/** Planes of symmetry, half a cell beyond the last nodes. Every operator is folded there, evenly or oddly. */
import { axisOperator, type AxisOperator, systemOperator } from "../../../schemes/axis-operator.ts";
import { type FilterChoice, resolveFilter } from "../../../schemes/filter.ts";
import { formationOf, reachOf, type Relation, type System, type Term } from "../../../schemes/scheme.ts";
import type { Gas } from "../../compressible/solver/gas.ts";
import type { Edges } from "./edges.ts";

type Parity = 1 | -1;

/** The row `distance` nodes from an end that lies in the direction `outward`, for an input of this parity. */
function foldedRow(
  { terms, rounded }: Relation,
  distance: number,
  outward: number,
  parity: Parity,
): Relation {
  const folded = new Map<string, Term>();
  for (const term of terms) {
    const beyond = outward * term.offset > distance;
    const offset = beyond ? outward * (2 * distance + 1) - term.offset : term.offset;
    const key = `${term.role} ${term.derivative} ${offset}`;
    const exact = term.exact
      .mul(beyond ? parity * (-1) ** term.derivative : 1)
      .add(folded.get(key)?.exact ?? 0);
    folded.set(key, { ...term, offset, exact, coefficient: exact.valueOf() });
  }
  return { terms: [...folded.values()], rounded };
}

function foldedSystem(system: System, sides: Edges, parity: Parity): System {
  const reach = reachOf(system.interior);
  const [left, right] = (["left", "right"] as const).map((end, side) =>
    sides[side] === "mirror"
      ? Array.from({ length: reach[end] }, (_, distance) =>
          system.interior.map((relation) => foldedRow(relation, distance, 2 * side - 1, parity)),
        )
      : system[end],
  );
  return { ...system, left, right };
}

/** Of the conserved variables: the momentum along the axis, and a tensor's shear components. */
function isOddVariable(gas: Gas, axis: number, variable: number): boolean {
  return (
    variable === 1 + axis || /(xy|yx)$/.test(gas.case.scalars?.[variable - gas.dimensions - 2]?.name ?? "")
  );
}

/** Takes the odd operator for the fields that change sign in the plane, and for the fluxes of those that do not. */
function byParity(gas: Gas, axis: number, [even, odd]: readonly AxisOperator[]): AxisOperator {
  const known = new Map<Float64Array, AxisOperator>();
  const choose = (input: Float64Array, output: Float64Array): AxisOperator => {
    const variable = gas.rate.indexOf(output);
    if (variable >= 0) return isOddVariable(gas, axis, variable) ? even : odd;
    return input === gas.velocity[axis] || isOddVariable(gas, axis, gas.conserved.indexOf(input))
      ? odd
      : even;
  };
  const accumulate: AxisOperator["accumulate"] = (input, output, alpha, beta) => {
    // A scratch field may hold any flux, so a flux is known by the rate that it goes to.
    const key = gas.rate.includes(output) ? output : input;
    if (!known.has(key)) known.set(key, choose(input, output));
    known.get(key)?.accumulate(input, output, alpha, beta);
  };
  return { accumulate, apply: (input, output) => accumulate(input, output, 1, 0) };
}

function evenAndOdd(
  gas: Gas,
  axis: number,
  sides: Edges,
  system: System,
  name: string,
  component = 0,
): AxisOperator[] {
  const options = {
    workspace: gas.workspace,
    axis,
    boundary: gas.boundaries[axis],
    name,
    component,
    allowShort: true,
  };
  return ([1, -1] as const).map((parity) => systemOperator(foldedSystem(system, sides, parity), options));
}

/** Second derivatives are taken of even fields only. */
export function foldedDerivative(gas: Gas, axis: number, sides: Edges, derivative: 1 | 2): AxisOperator {
  const { workspace, method, boundaries } = gas;
  const formation = formationOf(method.scheme, derivative);
  const first = formationOf(method.scheme, 1);
  const solved = formation.kind === "twice" ? first : formation;
  if (!sides.includes("mirror") || solved.kind !== "system") {
    const boundary = boundaries[axis];
    return axisOperator(method.scheme, {
      workspace,
      axis,
      boundary,
      spacing: 1,
      derivative,
      allowShort: true,
    });
  }
  const [even, odd] = evenAndOdd(gas, axis, sides, solved.system, solved.name, solved.component);
  if (formation.kind !== "twice") return derivative === 1 ? byParity(gas, axis, [even, odd]) : even;
  const slope = gas.field();
  const accumulate: AxisOperator["accumulate"] = (input, output, alpha, beta) => {
    even.apply(input, slope);
    odd.accumulate(slope, output, alpha, beta);
  };
  return { accumulate, apply: (input, output) => accumulate(input, output, 1, 0) };
}

/** For the conserved variables. */
export function foldedFilter(
  gas: Gas,
  edges: readonly Edges[],
  choice: FilterChoice,
): (field: Float64Array) => void {
  const { systems, name } = resolveFilter(choice);
  const sweeps = edges.map((sides, axis) =>
    byParity(gas, axis, evenAndOdd(gas, axis, sides, systems[0], `the filter ${name}`)),
  );
  return (field) => {
    for (const sweep of sweeps) sweep.apply(field, field);
  };
}
