/** A scheme reduced to what every exported program needs: its operators, their rows, and words that are safe to print. */
import type Fraction from "fraction.js";
import { InputError } from "../../input/errors.ts";
import { citationText } from "../../references/reference.ts";
import { requireRegular } from "../left-side.ts";
import { fewestNodes } from "../line/layout.ts";
import { derivativeName, formationOf, leadingTerm, reachOf } from "../scheme.ts";
import type { End, Relation, Scheme, Solved, System, Term } from "../scheme.ts";
import { orderOf } from "../taylor.ts";
import { formulaText, inert, wrapWords } from "./text.ts";

export interface Weight {
  offset: number;
  value: Fraction;
  /** Whether it is to be printed as a fraction. */
  exact: boolean;
}

/** The sum of weight h^d f^(d)[offset] on the left equals the sum of weight f[offset] on the right. */
export interface Row {
  /** `unknown` is an index into the operator's `solved`. */
  left: (Weight & { unknown: number })[];
  right: Weight[];
  formula: string;
}

/** The rows at one node of a bounded line, or with no `end` those at every other node. */
export interface Node {
  end?: End;
  distance: number;
  rows: Row[];
}

export interface Operator {
  /** Such as `d1`, or `d1_d2` for a combined scheme. */
  name: string;
  /** The orders of the unknowns at each node. */
  solved: readonly number[];
  results: { name: string; order: number; unknown: number }[];
  /** The closures, if it has them, and last the interior. */
  nodes: Node[];
  explicit: boolean;
  /** `bounded` is null where the operator is for periodic lines only. */
  fewest: { periodic: number; bounded: number | null };
  /** How far the interior's right side reaches, and how far any left side does. */
  ghosts: number;
  reach: number;
  /** Which of the data and the results lie half a spacing after the nodes. */
  staggered: Term["role"][];
  /** Sentences for its comment. */
  about: string;
}

const LARGEST_EXACT = 2n ** 53n;

function rowOf({ terms, rounded }: Relation, solved: readonly number[]): Row {
  const scale = leadingTerm(terms).exact;
  const weightOf = ({ role, offset, exact }: Term): Weight => {
    const value = role === "output" ? exact.div(scale) : exact.div(scale).neg();
    const short = value.n < LARGEST_EXACT && value.d < (rounded ? 100n : LARGEST_EXACT);
    return { offset: Math.floor(offset), value, exact: short };
  };
  const sorted = terms
    .filter(({ exact }) => exact.n !== 0n)
    .sort((a, b) => a.derivative - b.derivative || a.offset - b.offset);
  const [outputs, inputs] = ["output", "input"].map((side) => sorted.filter(({ role }) => role === side));
  return {
    left: outputs.map((term) => ({ ...weightOf(term), unknown: solved.indexOf(term.derivative) })),
    right: inputs.map(weightOf),
    formula: formulaText([outputs, inputs].map((side) => side.map((term) => [term, weightOf(term)]))),
  };
}

function staggerOf({ interior }: System, name: string): Term["role"][] {
  const terms = interior.flatMap((relation) => relation.terms);
  return (["input", "output"] as const).flatMap((side) => {
    const halves = terms.filter(({ role }) => role === side).map(({ offset }) => !Number.isInteger(offset));
    if (!halves.includes(true)) return [];
    if (!halves.includes(false)) return side;
    throw new InputError(
      `${name} has values both at the nodes and between them on one side, so it does not map one array to ` +
        "another. Export it as LaTeX, or keep each side on one grid.",
    );
  });
}

function operatorOf(scheme: Scheme, formation: Solved, orders: number[]): Operator {
  requireRegular(formation);
  const { system } = formation;
  const solved = system.derivatives;
  const staggered = staggerOf(system, formation.name);
  const reach = reachOf(system.interior);
  const ends = ["left", "right"] as const;
  const closed = (end: End): boolean =>
    Array.from({ length: reach[end] }, (_, distance) => system[end][distance]?.length).every(Boolean);
  const bounded = staggered.length === 0 && ends.every(closed);
  const rowsOf = (relations: readonly Relation[]): Row[] => relations.map((one) => rowOf(one, solved));
  const closures = (bounded ? ends : []).flatMap((end) =>
    system[end].map((relations, distance) => ({ end, distance, rows: rowsOf(relations) })),
  );
  const interior = rowsOf(system.interior);
  const nodes = [...closures.filter(({ rows }) => rows.length > 0), { distance: 0, rows: interior }];
  const farthest = (weights: Weight[]): number =>
    Math.max(0, ...weights.map(({ offset }) => Math.abs(offset)));
  const left = nodes.flatMap(({ rows }) => rows.flatMap((row) => row.left));
  const results = orders.map((order) => ({
    name: order === 0 ? "g" : `d${order}`,
    order,
    unknown: solved.indexOf(order),
  }));
  const gives = results.map(
    ({ name, order }) =>
      `${name} is ${derivativeName(order)}, of order ${orderOf(scheme, order)} in the interior.`,
  );
  return {
    name: results.map(({ name }) => name).join("_"),
    solved,
    results,
    nodes,
    explicit: solved.length === 1 && farthest(left) === 0,
    fewest: {
      periodic: Math.ceil(reach.left) + Math.ceil(reach.right) + 1,
      bounded: bounded ? fewestNodes(system, "bounded") : null,
    },
    ghosts: farthest(interior.flatMap(({ right }) => right)),
    reach: farthest(left),
    staggered,
    about: [
      ...gives,
      ...staggered.map(
        (side) => `Element j of ${side === "input" ? "f" : "the result"} lies half a spacing after node j.`,
      ),
      ...(bounded ? [] : ["It is for periodic lines only."]),
    ].join(" "),
  };
}

/** One operator for each system that the scheme uses. Empty for the spectral scheme. */
export function operatorsOf(scheme: Scheme): Operator[] {
  const own = scheme.systems === "spectral" ? [] : scheme.systems.flatMap(({ derivatives }) => derivatives);
  const orders = [...new Set([...own, ...(typeof scheme.second === "string" ? [] : [2])])].sort(
    (a, b) => a - b,
  );
  const groups = new Map<System, [Solved, number[]]>();
  for (const order of orders) {
    const formation = formationOf(scheme, order);
    if (formation.kind !== "system") continue;
    groups.set(formation.system, [formation, [...(groups.get(formation.system)?.[1] ?? []), order]]);
  }
  return [...groups.values()].map(([formation, given]) => operatorOf(scheme, formation, given));
}

/** The start of every name in the exported code: an identifier in each language, whatever the scheme is called. */
export function prefixOf({ id }: Scheme): string {
  const stem = (
    inert(id)
      .toLowerCase()
      .match(/[a-z\d]+/g) ?? []
  )
    .join("_")
    .slice(0, 16);
  return /^[a-z]/.test(stem) ? stem : `s${stem}`;
}

export function sourcesOf({ sources, second }: Scheme): Scheme["sources"] {
  return [...new Set([...sources, ...(typeof second === "string" ? [] : second.sources)])];
}

/** The scheme's name and sources, then `paragraphs`, as the lines of a comment. */
export function headingOf(scheme: Scheme, paragraphs: string[]): string[] {
  const closure =
    scheme.closure && !scheme.label.includes("closure") ? `, ${scheme.closure.name} closure` : "";
  const title = `${scheme.label.slice(0, 200)}${closure}. Exported from Stencilscope.`;
  return [title, ...sourcesOf(scheme).map(citationText), ...paragraphs].flatMap((text, index) => [
    ...(index > 0 ? [""] : []),
    ...wrapWords(inert(text)),
  ]);
}

/** What a user of the code must know, in any language. */
export function conventionsOf(scheme: Scheme, operators: Operator[]): string[] {
  const hasFirst = operators.some(({ solved }) => solved.includes(1));
  const biased = operators.some(({ nodes }) =>
    nodes[nodes.length - 1].rows.some(({ right }) =>
      right.some(
        ({ offset, value }) =>
          !right.some((other) => other.offset === -offset && other.value.abs().equals(value.abs())),
      ),
    ),
  );
  return [
    "The grid is uniform, with spacing h. A bounded line of n nodes includes both ends; a periodic one has n " +
      "distinct nodes and the period n h. Time and memory grow in proportion to n.",
    ...(hasFirst && scheme.second === "twice" ? ["For the second derivative, apply the first twice."] : []),
    ...(hasFirst && biased && !operators.some(({ staggered }) => staggered.length > 0)
      ? [
          "The stencil is biased. For its mirror image, reverse f, pass -h as the spacing, and reverse the result.",
        ]
      : []),
  ];
}

/** The size of the examples, and what to add to x in sin(x) to get their exact first result. */
export function exampleOf({ results, fewest, staggered }: Operator): { nodes: number; phase: string } {
  const shift = Number(staggered.includes("output")) - Number(staggered.includes("input"));
  const half = shift === 0 ? "" : ` ${shift > 0 ? "+" : "-"} h/2`;
  const turns =
    results[0].order === 0 ? "" : ` + ${results[0].order === 1 ? "" : `${results[0].order}*`}pi/2`;
  return { nodes: Math.max(64, fewest.periodic), phase: `${turns}${half}` };
}
