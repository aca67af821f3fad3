/**
 * The two-step scheme of Zhou et al., eq. 6. With A the whole acceleration at level n and L the wave operator,
 *   V(n+1) = 2 V(n) - V(n-1) + dt² A + (dt⁴/12) (L A + the forcing's second derivative in time).
 * A includes the layer's terms. If the correction were L L V alone, standing waves would grow in the layer at long steps.
 */
import { axisWeights, type TimeOrder } from "../../../analysis/shear-waves.ts";
import { requireRoom, type Workspace, type WorkspaceOptions } from "../../../numerics/workspace.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import { combine } from "../../../time/combine.ts";
import { type Accumulate, layerDerivatives, type LayerDerivatives, secondDerivative } from "./derivatives.ts";
import { dampingOf, LayerMemory } from "./layer.ts";
import { type Extent, extend, type Medium, paddedShape } from "./medium.ts";

export interface Stepping {
  scheme: Scheme;
  order: TimeOrder;
  dt: number;
}

/** Accelerations at some padded nodes. */
export interface Forcing {
  nodes: readonly number[];
  /** It is also asked about the levels just before and after the run. */
  at(level: number, index: number): number;
}

const WORKSPACE_FIELDS = 5;
/** With the coefficients, the layer's memory and a run's own copies, which lie outside the workspace. */
const FIELDS_IN_ALL = 24;

/** Refuses a grid that is too large before anything is allocated. */
export function workspaceFor(extent: Extent): WorkspaceOptions {
  const shape = paddedShape(extent);
  requireRoom({ shape, fields: FIELDS_IN_ALL });
  return { shape, fields: WORKSPACE_FIELDS };
}

export class Propagator {
  /** On the padded grid. */
  readonly current: Float64Array;
  readonly previous: Float64Array;

  private readonly stepping: Stepping;
  private readonly weights: Float64Array;
  private readonly seconds: Accumulate[];
  private readonly layers: (LayerDerivatives & { memory: LayerMemory })[];
  private readonly acceleration: Float64Array;
  private readonly curvatures: Float64Array[];
  private readonly squaredSpeed: Float64Array;
  /** The update is V(n+1) = scale (2 V(n) + dt² …) - recall V(n-1). Both are 1 outside the layer. */
  private readonly scale: Float64Array;
  private readonly recall: Float64Array;

  constructor(medium: Medium, stepping: Stepping, workspace: Workspace) {
    const { scheme, dt } = stepping;
    this.stepping = stepping;
    this.weights = Float64Array.from(axisWeights(medium.shape.length, medium.anisotropy));
    this.current = workspace.field();
    this.previous = workspace.field();
    this.acceleration = workspace.field();
    this.curvatures = medium.shape.map(() => workspace.field());
    this.squaredSpeed = extend(medium, medium.velocity).map((speed) => speed * speed);

    const damping = dampingOf(medium);
    const [across, down] = damping;
    // V_t is centred, and σx σz V is the mean of levels n + 1 and n - 1.
    const factor = (node: number, sign: number): number =>
      1 + (sign * dt * (across[node] + down[node]) + dt * dt * across[node] * down[node]) / 2;
    this.scale = across.map((_, node) => 1 / factor(node, 1));
    this.recall = across.map((_, node) => factor(node, -1) / factor(node, 1));

    const axes = ([0, 1] as const)
      .slice(0, medium.shape.length)
      .map((axis) => ({ workspace, axis, boundary: "periodic" as const, spacing: medium.spacings[axis] }));
    this.seconds = axes.map((axis) => secondDerivative(scheme, axis));
    this.layers = (medium.layer > 0 ? axes : []).map((axis, index) => ({
      ...layerDerivatives(scheme, axis, this.seconds[index]),
      memory: new LayerMemory(damping[index], damping[1 - index], dt),
    }));
  }

  /** From `level` to the next. */
  step(level: number, forcing?: Forcing): void {
    const { current, previous, acceleration, squaredSpeed, scale, recall } = this;
    const { order, dt } = this.stepping;
    const squaredStep = dt * dt;
    this.accelerate();
    forcing?.nodes.forEach((node, index) => (acceleration[node] += forcing.at(level, index)));
    if (order === 4) this.correct(level, forcing);
    for (let node = 0; node < squaredSpeed.length; node++) {
      const now = current[node];
      current[node] =
        scale[node] * (2 * now + squaredStep * acceleration[node]) - recall[node] * previous[node];
      previous[node] = now;
    }
  }

  /** Sets the level before `current` equal to the one after it, which is to start from rest. */
  holdStill(): void {
    const start = this.current.slice();
    this.previous.set(start);
    this.step(0);
    const before = this.current.map((next, node) => (next + start[node]) / 2);
    this.reset();
    this.current.set(start);
    this.previous.set(before);
  }

  reset(): void {
    this.current.fill(0);
    this.previous.fill(0);
    for (const { memory } of this.layers) memory.reset();
  }

  private accelerate(): void {
    const { current, acceleration, curvatures, squaredSpeed, layers } = this;
    if (layers.length === 0) this.laplacian(current, acceleration);
    else {
      const slope = acceleration;
      layers.forEach(({ both, memory, divergence }, axis) => {
        both(current, slope, curvatures[axis]);
        memory.advance(slope);
        divergence(slope, curvatures[axis], 1, 1);
      });
      combine(acceleration, this.weights, curvatures);
    }
    for (let node = 0; node < squaredSpeed.length; node++) acceleration[node] *= squaredSpeed[node];
  }

  private correct(level: number, forcing?: Forcing): void {
    const { acceleration, squaredSpeed } = this;
    const [correction] = this.curvatures;
    const share = this.stepping.dt ** 2 / 12;
    this.laplacian(acceleration, correction);
    for (let node = 0; node < squaredSpeed.length; node++) {
      acceleration[node] += share * squaredSpeed[node] * correction[node];
    }
    forcing?.nodes.forEach((node, index) => {
      const bend = forcing.at(level + 1, index) - 2 * forcing.at(level, index) + forcing.at(level - 1, index);
      acceleration[node] += bend / 12;
    });
  }

  private laplacian(input: Float64Array, output: Float64Array): void {
    this.seconds.forEach((second, axis) => second(input, output, this.weights[axis], axis === 0 ? 0 : 1));
  }
}
