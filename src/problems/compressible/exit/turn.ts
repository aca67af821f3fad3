/** A case is written for a stream that runs to the right through a square. Here it is turned to leave by any face. */
import type { Interval } from "../../../input/options.ts";
import type { BoundaryCondition, GasCase, Primitive, Sides } from "../solver/parts.ts";
import type { Exit } from "./options.ts";

const DOWNSTREAM: Record<Exit, [number, number]> = {
  right: [1, 0],
  top: [0, 1],
  left: [-1, 0],
  bottom: [0, -1],
};

/** In the stream's own axes: along it, and then across it to its left. The square is centred on the origin. */
export interface Channel {
  side: number;
  nodes: readonly number[];
  inlet: BoundaryCondition;
  outlet: BoundaryCondition;
  flanks: BoundaryCondition | "periodic";
  initial(position: readonly number[]): Primitive;
}

export class Turn {
  /** The axis that the stream follows, and whether it runs up it (1) or down it (-1). */
  readonly axis: number;
  readonly sense: number;
  private readonly downstream: [number, number];

  constructor(exit: Exit) {
    this.downstream = DOWNSTREAM[exit];
    this.axis = this.downstream[0] === 0 ? 1 : 0;
    this.sense = this.downstream[this.axis];
  }

  toMesh([along, across]: readonly number[]): number[] {
    const [cosine, sine] = this.downstream;
    return [cosine * along - sine * across, sine * along + cosine * across];
  }

  toStream([x, y]: readonly number[]): number[] {
    const [cosine, sine] = this.downstream;
    return [cosine * x + sine * y, cosine * y - sine * x];
  }

  /** With `lengths` 2 the domain is twice as long, and has the same nodes within the square. */
  layOut(channel: Channel, lengths: number): Pick<GasCase, "nodes" | "domain" | "boundaries" | "initial"> {
    const { side, nodes, inlet, outlet, flanks } = channel;
    const [half, end] = [side / 2, side * (lengths - 0.5)];
    const byAxis = <T>(along: T, across: T): T[] => (this.axis === 0 ? [along, across] : [across, along]);
    return {
      nodes: byAxis(lengths * (nodes[0] - 1) + 1, nodes[1]),
      domain: byAxis<Interval>(this.sense > 0 ? [-half, end] : [-end, half], [-half, half]),
      boundaries: byAxis<Sides>(
        this.sense > 0 ? [inlet, outlet] : [outlet, inlet],
        flanks === "periodic" ? flanks : [flanks, flanks],
      ),
      initial: (position) => {
        const state = channel.initial(this.toStream(position));
        return { ...state, velocity: this.toMesh(state.velocity) };
      },
    };
  }
}
