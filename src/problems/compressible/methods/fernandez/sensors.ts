/** The shock, thermal and shear sensors of Fernandez, Nguyen and Peraire, and the lengths that go with them. */
import { pointwise } from "../../../../numerics/pointwise/loop.ts";
import {
  add,
  div,
  dot,
  ifPositive,
  min,
  mul,
  norm,
  sqrt,
  square,
  type Term,
} from "../../../../numerics/pointwise/terms.ts";
import type { Gas } from "../../solver/gas.ts";
import { dilatation, velocityGradient, vorticitySquared } from "../../solver/kinematics.ts";
import type { Task } from "../../solver/parts.ts";
import { inTurn } from "../../solver/tasks.ts";
import { spectralNorm } from "./spectral-norm.ts";

export type Feature = "shock" | "thermal" | "shear";

export interface Sensors {
  /** Writes `raw`. The lengths hold once it has run. */
  find: Task;
  raw: Record<Feature, Float64Array>;
  lengths: Record<Feature, Term>;
  /** √(|v|² + c*²), with c* the critical speed of sound. */
  speed: Term;
}

const TINY = 1e-300;

/** [j][k] = ∂x_k/∂ξ_j */
function tangents({ mesh, size }: Gas): Term[][] {
  return mesh.steps.map((step, j) =>
    mesh.steps.map((_, k): Term => {
      if (!mesh.curvilinear) return j === k ? step : 0;
      return new Float64Array(size).map(
        (_, node) => (mesh.positionOf(node, j, 1)[k] - mesh.positionOf(node, j, -1)[k]) / 2,
      );
    }),
  );
}

/** `resolution` is the number of node spacings that count as one resolution length. */
export function sensorsOf(gas: Gas, resolution: number): Sensors {
  const { mesh, density, temperature, dimensions } = gas;
  const { gamma } = gas.equationOfState;
  const [shock, thermal, shear] = gas.fields(3);
  const tasks: Task[] = [];

  const shortest = gas.fixed(mul(resolution, min(mesh.spacings[0], ...mesh.spacings)));
  const isotropic = mesh.spacings.every((spacing) => spacing === mesh.spacings[0]);
  /** Eqs. 12 and 18a: the size of a cell along a gradient. */
  const lengthAlong = (slopes: readonly Term[]): Term => {
    const gradient = slopes.map((_, j) =>
      dot(
        slopes,
        mesh.normals.map((normal) => normal[j]),
      ),
    );
    const perCell = norm(mesh.normals.map((normal) => dot(normal, gradient)));
    return ifPositive(perCell, div(mul(resolution, norm(gradient)), perCell), shortest);
  };
  const temperatureSlopes = gas.slopesOf(temperature);
  const lengths = { shock: shortest, thermal: shortest, shear: shortest };
  if (!isotropic) {
    const slopes = gas.fields(dimensions);
    tasks.push(...gas.along.map((operator, axis) => () => operator.apply(density, slopes[axis])));
    lengths.shock = lengthAlong(slopes);
    lengths.thermal = lengthAlong(temperatureSlopes);
  }

  const speedSquared = dot(gas.velocity, gas.velocity);
  const soundSquared = square(gas.soundSpeed);
  const stagnationSquared = add(soundSquared, mul((gamma - 1) / 2, speedSquared));
  const criticalSquared = mul(2 / (gamma + 1), stagnationSquared);
  const totalTemperature = div(mul(temperature, stagnationSquared), soundSquared);
  const divergence = dilatation(gas);
  const ducros = div(square(divergence), add(square(divergence), vorticitySquared(gas), TINY));
  tasks.push(
    pointwise(
      // Eqs. 10 and 11, and eqs. 14 and 15.
      [shock, div(mul(-1, lengths.shock, divergence, ducros), sqrt(criticalSquared))],
      [thermal, div(mul(resolution, norm(temperatureSlopes)), totalTemperature)],
    ),
  );
  if (dimensions > 1) {
    // Eq. 16, with L x_ξ where the paper has its transpose, as the chain rule asks.
    const edges = tangents(gas);
    const changes = velocityGradient(gas).map((row, i) => {
      const across = row.map((slope, k) => (k === i ? 0 : slope));
      return edges.map((edge) => dot(across, edge));
    });
    const escapeSpeed = sqrt(mul(2 / (gamma - 1), stagnationSquared));
    tasks.push(
      spectralNorm(changes, shear, gas.scratch(2)),
      pointwise([shear, div(mul(resolution, shear), escapeSpeed)]),
    );
  }
  return {
    find: inTurn(tasks),
    raw: { shock, thermal, shear },
    lengths,
    speed: sqrt(add(speedSquared, criticalSquared)),
  };
}
