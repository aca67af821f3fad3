/** The fields of a run, and the means by which parts derive more from them. Every array stays the same throughout. */
import { pointwise, valuesOf } from "../../../numerics/pointwise/loop.ts";
import { add, div, dot, mul, sub, type Term } from "../../../numerics/pointwise/terms.ts";
import type { Kept } from "../../../numerics/saved.ts";
import { componentsOf, createWorkspace, type Workspace } from "../../../numerics/workspace.ts";
import { axisOperator, type AxisOperator } from "../../../schemes/axis-operator.ts";
import type { Boundary } from "../../../schemes/line/layout.ts";
import { stepperFields } from "../../../time/stepper.ts";
import { meshOf, nodesOf, weightsOf, type Mesh } from "./mesh.ts";
import type { Coefficients, EquationOfState, GasCase, Method, Primitive, Task } from "./parts.ts";
import { inTurn } from "./tasks.ts";

/** Fields for the parts, for each dimension. Any more are plain arrays, which are slower. */
const PART_FIELDS = 28;

export class Gas {
  readonly case: GasCase;
  readonly method: Method;
  readonly equationOfState: EquationOfState;
  readonly workspace: Workspace;
  readonly mesh: Mesh;
  readonly dimensions: number;
  readonly size: number;
  readonly boundaries: Boundary[];
  /** The state of the present stage and its rate, end to end. */
  readonly state: Float64Array;
  readonly rates: Float64Array;
  /** The same by variable: ρ, the momentum, the total energy at `dimensions + 1`, and the scalars. */
  readonly conserved: Float64Array[];
  readonly rate: Float64Array[];
  readonly density: Float64Array;
  readonly velocity: Float64Array[];
  /** Per unit mass, all but the kinetic. */
  readonly energy: Float64Array;
  readonly scalars: Float64Array[];
  readonly pressure: Float64Array;
  readonly temperature: Float64Array;
  readonly soundSpeed: Float64Array;
  /** ∂/∂ξ along each axis, by the method's scheme. */
  readonly along: AxisOperator[];
  /** What frames and results can show, by name. A part adds its `sensor` here. */
  readonly shown: Record<string, Term> = {};
  /** What a part carries from step to step, for checkpoints. */
  readonly kept: Record<string, Kept> = {};
  /** Physical, subgrid and artificial together. They are there before the flux and the sources are prepared. */
  coefficients: Required<Coefficients> = {
    shear: 0,
    bulk: 0,
    conductivity: 0,
    mass: 0,
    species: [],
    stiffness: 0,
  };
  /** The share of the rate from the inviscid flux along each axis, if a boundary condition has `rewrite`. */
  convection: Float64Array[][] = [];
  /** The same of the other fluxes, but only at the nodes of such faces. An axis with no such flux has no fields. */
  diffusion: Float64Array[][] = [];
  /** Of the present stage. */
  time: number = 0;
  dt: number = 0;

  private readonly tasks: { task: Task; everyStage: boolean }[] = [];
  private readonly slopes: Map<Float64Array, Float64Array[]> = new Map();
  private readonly gradients: Map<Float64Array, Term[]> = new Map();
  private readonly scratches: Float64Array[] = [];
  private curvatures: AxisOperator[] | undefined;
  private primitives: Task | undefined;
  private weights: Float64Array | undefined;
  private spareFields: number;

  constructor(gasCase: GasCase, method: Method, simd: boolean = true) {
    const { nodes: shape, scalars = [] } = gasCase;
    const dimensions = shape.length;
    const variables = dimensions + 2 + scalars.length;
    this.spareFields = PART_FIELDS * (dimensions + 1) + 8 * scalars.length;
    const metrics = gasCase.map ? 2 * dimensions ** 2 + dimensions + 1 : 0;
    const fields = (4 + stepperFields(method.integrator)) * variables + metrics + this.spareFields;
    this.workspace = createWorkspace({ shape, fields, simd, lone: true });
    this.case = gasCase;
    this.method = method;
    this.equationOfState = gasCase.equationOfState;
    this.dimensions = dimensions;
    this.size = this.workspace.size;
    this.mesh = meshOf(nodesOf(gasCase, method.centring === "cell"), method.scheme, this.workspace);
    this.boundaries = this.mesh.periodic.map((periodic) => (periodic ? "periodic" : "bounded"));
    this.along = this.operators(1);
    this.state = this.workspace.field(variables);
    this.rates = this.workspace.field(variables);
    this.conserved = componentsOf(this.state, this.workspace);
    this.rate = componentsOf(this.rates, this.workspace);
    this.density = this.conserved[0];
    this.velocity = this.fields(dimensions);
    this.scalars = scalars.map(({ bare }, k) => (bare ? this.conserved[dimensions + 2 + k] : this.field()));
    [this.energy, this.pressure, this.temperature, this.soundSpeed] = this.fields(4);
  }

  /** ∂²/∂ξ² along each axis. */
  get twiceAlong(): AxisOperator[] {
    return (this.curvatures ??= this.operators(2));
  }

  field(): Float64Array {
    return this.spareFields-- > 0 ? this.workspace.field() : new Float64Array(this.size);
  }

  fields(count: number): Float64Array[] {
    return Array.from({ length: count }, () => this.field());
  }

  /** Fields that all parts share, so their values last only within one task. */
  scratch(count: number): Float64Array[] {
    while (this.scratches.length < count) this.scratches.push(this.field());
    return this.scratches.slice(0, count);
  }

  /** Tasks run in the order given, once the primitive fields are current. */
  onStage(task: Task): void {
    this.tasks.push({ task, everyStage: true });
  }

  /** The same, but only at the start of a step: what it writes is frozen over the stages. */
  onStep(task: Task): void {
    this.tasks.push({ task, everyStage: false });
  }

  runTasks(startOfStep: boolean): void {
    for (const { task, everyStage } of this.tasks) if (everyStage || startOfStep) task();
  }

  /** A field that holds a term's values at every stage. */
  derive(term: Term): Float64Array {
    if (term instanceof Float64Array) return term;
    const field = this.field();
    if (typeof term === "number") return field.fill(term);
    this.onStage(pointwise([field, term]));
    return field;
  }

  /** A field that holds the values of a term that never changes, such as one of metrics. A number stays one. */
  fixed(term: Term): Term {
    if (typeof term === "number" || term instanceof Float64Array) return term;
    const field = this.field();
    field.set(valuesOf(term, this.size));
    return field;
  }

  /** ∂f/∂ξ along each axis, current at every stage. It is found once, however many parts ask. */
  slopesOf(field: Float64Array): Float64Array[] {
    const known = this.slopes.get(field);
    if (known) return known;
    const slopes = this.fields(this.dimensions);
    this.slopes.set(field, slopes);
    this.along.forEach((operator, axis) => this.onStage(() => operator.apply(field, slopes[axis])));
    return slopes;
  }

  /** ∂f/∂x_j. For a loop of your own, `derive` each. */
  gradientOf(field: Float64Array): Term[] {
    const slopes = this.slopesOf(field);
    const gradient =
      this.gradients.get(field) ??
      slopes.map((_, j) =>
        dot(
          slopes,
          this.mesh.normals.map((row) => row[j]),
        ),
      );
    this.gradients.set(field, gradient);
    return gradient;
  }

  /** Writes the velocity, the energy, the scalars and what the equation of state gives, from the conserved variables. */
  findPrimitives(): void {
    (this.primitives ??= inTurn([this.perUnitMass(), this.equationOfState.bind(this)]))();
  }

  private perUnitMass(): Task {
    const { conserved, dimensions } = this;
    const volume = div(1, this.density);
    const velocity = this.velocity.map((_, j) => mul(conserved[1 + j], volume));
    return pointwise(
      ...velocity.map((value, j) => [this.velocity[j], value] as const),
      [this.energy, sub(mul(conserved[dimensions + 1], volume), mul(0.5, dot(velocity, velocity)))],
      ...this.scalars.map((scalar, k) => {
        const held = conserved[dimensions + 2 + k];
        return [scalar, scalar === held ? held : mul(held, volume)] as const;
      }),
    );
  }

  /** A point's state with room for every velocity and scalar. */
  point(): Required<Primitive> {
    return {
      density: 0.5,
      velocity: this.velocity.map(() => 0.5),
      pressure: 0.5,
      scalars: this.scalars.map(() => 0.5),
    };
  }

  /** Reads one node of the conserved variables into a `point`. */
  read(node: number, into: Primitive, conserved: readonly Float64Array[] = this.conserved): void {
    const { dimensions } = this;
    const { velocity, scalars } = into;
    const density = (into.density = conserved[0][node]);
    let energy = conserved[dimensions + 1][node] / density;
    for (let j = 0; j < dimensions; j++) {
      velocity[j] = conserved[1 + j][node] / density;
      energy -= 0.5 * velocity[j] * velocity[j];
    }
    for (let k = 0; scalars && k < this.scalars.length; k++) {
      scalars[k] = conserved[dimensions + 2 + k][node] / (this.case.scalars?.[k].bare ? 1 : density);
    }
    into.pressure = this.equationOfState.pressure(into, energy);
  }

  write(node: number, state: Primitive, conserved: readonly Float64Array[] = this.conserved): void {
    const { dimensions } = this;
    const { density, velocity, scalars } = state;
    let energy = this.equationOfState.energy(state);
    conserved[0][node] = density;
    for (let j = 0; j < dimensions; j++) {
      const speed = velocity[j] ?? 0;
      conserved[1 + j][node] = density * speed;
      energy += 0.5 * speed * speed;
    }
    conserved[dimensions + 1][node] = density * energy;
    for (let k = 0; k < this.scalars.length; k++) {
      conserved[dimensions + 2 + k][node] = (scalars?.[k] ?? 0) * (this.case.scalars?.[k].bare ? 1 : density);
    }
  }

  /** The integral of a term over the mesh. It allocates: it is for results. */
  integral(term: Term): number {
    const weights = (this.weights ??= weightsOf(this.mesh));
    const values = term instanceof Float64Array ? term : valuesOf(term, this.size);
    let sum = 0;
    for (let node = 0; node < values.length; node++) sum += weights[node] * values[node];
    return sum;
  }

  /** The task that adds these terms to the rates of the variables, in order. */
  adding(terms: readonly Term[]): Task {
    return pointwise(...terms.map((term, k) => [this.rate[k], add(this.rate[k], term)] as const));
  }

  private operators(derivative: 1 | 2): AxisOperator[] {
    const { workspace, method } = this;
    return this.boundaries.map(
      (boundary, axis) =>
        method.derivative?.(this, axis, derivative) ??
        axisOperator(method.scheme, { workspace, axis, boundary, spacing: 1, derivative, allowShort: true }),
    );
  }
}
