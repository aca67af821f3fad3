/** What a flow knows of its time step: a stable default, a warning, and its nodes on the method's stability map. */
import { createFlowTest } from "../../analysis/flow-stability.ts";
import { pairOf, type Pair } from "../../analysis/pair.ts";
import type { StabilityView } from "../../figures/film.ts";
import { formatNumber, plainText } from "../../figures/notation.ts";
import { FARTHEST, rayOf, RAYS, shareOfLimit } from "../../figures/stability-map.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import type { Integrator } from "../../time/integrator.ts";
import {
  type AskedStep,
  judgeStep,
  TIME_STEP,
  longestStable,
  stableStep,
  USELESS,
  type StepVerdict,
  type Transport,
} from "../step-limit.ts";
import type { Snapshot } from "../simulation.ts";

export const STABILITY_VIEW: StabilityView = { kind: "stability", id: "stability", title: "Stability" };

export interface FlowMethod {
  scheme: Scheme;
  integrator: Integrator;
  /** Whose second derivative the diffusion takes. By default, the convective scheme's. */
  diffusionScheme?: Scheme;
  /** One for each axis; on a stretched grid, the least. */
  spacings: readonly number[];
  /** One for each transported quantity; 0 where diffusion is absent or integrated exactly. */
  diffusivities: readonly number[];
  /** A filter, which the analysis leaves out, may hold a run that is past the limit. */
  filtered?: boolean;
}

/** The default step's share of the limit. The rest is for closures, and for speeds above those foreseen. */
const SAFETY = 0.7;
/** Accuracy bounds the default step where stability does not. */
const LARGEST_CFL = 1.5;
/** The cloud has this many nodes for each diffusivity. */
const CLOUD = 240;
/** Every so many of the sampled waves are enough to draw the edge. */
const MAP_STRIDE = 4;

export class FlowStability {
  private readonly method: FlowMethod;
  private readonly pair: Pair;
  /** Σ 1/h² */
  private readonly stiffness: number;
  private readonly shares: number[];
  private edge?: Float32Array;

  constructor(method: FlowMethod) {
    const { scheme, integrator, diffusionScheme = scheme, spacings } = method;
    this.method = method;
    const { diffusion } = pairOf(diffusionScheme, integrator, { diffusionNumber: 1 });
    this.pair = { ...pairOf(scheme, integrator), diffusion };
    this.stiffness = spacings.reduce((sum, spacing) => sum + spacing ** -2, 0);
    this.shares = spacings.map((spacing) => spacing ** -2 / this.stiffness);
  }

  /** The longest stable step, up to `longest`. `speeds` is the foreseen velocity at the fastest node. */
  limit(speeds: readonly number[], longest: number): number {
    return stableStep(this.transport(speeds), longest);
  }

  /** A stable step, if there is one of any use. Otherwise it is a short one, of which `judge` will warn. */
  automaticStep(speeds: readonly number[], safety: number = SAFETY): number {
    const transport = this.transport(speeds);
    const rate = transport.convection + transport.diffusion || 1;
    const wanted = Math.min(LARGEST_CFL / transport.convection, 10 / rate);
    const stable = stableStep(transport, wanted / safety) * safety;
    return stable * rate < USELESS ? 0.1 / rate : stable;
  }

  judge(dt: number, speeds: readonly number[], asked?: AskedStep): StepVerdict {
    const verdict = judgeStep(this.transport(speeds), dt, asked);
    if (verdict.warnings.length === 0) {
      const cause =
        "The step was within the limit for the speeds foreseen. If the Stability view shows nodes past the edge, " +
        "shorten it; if not, use more nodes, an upwind scheme or another closure.";
      return { warnings: [], cause };
    }
    if (!this.method.filtered) return verdict;
    const warning = `${verdict.warnings[0]} That leaves out the filter, which may hold the run.`;
    return { warnings: [warning], cause: plainText(warning) };
  }

  /**
   * For a flow in which only a wall has the `speeds`. Short waves are then sure to grow only past the limit for
   * fluid at rest; between the two limits it depends on how fast the fluid beside that wall becomes.
   */
  judgeDriven(dt: number, speeds: readonly number[], asked: AskedStep = TIME_STEP): StepVerdict {
    const atRest = speeds.map(() => 0);
    const limit = this.limit(speeds, dt);
    const { convection, diffusion } = this.transport(speeds);
    if (limit === dt || limit * (convection + diffusion) < USELESS) return this.judge(dt, speeds, asked);
    if (this.limit(atRest, dt) < dt) return this.judge(dt, atRest, asked);
    const [given, most] = [dt, limit].map((step) => formatNumber(step * asked.perStep, 3));
    const past = `${asked.symbol} = ${given} is past the stability limit at the lid's speed, ${most}.`;
    return {
      warnings: [`${past} The fluid is slower, so the run may hold: the Stability view shows its nodes.`],
      cause: plainText(`${past} Lower it.`),
    };
  }

  /**
   * The fields that `STABILITY_VIEW` draws, to be spread into a frame's. Of each stretch of nodes it shows two:
   * the nearest to the limit, and one other.
   */
  cloud(
    dt: number,
    velocity: readonly ArrayLike<number>[],
    eddyViscosity?: ArrayLike<number>,
  ): Snapshot["fields"] {
    const edge = (this.edge ??= this.traceEdge());
    const size = velocity[0].length;
    const cfls = new Float32Array(size);
    velocity.forEach((component, axis) => {
      const scale = dt / this.method.spacings[axis];
      for (let node = 0; node < size; node++) cfls[node] += Math.abs(component[node]) * scale;
    });
    const [xs, ys]: number[][] = [[], []];
    const stretch = Math.ceil((2 * size) / CLOUD);
    for (const diffusivity of new Set(this.method.diffusivities)) {
      const numberAt = (node: number): number =>
        Math.max(0, diffusivity + (eddyViscosity?.[node] ?? 0)) * dt * this.stiffness;
      const risk = eddyViscosity
        ? (node: number): number => shareOfLimit(edge, cfls[node], numberAt(node))
        : (node: number): number => cfls[node];
      for (let first = 0; first < size; first += stretch) {
        const end = Math.min(size, first + stretch);
        let [worst, most] = [first, risk(first)];
        for (let node = first + 1; node < end; node++) {
          const here = risk(node);
          if (here > most) [worst, most] = [node, here];
        }
        // The golden ratio keeps the other node from falling in step with the rows of the grid.
        const other = first + Math.floor((((first / stretch) * 0.6180339887) % 1) * (end - first));
        xs.push(cfls[worst], cfls[other]);
        ys.push(numberAt(worst), numberAt(other));
      }
    }
    return {
      stabilityEdge: edge.slice(),
      localCfl: Float32Array.from(xs),
      localDiffusion: Float32Array.from(ys),
    };
  }

  private transport(speeds: readonly number[]): Transport {
    const { scheme, diffusionScheme = scheme, integrator, spacings, diffusivities } = this.method;
    const convection = speeds.reduce((sum, speed, axis) => sum + Math.abs(speed) / spacings[axis], 0);
    const rates = diffusivities.map((diffusivity) => diffusivity * this.stiffness);
    const holds = createFlowTest(this.pair, this.shares);
    return {
      scheme: diffusionScheme,
      integrator,
      convection,
      diffusion: Math.max(...rates),
      isStable: (dt) => rates.every((rate) => holds(convection * dt, rate * dt) && holds(0, rate * dt)),
    };
  }

  private traceEdge(): Float32Array {
    const holds = createFlowTest(this.pair, this.shares, MAP_STRIDE);
    return Float32Array.from({ length: RAYS }, (_, ray) => {
      const [cfl, diffusionNumber] = rayOf(ray);
      return longestStable((distance) => holds(distance * cfl, distance * diffusionNumber), FARTHEST, 9);
    });
  }
}
