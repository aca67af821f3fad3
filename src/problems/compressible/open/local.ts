/**
 * The gas at one boundary node, and its waves across a face of outward normal n (Nicoud, (52)-(66)). A rate or a change
 * is laid out as the conserved variables are: density, velocity, pressure, scalars.
 */
import type { EquationOfState, Primitive } from "../solver/parts.ts";

export type Vector = ArrayLike<number>;

/** The relative step of the differences that linearise a gas which is not ideal. */
const NUDGE = 1e-5;

export class Local {
  readonly state: Required<Primitive>;
  readonly equationOfState: EquationOfState;
  readonly dimensions: number;
  readonly variables: number;
  /** Where the pressure stands in a rate. */
  readonly pressureAt: number;
  sound: number = 0.5;
  /** ρc */
  impedance: number = 0.5;
  temperature: number = 0.5;
  /** The derivatives of T and of ρe by each primitive variable. */
  readonly warming: Float64Array;
  private readonly energising: Float64Array;
  private readonly bare: readonly boolean[];

  constructor(equationOfState: EquationOfState, dimensions: number, bare: readonly boolean[] = []) {
    const velocity = Array.from({ length: dimensions }, () => 0.5);
    this.state = { density: 0.5, velocity, pressure: 0.5, scalars: bare.map(() => 0.5) };
    this.equationOfState = equationOfState;
    this.dimensions = dimensions;
    this.pressureAt = dimensions + 1;
    this.variables = dimensions + 2 + bare.length;
    this.bare = bare;
    this.warming = this.vector();
    this.energising = this.vector();
  }

  vector(): Float64Array {
    return new Float64Array(this.variables);
  }

  /** Call it once `state` is written. */
  linearise(): void {
    const { state, equationOfState, pressureAt } = this;
    this.sound = equationOfState.soundSpeed(state);
    this.impedance = state.density * this.sound;
    this.temperature = equationOfState.temperature(state);
    if (equationOfState.ideal) {
      this.energising[pressureAt] = 1 / (equationOfState.gamma - 1);
      this.warming[0] = -this.temperature / state.density;
      this.warming[pressureAt] = this.temperature / state.pressure;
      return;
    }
    this.differentiate(0, NUDGE * state.density);
    this.differentiate(pressureAt, NUDGE * this.impedance * this.sound);
    for (let k = pressureAt + 1; k < this.variables; k++) this.differentiate(k, NUDGE);
  }

  /** Adds a change to `state`. */
  shift(change: Vector): void {
    const { state, pressureAt } = this;
    state.density += change[0];
    for (let j = 0; j < this.dimensions; j++) state.velocity[j] += change[1 + j];
    state.pressure += change[pressureAt];
    for (let k = 0; k < state.scalars.length; k++) state.scalars[k] += change[pressureAt + 1 + k];
  }

  /** Turns a rate of the conserved variables into one of the primitive variables, in place. */
  toPrimitive(rate: Float64Array): void {
    const { pressureAt, energising } = this;
    const { density, velocity, scalars } = this.state;
    let energy = rate[pressureAt] - energising[0] * rate[0];
    for (let j = 0; j < velocity.length; j++) {
      energy -= velocity[j] * (rate[1 + j] - 0.5 * velocity[j] * rate[0]);
      rate[1 + j] = (rate[1 + j] - velocity[j] * rate[0]) / density;
    }
    for (let k = 0, at = pressureAt + 1; k < scalars.length; k++, at++) {
      if (!this.bare[k]) rate[at] = (rate[at] - scalars[k] * rate[0]) / density;
      energy -= energising[at] * rate[at];
    }
    rate[pressureAt] = energy / energising[pressureAt];
  }

  /** The inverse: Lodato et al. (A.18). */
  toConserved(rate: Float64Array): void {
    const { pressureAt, energising } = this;
    const { density, velocity, scalars } = this.state;
    let energy = energising[pressureAt] * rate[pressureAt] + energising[0] * rate[0];
    for (let j = 0; j < velocity.length; j++) {
      energy += velocity[j] * (density * rate[1 + j] + 0.5 * velocity[j] * rate[0]);
      rate[1 + j] = density * rate[1 + j] + velocity[j] * rate[0];
    }
    for (let k = 0, at = pressureAt + 1; k < scalars.length; k++, at++) {
      energy += energising[at] * rate[at];
      if (!this.bare[k]) rate[at] = density * rate[at] + scalars[k] * rate[0];
    }
    rate[pressureAt] = energy;
  }

  /** u·n */
  speedAlong(normal: Vector): number {
    let speed = 0;
    for (let j = 0; j < this.dimensions; j++) speed += this.state.velocity[j] * normal[j];
    return speed;
  }

  /** The normal part of a rate's velocity. */
  along(rate: Vector, normal: Vector): number {
    let sum = 0;
    for (let j = 0; j < this.dimensions; j++) sum += rate[1 + j] * normal[j];
    return sum;
  }

  addAlong(rate: Float64Array, normal: Vector, amount: number): void {
    for (let j = 0; j < this.dimensions; j++) rate[1 + j] += amount * normal[j];
  }

  /** dW₄, of the sound that travels at u·n + c. */
  outgoing(rate: Vector, normal: Vector): number {
    return rate[this.pressureAt] / this.impedance + this.along(rate, normal);
  }

  /** dW₅, of the sound that travels at u·n - c. */
  incoming(rate: Vector, normal: Vector): number {
    return rate[this.pressureAt] / this.impedance - this.along(rate, normal);
  }

  /** Adds the two sound waves, of strengths dW₄ and dW₅. */
  addSound(rate: Float64Array, normal: Vector, outgoing: number, incoming: number): void {
    const pressure = 0.5 * this.impedance * (outgoing + incoming);
    rate[0] += pressure / (this.sound * this.sound);
    rate[this.pressureAt] += pressure;
    this.addAlong(rate, normal, 0.5 * (outgoing - incoming));
  }

  private differentiate(variable: number, step: number): void {
    const { state, equationOfState, energising, warming } = this;
    const { density, pressure, scalars } = state;
    const k = variable - this.pressureAt - 1;
    const scalar = k >= 0 ? scalars[k] : 0;
    energising[variable] = warming[variable] = 0;
    for (let sign = -1; sign <= 1; sign += 2) {
      if (k >= 0) scalars[k] = scalar + sign * step;
      else if (variable === 0) state.density = density + sign * step;
      else state.pressure = pressure + sign * step;
      energising[variable] += (sign * state.density * equationOfState.energy(state)) / (2 * step);
      warming[variable] += (sign * equationOfState.temperature(state)) / (2 * step);
    }
    state.density = density;
    state.pressure = pressure;
    if (k >= 0) scalars[k] = scalar;
  }
}
