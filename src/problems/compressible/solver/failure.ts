/** Why and where a run cannot go on. */
import { formatNumber } from "../../../figures/notation.ts";
import { Divergence } from "../../simulation.ts";
import type { Gas } from "./gas.ts";
import { COORDINATES } from "./mesh.ts";
import type { Task } from "./parts.ts";

const REMEDY = "Try the method weno5, or a lower CFL number.";

export function failure({ mesh, method }: Gas, cause: string, node: number): Divergence {
  const place = mesh.positions
    .map((values, j) => `${COORDINATES[j]} = ${formatNumber(values[node])}`)
    .join(", ");
  return new Divergence(`${cause} at ${place}. ${method.remedy ?? REMEDY}`);
}

/** The node of the least value, or failing any number the first. */
function lowest(field: Float64Array): number {
  let found = 0;
  for (let node = 1; node < field.length; node++)
    if (field[node] < field[found] || Number.isNaN(field[found])) found = node;
  return found;
}

function diagnose(gas: Gas, node: number): Divergence {
  const { density, pressure, equationOfState } = gas;
  const [thinnest, weakest] = [lowest(density), lowest(pressure)];
  if (density[thinnest] <= 0)
    return failure(gas, `Negative density (${formatNumber(density[thinnest])})`, thinnest);
  if (pressure[weakest] <= equationOfState.leastPressure) {
    return failure(gas, `Negative pressure (${formatNumber(pressure[weakest])})`, weakest);
  }
  return failure(gas, "The solution is no longer finite", node);
}

/** The task throws `Divergence` unless every node holds a state that the gas can have. */
export function stateCheck(gas: Gas): Task {
  const { density, pressure, scalars, size } = gas;
  const { leastPressure } = gas.equationOfState;
  return () => {
    for (let node = 0; node < size; node++) {
      if (!(density[node] > 0 && pressure[node] > leastPressure && pressure[node] < Infinity))
        throw diagnose(gas, node);
    }
    for (const scalar of scalars) {
      for (let node = 0; node < size; node++)
        if (!(Math.abs(scalar[node]) < Infinity)) throw diagnose(gas, node);
    }
  };
}
