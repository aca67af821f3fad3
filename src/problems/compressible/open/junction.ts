/**
 * Replaces the incoming waves at a node on one, two or three faces. The sound that enters through one face is a
 * transverse term for the others, so the strengths solve a small system: for faces at right angles, Lodato et al.'s (42),
 * (55), (60) and (74).
 */
import { inletRate, outletChange, outletResponse, outletValue } from "./controls.ts";
import type { Law } from "./law.ts";
import type { Local, Vector } from "./local.ts";

/** One face at one node. */
export interface Side {
  law: Law;
  normal: Vector;
  /** The primitive rate from the inviscid flux across the face. Its incoming waves are removed in place. */
  share: Float64Array;
  /** Of the controlled values: the target less the present value, or if they are imposed, the target's rate. */
  demand: Float64Array;
  /** The divergence of the velocity within the face, for Hirsch and Giles. */
  divergence: number;
  /** Lodato et al.'s transverse term of a known steady flow. */
  steadyTransverse: number;
}

const MOST_FACES = 3;
const WIDTH = MOST_FACES + 1;

export class Junction {
  private readonly local: Local;
  private readonly system: Float64Array = new Float64Array(MOST_FACES * WIDTH);
  private readonly unknown: Side[] = [];
  private readonly work: Float64Array;
  private readonly change: Float64Array;

  constructor(local: Local) {
    this.local = local;
    this.work = local.vector();
    this.change = local.vector();
  }

  /** `rate` is the whole inviscid rate, and is rewritten. `rest`, of viscosity and sources, is to be added to it. */
  solve(sides: readonly Side[], rate: Float64Array, rest: Float64Array): void {
    const { local, unknown } = this;
    let inlet: Side | undefined;
    for (const side of sides) if (side.law.role === "inlet") inlet ??= side;
    let count = 0;
    for (const side of sides) {
      const { role, kind } = side.law;
      if (role === "outlet" && local.speedAlong(side.normal) >= local.sound) continue;
      // That outlet keeps the prediction, and corrects the state afterwards.
      if (kind === "riemann" && sides.length === 1) continue;
      this.strip(side, rate);
      // Beside an inlet no sound enters through an outlet: (45) and (64).
      if (role === "wall" || !inlet) unknown[count++] = side;
    }
    for (let row = 0; row < count; row++) this.writeRow(row, count, sides.length > 1, rate, rest);
    this.eliminate(count);
    for (let row = 0; row < count; row++)
      local.addSound(rate, unknown[row].normal, 0, this.system[row * WIDTH + MOST_FACES]);
    if (inlet) this.admit(inlet, rate, rest);
  }

  /** Takes out of the face's share, and so out of the rate, every wave that comes from outside. */
  private strip({ law, normal, share }: Side, rate: Float64Array): void {
    const { local } = this;
    const speed = local.speedAlong(normal);
    for (let k = 0; k < rate.length; k++) rate[k] -= share[k];
    if (law.role === "outlet" && speed >= 0) {
      local.addSound(share, normal, 0, -local.incoming(share, normal));
    } else {
      const outgoing = speed > -local.sound ? local.outgoing(share, normal) : 0;
      share.fill(0);
      local.addSound(share, normal, outgoing, 0);
    }
    for (let k = 0; k < rate.length; k++) rate[k] += share[k];
  }

  private writeRow(row: number, count: number, onEdge: boolean, rate: Vector, rest: Vector): void {
    const { local, unknown, system, work } = this;
    const side = unknown[row];
    const { law, normal } = side;
    const [at, right] = [row * WIDTH, row * WIDTH + MOST_FACES];
    const isWall = law.role === "wall";
    const isFixed = isWall || law.hold === "imposed";
    const cancelled = isFixed ? 0 : 1 - this.betaOf(side, onEdge);
    for (let column = 0; column < count; column++) {
      local.addSound(work.fill(0), unknown[column].normal, 0, 1);
      if (isFixed) system[at + column] = outletChange(local, law.quantity, normal, work);
      else system[at + column] = column === row ? 1 : cancelled * local.incoming(work, normal);
    }
    if (!isFixed) {
      const transverse =
        local.incoming(rate, normal) + (law.wholeResidual ? local.incoming(rest, normal) : 0);
      system[right] = this.forcing(side, onEdge) - cancelled * transverse;
      return;
    }
    system[right] = -outletChange(local, law.quantity, normal, rate);
    if (isWall) return;
    system[right] +=
      outletValue(local, law.quantity, normal, side.demand) - outletChange(local, law.quantity, normal, rest);
    if (law.quantity === "pressure") this.shareImposedPressure(row);
  }

  /** Two faces that impose the pressure give one equation. The second becomes: both correct their reflection alike. */
  private shareImposedPressure(row: number): void {
    const { local, unknown, system } = this;
    for (let earlier = 0; earlier < row; earlier++) {
      const { law, share, normal } = unknown[earlier];
      if (law.hold !== "imposed" || law.quantity !== "pressure") continue;
      system.fill(0, row * WIDTH, (row + 1) * WIDTH);
      system[row * WIDTH + row] = 1;
      system[row * WIDTH + earlier] = -1;
      system[row * WIDTH + MOST_FACES] =
        local.outgoing(share, normal) - local.outgoing(unknown[row].share, unknown[row].normal);
      return;
    }
  }

  /** On an edge, Hirsch and Giles take the forms that they have where no gas flows along the face. */
  private betaOf({ law, normal }: Side, onEdge: boolean): number {
    if (law.kind === "hirsch" && !onEdge) return 0;
    if (law.kind === "giles" && onEdge) return Math.max(0, this.local.speedAlong(normal) / this.local.sound);
    return law.beta;
  }

  /** What an outlet adds to dW₅/dt: Lodato et al. (20)-(21); Nicoud's tables 1 and 2, (72) and (75). */
  private forcing({ law, normal, demand, divergence, steadyTransverse }: Side, onEdge: boolean): number {
    const { local } = this;
    const shortfall = outletValue(local, law.quantity, normal, demand);
    if (law.kind === "outflow") {
      const relaxation = (law.sigma * local.sound * law.subsonic * shortfall) / law.length;
      return (relaxation - law.beta * steadyTransverse) / local.impedance;
    }
    if (law.kind === "riemann") return 0;
    const relaxation = (law.rate * shortfall) / outletResponse(local, law.quantity, normal);
    if (law.kind === "hirsch" && !onEdge) return relaxation - local.sound * divergence;
    if (law.kind === "giles" && !onEdge)
      return relaxation + (local.sound - local.speedAlong(normal)) * divergence;
    return relaxation;
  }

  /** Gauss and Jordan. Each face's own wave leads its row, so there is no need to pivot. */
  private eliminate(count: number): void {
    const { system } = this;
    for (let pivot = 0; pivot < count; pivot++) {
      const scale = 1 / system[pivot * WIDTH + pivot];
      for (let column = 0; column < WIDTH; column++) system[pivot * WIDTH + column] *= scale;
      for (let row = 0; row < count; row++) {
        const factor = row === pivot ? 0 : system[row * WIDTH + pivot];
        for (let column = 0; column < WIDTH; column++)
          system[row * WIDTH + column] -= factor * system[pivot * WIDTH + column];
      }
    }
  }

  /** An inlet sets every wave but the outgoing sound. */
  private admit({ law, normal, demand }: Side, rate: Float64Array, rest: Vector): void {
    const { local, work, change } = this;
    const counted = law.wholeResidual ? 1 : 0;
    for (let k = 0; k < rate.length; k++) rate[k] += counted * rest[k];
    const outgoing = local.outgoing(rate, normal);
    if (law.hold === "imposed") {
      inletRate(local, law.quantity, normal, demand, outgoing, rate);
    } else {
      if (law.kind === "inflow") this.relaxInflow(law, normal, demand);
      else {
        for (let k = 0; k < rate.length; k++) change[k] = law.rate * demand[k];
        inletRate(local, law.quantity, normal, change, 0, work);
      }
      for (let k = 0; k < rate.length; k++) rate[k] = law.beta * rate[k] + work[k];
      local.addSound(rate, normal, (1 - law.beta) * outgoing, 0);
    }
    for (let k = 0; k < rate.length; k++) rate[k] -= counted * rest[k];
  }

  /** Lodato et al. (28)-(32), with their ρR/c² written as -1/(γ ∂T/∂ρ). It writes `work`. */
  private relaxInflow({ eta, length, subsonic }: Law, normal: Vector, demand: Vector): void {
    const { local, work } = this;
    const rate = (eta * local.sound) / length;
    const shortfall = local.along(demand, normal);
    for (let k = 0; k < work.length; k++) work[k] = rate * demand[k];
    work[0] /= local.equationOfState.gamma * local.warming[0];
    work[local.pressureAt] = 0;
    local.addAlong(work, normal, -rate * shortfall);
    local.addSound(work, normal, 0, -rate * subsonic * shortfall);
  }
}
