/**
 * The Crank-Nicolson rule for COM4, linearised and factored by axis: Park et al., eqs. E.7-E.10. With W = (1, 4, 1),
 * each subiteration solves Π (W + 3dt/2 δA) ΔQ = (Π W) r, where r is the rule's residual and δ the central difference.
 */
import { CyclicBlocks } from "../../../../numerics/block-tridiagonal.ts";
import { componentsOf } from "../../../../numerics/workspace.ts";
import type { Stepper, System } from "../../../../time/stepper.ts";
import { metricAt } from "../../solver/faces.ts";
import type { Gas } from "../../solver/gas.ts";
import { lineStarts } from "../../solver/mesh.ts";

/** Writes ∂(normal · F)/∂Q of a perfect gas at a node, by rows. */
function fluxJacobian(gas: Gas, node: number, normal: Float64Array, out: Float64Array): void {
  const { dimensions, velocity, conserved } = gas;
  const order = dimensions + 2;
  const last = order - 1;
  const excess = gas.equationOfState.gamma - 1;
  let flow = 0;
  let kinetic = 0;
  for (let j = 0; j < dimensions; j++) {
    flow += normal[j] * velocity[j][node];
    kinetic += velocity[j][node] ** 2 / 2;
  }
  const enthalpy = (conserved[last][node] + gas.pressure[node]) / gas.density[node];
  out[0] = out[last] = 0;
  out[last * order] = flow * (excess * kinetic - enthalpy);
  out[last * order + last] = (excess + 1) * flow;
  for (let i = 0; i < dimensions; i++) {
    const row = (1 + i) * order;
    const speed = velocity[i][node];
    out[1 + i] = normal[i];
    out[row] = excess * kinetic * normal[i] - speed * flow;
    for (let j = 0; j < dimensions; j++) {
      out[row + 1 + j] = speed * normal[j] - excess * normal[i] * velocity[j][node] + (i === j ? flow : 0);
    }
    out[row + last] = excess * normal[i];
    out[last * order + 1 + i] = enthalpy * normal[i] - excess * speed * flow;
  }
}

interface Factor {
  /** Multiplies by W. */
  weigh(): void;
  solve(dt: number): void;
}

function factorOf(gas: Gas, axis: number, change: readonly Float64Array[]): Factor {
  const { mesh } = gas;
  const [nodes, stride, order] = [mesh.shape[axis], mesh.strides[axis], change.length];
  const starts = lineStarts(mesh, axis);
  const blocks = new CyclicBlocks(nodes, order);
  const { lower, upper, right } = blocks;
  const [normal, jacobian] = [new Float64Array(gas.dimensions), new Float64Array(order * order)];
  return {
    weigh(): void {
      for (const field of change) {
        for (const start of starts) {
          const first = field[start];
          let behind = field[start + (nodes - 1) * stride];
          for (let i = 0, node = start; i < nodes; i++, node += stride) {
            const here = field[node];
            field[node] = behind + 4 * here + (i < nodes - 1 ? field[node + stride] : first);
            behind = here;
          }
        }
      }
    },
    solve(dt: number): void {
      for (const start of starts) {
        for (let i = 0, node = start; i < nodes; i++, node += stride) {
          for (let j = 0; j < normal.length; j++)
            normal[j] = 1.5 * dt * metricAt(mesh.normals[axis][j], node);
          fluxJacobian(gas, node, normal, jacobian);
          // A node's Jacobian belongs to the rows of its two neighbours.
          const next = ((i + 1) % nodes) * jacobian.length;
          const previous = ((i + nodes - 1) % nodes) * jacobian.length;
          for (let at = 0; at < jacobian.length; at++) {
            lower[next + at] = -jacobian[at];
            upper[previous + at] = jacobian[at];
          }
          for (let k = 0; k < order; k++) {
            lower[next + k * (order + 1)] += 1;
            upper[previous + k * (order + 1)] += 1;
            right[i * order + k] = change[k][node];
          }
        }
        blocks.solve(4);
        for (let i = 0, node = start; i < nodes; i++, node += stride) {
          for (let k = 0; k < order; k++) change[k][node] = right[i * order + k];
        }
      }
    },
  };
}

/** On a curvilinear mesh the unknown is J ΔQ. Every axis must be periodic. */
export function factoredStepper(gas: Gas, system: System, subiterations: number): Stepper {
  const { size } = system;
  const [target, change] = [new Float64Array(size), new Float64Array(size)];
  const volumes = change.map((_, at) => metricAt(gas.mesh.jacobian, at % gas.size));
  const factors = gas.along.map((_, axis) => factorOf(gas, axis, componentsOf(change, gas.workspace)));
  return {
    step(state: Float64Array, time: number, dt: number): void {
      for (let round = 0; round < subiterations; round++) {
        system.rate(state, round === 0 ? time : time + dt, change);
        for (let at = 0; at < size; at++) {
          if (round === 0) target[at] = state[at] + (dt / 2) * change[at];
          change[at] = volumes[at] * (target[at] + (dt / 2) * change[at] - state[at]);
        }
        for (const factor of factors) factor.weigh();
        for (const factor of factors) factor.solve(dt);
        for (let at = 0; at < size; at++) state[at] += change[at] / volumes[at];
      }
    },
  };
}
