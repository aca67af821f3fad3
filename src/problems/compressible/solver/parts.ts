/** What a case and a method are made of. A part is a function of the gas: it prepares its work once, and returns it. */
import type { Interval } from "../../../input/options.ts";
import type { Term } from "../../../numerics/pointwise/terms.ts";
import type { AxisOperator } from "../../../schemes/axis-operator.ts";
import type { FilterChoice } from "../../../schemes/filter.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import type { Integrator } from "../../../time/integrator.ts";
import type { Stepper, System } from "../../../time/stepper.ts";
import type { Face, Site } from "./faces.ts";
import type { Gas } from "./gas.ts";

export type Task = () => void;
export type Part<T = Task> = (gas: Gas) => T;

/** The gas at one point. Velocities and scalars that are left out are 0. */
export interface Primitive {
  density: number;
  velocity: number[];
  pressure: number;
  scalars?: number[];
}

export interface EquationOfState {
  /** For a mixture these three are reference values. Methods that need an ideal gas check `ideal`. */
  gamma: number;
  gasConstant: number;
  /** c_v */
  heatCapacity: number;
  ideal: boolean;
  /** The pressure must stay above this. */
  leastPressure: number;
  /** Per unit mass, all but the kinetic. */
  energy(state: Primitive): number;
  /** It must not read the pressure of `state`. */
  pressure(state: Primitive, energy: number): number;
  temperature(state: Primitive): number;
  soundSpeed(state: Primitive): number;
  /** The task writes `gas.pressure`, `temperature` and `soundSpeed` from `density`, `energy` and `scalars`. */
  bind: Part;
}

export interface Coefficients {
  /** Dynamic viscosities μ and β: τ = 2μS + (β - 2μ/3)(div u) I. */
  shear?: Term;
  bulk?: Term;
  conductivity?: Term;
  /** χ in a mass flux -χ grad ρ, which has no partner in the other equations. */
  mass?: Term;
  /** D in the flux -ρ D grad Y, for each scalar. */
  species?: readonly Term[];
  /** A kinematic diffusivity that some part applies by itself. It only limits the time step. */
  stiffness?: Term;
}

/** Physical, subgrid or artificial. The terms may use fields that it keeps current: see `Gas.derive` and `Gas.onStage`. */
export type Diffusivity = Part<Coefficients>;

/** For one axis, subtracts ∂(area · flux)/∂ξ from each of `rate`. The solver divides by the Jacobian afterwards. */
export type Flux = Part<(axis: number, rate: readonly Float64Array[]) => void>;

export interface BoundaryCondition {
  /** No gas crosses it. */
  wall?: true;
  /** Turns `state`, which comes as the mirror image inside, into the ghost cell at `site`. */
  ghost(state: Primitive, site: Site): void;
  /** Changes `state`, the boundary node's own, before every stage and after every step. */
  node?(state: Primitive, site: Site): void;
  /** The task alters `gas.rate` at the face's nodes once all else is in it. It may read `gas.convection` and `gas.diffusion`. */
  rewrite?(gas: Gas, face: Face): Task;
  /** The task alters `gas.conserved` at the face's nodes before every stage and after every step, on any mesh. */
  constrain?(gas: Gas, face: Face): Task;
}

/** The low and the high face of an axis. */
export type Sides = "periodic" | readonly [BoundaryCondition, BoundaryCondition];

export interface Scalar {
  /** Its name in frames and data. */
  name: string;
  /** The state holds ρY and the flow carries it. If true, the state holds the value itself, which only sources change. */
  bare?: boolean;
}

/** The state is ρ, the momentum, the total energy and then the scalars. */
export interface GasCase {
  /** Cells for a cell-centred method. x is first. */
  nodes: readonly number[];
  domain: readonly Interval[];
  /** Bends the box `domain` into a curvilinear mesh. It must hold a little beyond the box too. */
  map?(point: readonly number[]): number[];
  boundaries: readonly Sides[];
  equationOfState: EquationOfState;
  scalars?: readonly Scalar[];
  initial(position: readonly number[], node: number): Primitive;
  /** Physical and subgrid coefficients. */
  transport?: readonly Diffusivity[];
  /** Further fluxes, such as an elastic stress, by variable and then by Cartesian direction. */
  fluxes?: Part<Term[][]>;
  /** Each task adds to `gas.rate`. */
  sources?: readonly Part[];
  /** Each task alters `gas.conserved` after every stage, as a return to the yield surface does. */
  corrections?: readonly Part[];
  endTime: number;
}

export interface StepRule {
  /** dt ≤ cfl/max(Σ|u·∇ξ| + c √g), with g = Σ|∇ξ|². By default 0.4 in one dimension, else 0.8. */
  cfl?: number;
  /** dt ≤ diffusion/max(ν g). By default 0.2 in one dimension, else 0.3. */
  diffusion?: number;
  /** False starts at the full step, where otherwise it grows by a fifth a step from a hundredth of the convective one. */
  ramp?: boolean;
  /** In place of all that. */
  fixed?: number;
}

export interface Method {
  /** Nodes by default. */
  centring?: "node" | "cell";
  /** For the central flux, gradients, viscous terms and metrics. */
  scheme: Scheme;
  /** In place of the scheme's own operator along an axis, as at a plane of symmetry. The gas may have no fields yet. */
  derivative?(gas: Gas, axis: number, order: 1 | 2): AxisOperator;
  integrator: Integrator;
  /** Central differences of the nodal flux by default. See `lineFlux` for fluxes at faces. */
  flux?: Flux;
  /** Artificial coefficients. */
  diffusivity?: Diffusivity;
  /** Conservative by default. "in-flux" leaves them to the flux, which finds them in `gas.coefficients`. */
  viscous?: "conservative" | "expanded" | "in-flux";
  /** Each task adds to `gas.rate`. */
  sources?: readonly Part[];
  /** Of the conserved variables. */
  filter?: FilterChoice | Part<(field: Float64Array) => void>;
  /** After each step by default. */
  filterEvery?: "step" | "stage";
  /** Whether boundary conditions overwrite the end nodes. By default they do unless the mesh is cell-centred. */
  overwritesEnds?: boolean;
  /**
   * Whether a node on a slip wall keeps the state that the equations give it. By default it copies its neighbour, which
   * is calmer under a central compact scheme. Under an upwind one the copy would swallow a supersonic stream.
   */
  evolvesWalls?: boolean;
  step?: StepRule;
  /** In place of the integrator. Each `system.rate` leaves the gas's fields at the state that it was given. */
  stepper?(gas: Gas, system: System): Stepper;
  /** What to try if it fails, as a sentence of plain text. */
  remedy?: string;
}
