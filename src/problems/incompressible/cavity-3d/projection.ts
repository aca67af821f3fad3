/** Velocity and pressure on the same nodes of a cube with walls, stepped by an approximate projection. */
import { neumannSolver } from "../../../numerics/neumann-solve.ts";
import { componentsOf, type Workspace } from "../../../numerics/workspace.ts";
import { combine } from "../../../time/combine.ts";
import { createStepper, type Stepper, stepperFields } from "../../../time/stepper.ts";
import { type Box, faceNodes } from "../../box.ts";
import type { FlowMethod } from "../vorticity/model.ts";
import { TRANSPORT_FIELDS, transportOf } from "../vorticity/transport.ts";

type Method = Pick<FlowMethod, "scheme" | "integrator">;

export function cubeFields({ integrator }: Method): number {
  return 4 + 3 * (2 + stepperFields(integrator)) + TRANSPORT_FIELDS;
}

/** The walls keep whatever velocity is written on them, which must be along them. */
export class CubeFlow {
  /** u, v, w and then the pressure. */
  readonly state: Float64Array;
  readonly velocity: Float64Array[];
  readonly pressure: Float64Array;
  readonly stepper: Stepper;

  private readonly nodes: number;
  private readonly spacing: number;
  private readonly moving: Float64Array;
  /** The pressure's, and zero on the walls. */
  private readonly gradient: Float64Array;
  private readonly solve: (field: Float64Array) => void;

  constructor(box: Box, viscosity: number, { scheme, integrator }: Method, workspace: Workspace) {
    const { size } = workspace;
    this.nodes = box.shape[0];
    this.spacing = box.lines[0].spacing;
    this.state = workspace.field(4);
    this.moving = this.state.subarray(0, 3 * size);
    this.velocity = componentsOf(this.moving, workspace);
    this.pressure = this.state.subarray(3 * size);
    this.gradient = workspace.field(3);
    this.solve = neumannSolver(
      workspace,
      box.lines.map(({ spacing }) => spacing),
    );
    const walls = Int32Array.from(
      [0, 1, 2].flatMap((axis) => [...faceNodes(box, axis, "first"), ...faceNodes(box, axis, "last")]),
    );
    const stage = workspace.field(3);
    const carriers = componentsOf(stage, workspace);
    const transport = transportOf(scheme, box, workspace, carriers);
    const difference = Float64Array.of(1, -1);
    const rate = (velocity: Float64Array, _: number, out: Float64Array): void => {
      stage.set(velocity);
      componentsOf(out, workspace).forEach((part, axis) => {
        transport(carriers[axis], viscosity, part);
        for (let index = 0; index < walls.length; index++) part[walls[index]] = 0;
      });
      combine(out, difference, [out, this.gradient]);
    };
    this.stepper = createStepper(integrator, { size: 3 * size, rate }, { workspace });
  }

  /** Marches with the old pressure's gradient frozen, takes that out again, and projects with a new pressure. */
  step(dt: number): void {
    const { moving, gradient, pressure } = this;
    this.stepper.step(moving, 0, dt);
    combine(moving, Float64Array.of(1, dt), [moving, gradient]);
    this.divergence(pressure, 1 / dt);
    this.solve(pressure);
    this.findGradient();
    combine(moving, Float64Array.of(1, -dt), [moving, gradient]);
  }

  /** To be called too when the state has been put back. */
  findGradient(): void {
    const { nodes, pressure, gradient } = this;
    const [layer, size, scale] = [nodes * nodes, pressure.length, 0.5 / this.spacing];
    for (let level = layer; level < size - layer; level += layer) {
      for (let row = level + nodes; row < level + layer - nodes; row += nodes) {
        for (let node = row + 1; node < row + nodes - 1; node++) {
          gradient[node] = scale * (pressure[node + 1] - pressure[node - 1]);
          gradient[size + node] = scale * (pressure[node + nodes] - pressure[node - nodes]);
          gradient[2 * size + node] = scale * (pressure[node + layer] - pressure[node - layer]);
        }
      }
    }
  }

  /** Central, and one-sided across a wall, so that its trapezoidal sum vanishes as the Neumann problem needs. */
  private divergence(out: Float64Array, factor: number): void {
    const scale = factor / this.spacing;
    out.fill(0);
    this.velocity.forEach((speed, axis) => {
      const stride = this.nodes ** axis;
      for (let first = 0; first < out.length; first += stride * this.nodes) {
        const last = first + stride * (this.nodes - 1);
        for (let node = first; node < first + stride; node++)
          out[node] += scale * (speed[node + stride] - speed[node]);
        for (let node = first + stride; node < last; node++)
          out[node] += 0.5 * scale * (speed[node + stride] - speed[node - stride]);
        for (let node = last; node < last + stride; node++)
          out[node] += scale * (speed[node] - speed[node - stride]);
      }
    });
  }
}
