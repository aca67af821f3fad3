/** Options, axes and phrases that the analysis cells share. */
import type { Setting } from "../../analysis/pair.ts";
import type { Axis } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { InputError } from "../../input/errors.ts";
import type { JsonObject } from "../../input/json.ts";
import { numberOption, optionalNumber, type Option, type Options } from "../../input/options.ts";
import { RecentCache } from "../../numerics/recent-cache.ts";
import { schemeOption } from "../../schemes/choice.ts";
import type { Scheme } from "../../schemes/scheme.ts";
import { integratorOption } from "../../time/catalogue.ts";

/** The line on which Sagaut et al. and Yu et al. draw their charts. */
const USUAL_NODES = 101;
const MOST_NODES = 10_001;

/** The two halves of a method whose amplification factor is charted. */
export const pairOptions: {
  scheme: ReturnType<typeof schemeOption>;
  integrator: ReturnType<typeof integratorOption>;
} = {
  scheme: schemeOption({ label: "Scheme", help: "The scheme in space.", common: true, default: "lele6" }),
  integrator: integratorOption({
    label: "Integrator",
    help: "The scheme in time.",
    common: true,
    default: "rk4",
  }),
};

export const khOption: Option<number> = numberOption({
  label: "$kh$",
  help: "The wave at the marker, as wavenumber times grid spacing. π is the shortest wave, two points long.",
  common: true,
  default: 1,
  min: 0,
  max: Math.PI,
  slider: [0, Math.PI],
  step: 0.01,
});

export const khAxis: Axis = { label: "$kh$", range: [0, Math.PI], piTicks: true, markerOption: "kh" };

export type LineOptions = Record<"nodes" | "node", Option<number | null>>;

const declared = new RecentCache<LineOptions>(16);

export function lineOptions({ nodes }: JsonObject): LineOptions {
  const last = typeof nodes === "number" && nodes >= 2 ? nodes : USUAL_NODES;
  return declared.get(String(last), () => declareLine(last));
}

function declareLine(lastNode: number): LineOptions {
  return {
    nodes: optionalNumber({
      label: "Nodes",
      help: `The length of a bounded line, with its closures. Giving a node alone implies ${USUAL_NODES}.`,
      unset: "periodic",
      integer: true,
      min: 2,
      max: MOST_NODES,
    }),
    node: optionalNumber({
      label: "Node",
      help: "The node of the bounded line to analyse, counted from 1 at the inflow.",
      unset: "middle",
      integer: true,
      min: 1,
      slider: [1, lastNode],
      step: 1,
    }),
  };
}

export function lineOf(options: Record<"nodes" | "node", number | null>): Setting["line"] {
  if (options.nodes === null && options.node === null) return undefined;
  const nodes = options.nodes ?? USUAL_NODES;
  const node = options.node ?? Math.ceil(nodes / 2);
  if (node > nodes) {
    throw new InputError(`A line of ${nodes} nodes has no node ${node}. Lower "node" or raise "nodes".`);
  }
  return { nodes, node };
}

/** Opens a sentence with the place of the analysis, if that is not a periodic line. */
export function atNode(line: Setting["line"], sentence: string): string {
  return line ? `Node ${line.node} of ${line.nodes}. ${sentence}` : sentence;
}

export function qWavePhrase(onset: number | null): string {
  if (onset === null) return "no wave runs backwards";
  if (onset === 0) return "even the longest waves run backwards";
  return `waves shorter than ${formatNumber((2 * Math.PI) / onset, 2)} points run backwards`;
}

/** A series key for each scheme: its id, numbered from the second use on. */
export function keysOf(schemes: readonly Scheme[]): string[] {
  return schemes.map(({ id }, index) => {
    const earlier = schemes.slice(0, index).filter((other) => other.id === id).length;
    return earlier === 0 ? id : `${id}#${earlier + 1}`;
  });
}

/** JSON has no NaN or infinity. */
export function finite(value: number): number | null {
  return Number.isFinite(value) ? value : null;
}

/** Options that play no part keep their values, but the form leaves them out. */
export function hiding<O extends Options>(options: O, ...names: (keyof O)[]): O {
  return {
    ...options,
    ...Object.fromEntries(names.map((name) => [name, { ...options[name], inPanel: true }])),
  };
}
