/** The streamfunction-vorticity solver. It solves for ψ, the walls and the velocity at every stage. */
import { PLANE_SOLVER_FIELDS } from "../../../numerics/plane-solve.ts";
import { componentsOf, type Workspace } from "../../../numerics/workspace.ts";
import type { AxisOperator } from "../../../schemes/axis-operator.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { createStepper, type Stepper, stepperFields } from "../../../time/stepper.ts";
import { axisOperators } from "../../grids/operators.ts";
import type { FlowMethod, FlowModel, Scalar } from "./model.ts";
import { filterOf, type Poisson, poissonOf } from "./poisson.ts";
import { type Transport, TRANSPORT_FIELDS, transportOf } from "./transport.ts";
import { velocityOf } from "./velocity.ts";
import { fillWall, setOutflowRate, setWallScalar, setWallVorticity, type Wall, wallsOf } from "./walls.ts";

/** The wall formulas and the widest closures need this many nodes along each axis. */
export const FEWEST_FLOW_NODES: number = 9;

function stateFields({ scalars = [], sides }: FlowModel): number {
  return 1 + scalars.length + Number(sides.kind === "open");
}

/** How many fields a `VorticityFlow` takes from its workspace. */
export function flowFields(model: FlowModel, { integrator, filter }: FlowMethod): number {
  const states = stateFields(model) * (2 + stepperFields(integrator));
  return states + 3 + TRANSPORT_FIELDS + PLANE_SOLVER_FIELDS + (filter ? PLANE_SOLVER_FIELDS + 1 : 0);
}

/** Write the initial fields, call `settle`, and then `step`. After either, all fields agree with the state. */
export class VorticityFlow {
  readonly model: FlowModel;
  readonly method: FlowMethod;
  /** The vorticity, the scalars, and with open sides a field that holds ψ at the outflow. */
  readonly state: Float64Array;
  readonly vorticity: Float64Array;
  readonly scalars: Float64Array[];
  readonly psi: Float64Array;
  readonly u: Float64Array;
  readonly v: Float64Array;
  readonly stepper: Stepper;
  /** How many steps have been taken, by which the filter keeps time. */
  steps: number = 0;

  private readonly workspace: Workspace;
  private readonly carried: readonly Scalar[];
  private readonly walls: Wall[];
  /** Where the state's fields meet the walls, and room for their values there. */
  private readonly wallNodes: Int32Array;
  private readonly wallValues: Float64Array;
  private readonly poisson: Poisson;
  private readonly velocity: () => void;
  private readonly buoyancySlope: AxisOperator | null;
  private readonly transport: Transport;
  private readonly filter: ((field: Float64Array) => void) | null;
  private readonly stage: Float64Array;
  private readonly views: WeakMap<Float64Array, Float64Array[]> = new WeakMap();
  /** Whether ψ and the velocity are those of the state, so that a step's first stage can use them. */
  private settled: boolean = false;

  constructor(model: FlowModel, method: FlowMethod, workspace: Workspace) {
    const { box, sides, scalars = [] } = model;
    const { scheme, integrator, poissonOrder = 2, filter } = method;
    this.model = model;
    this.method = method;
    this.workspace = workspace;
    this.carried = scalars;
    this.state = workspace.field(stateFields(model));
    this.stage = workspace.field(stateFields(model));
    const parts = this.partsOf(this.state);
    this.vorticity = parts[0];
    this.scalars = parts.slice(1, 1 + scalars.length);
    this.psi = workspace.field();
    this.u = workspace.field();
    this.v = workspace.field();
    this.walls = sides.kind === "periodic" ? [] : wallsOf(box);
    const border = this.walls.flatMap(({ nodes }) => [...nodes]);
    this.wallNodes = Int32Array.from(
      parts.flatMap((_, part) => border.map((node) => node + part * workspace.size)),
    );
    this.wallValues = new Float64Array(this.wallNodes.length);
    this.poisson = poissonOf(box, workspace, poissonOrder);
    this.velocity = velocityOf(model, method.velocityScheme, workspace, this);
    this.buoyancySlope = scalars.some(({ buoyancy }) => buoyancy)
      ? axisOperators(
          method.buoyancyScheme ?? method.velocityScheme ?? resolveScheme("cd2"),
          box,
          workspace,
          1,
        )[0]
      : null;
    this.transport = transportOf(scheme, box, workspace, [this.u, this.v]);
    this.filter = filter ? filterOf(box, workspace, filter.strength) : null;
    const rate = (state: Float64Array, _: number, out: Float64Array): void => this.rate(state, out);
    this.stepper = createStepper(integrator, { size: this.state.length, rate }, { workspace });
  }

  /** Brings ψ, the walls and the velocity into line with the state, after it has been written. */
  settle(): void {
    this.complete(this.state);
    this.settled = true;
  }

  step(dt: number): void {
    if (!this.settled) this.settle();
    this.stepper.step(this.state, 0, dt);
    this.steps++;
    this.settle();
    if (!this.filter || this.steps % (this.method.filter?.every ?? 1) !== 0) return;
    this.filter(this.vorticity);
    this.settle();
  }

  /** Goes on from a state and its ψ that have been put back as they were. Unlike `settle`, it changes neither. */
  resume(): void {
    this.velocity();
    this.settled = true;
  }

  private partsOf(state: Float64Array): Float64Array[] {
    const parts = this.views.get(state) ?? componentsOf(state, this.workspace);
    this.views.set(state, parts);
    return parts;
  }

  /** The nine-point equation reads the vorticity on the walls, which is then that of the step's start. */
  private complete(state: Float64Array): void {
    const { psi, walls, carried } = this;
    const { sides } = this.model;
    const parts = this.partsOf(state);
    this.poisson(parts[0], psi, parts.at(1 + carried.length));
    if (sides.kind === "walls") {
      setWallVorticity(parts[0], psi, walls, this.method.wallOrder ?? 1, sides.lid);
      for (let index = 0; index < carried.length; index++)
        setWallScalar(parts[1 + index], walls, carried[index]);
    }
    this.velocity();
  }

  private rate(given: Float64Array, out: Float64Array): void {
    const { carried, walls, stage, wallNodes, wallValues } = this;
    const { sides, viscosity, source } = this.model;
    const ready = this.settled && given === this.state;
    this.settled = false;
    // A state from outside the workspace is copied in, for the SIMD path.
    const state = given.buffer === stage.buffer ? given : (stage.set(given), stage);
    // A rate must leave its state alone, so the walls that it sets are put back.
    for (let index = 0; index < wallNodes.length; index++) wallValues[index] = state[wallNodes[index]];
    if (!ready) this.complete(state);
    const parts = this.partsOf(state);
    const rates = this.partsOf(out);
    this.transport(parts[0], viscosity, rates[0]);
    for (let node = 0; source && node < source.length; node++) rates[0][node] += source[node];
    for (let index = 0; index < carried.length; index++) {
      const { diffusivity, buoyancy } = carried[index];
      this.transport(parts[1 + index], diffusivity, rates[1 + index]);
      if (buoyancy) this.buoyancySlope?.accumulate(parts[1 + index], rates[0], buoyancy);
    }
    for (let index = 0; index < rates.length; index++) {
      for (const wall of walls) fillWall(rates[index], wall, 0);
      if (sides.kind !== "open") continue;
      setOutflowRate(rates[index], index > carried.length ? this.psi : parts[index], walls[3], sides.stream);
    }
    for (let index = 0; index < wallNodes.length; index++) state[wallNodes[index]] = wallValues[index];
  }
}
