/** The uniform line that one-dimensional problems share: its options, its nodes and its formulas. */
import { InputError } from "../input/errors.ts";
import { choiceOption, type Interval, intervalOption, numberOption, type Option } from "../input/options.ts";
import type { Boundary } from "../schemes/line/layout.ts";

export const MAX_LINE_NODES: number = 2 ** 21;

export interface Line {
  domain: Interval;
  periodic: boolean;
  spacing: number;
  x: Float64Array;
}

export function domainOption(domain: Interval): Option<Interval> {
  return intervalOption({ label: "Domain", help: "The two ends of the line.", default: domain });
}

export function nodesOption(nodes: number): Option<number> {
  return numberOption({
    label: "Nodes",
    help: "Grid points: both ends on a bounded line, distinct points on a periodic one.",
    default: nodes,
    integer: true,
    min: 2,
    max: MAX_LINE_NODES,
  });
}

/** On a periodic line the right end is the left end again, and has no node of its own. */
export function uniformLine(domain: Interval, nodes: number, periodic: boolean): Line {
  const [from, to] = domain;
  const cells = periodic ? nodes : nodes - 1;
  const spacing = (to - from) / cells;
  if (!(spacing > 1e-13 * Math.max(Math.abs(from), Math.abs(to), 1e-100))) {
    throw new InputError(
      "The nodes lie too close together to tell apart. Widen the domain, or use fewer nodes.",
    );
  }
  const x = new Float64Array(nodes).map((_, node) =>
    node === cells ? to : from + (to - from) * (node / cells),
  );
  return { domain, periodic, spacing, x };
}

/** On a periodic line, the same point within the domain. Round-off cannot carry the left end over to the right. */
export function wrap({ domain: [from, to], periodic }: Line, position: number): number {
  if (!periodic) return position;
  const turns = Math.floor((position - from) / (to - from) + 1e-12);
  return Math.max(from, position - turns * (to - from));
}

export function boundaryOption(help: string, boundary: Boundary): Option<Boundary> {
  const choices = [
    { value: "periodic", label: "Periodic" },
    { value: "bounded", label: "Bounded" },
  ] as const;
  return choiceOption({ label: "Boundary", help, choices, default: boundary });
}
