/** Which relations hold at each node of a line, and the matrices A and B of A (outputs) = B (inputs). */
import { InputError } from "../../input/errors.ts";
import { BandMatrix, factorBand, type BandFactors } from "../../numerics/band.ts";
import { requireRegular } from "../left-side.ts";
import { derivativeName, leadingTerm, reachOf, type Relation, type Solved, type System } from "../scheme.ts";

export type Boundary = "periodic" | "bounded";

const MOST_NODES = 2 ** 22;
/** Half a gigabyte of doubles. */
const MOST_BAND_ENTRIES = 2 ** 26;

/** One row of the line's equations. Outputs are interleaved: `block` to a node, each times h^d. */
export interface Row {
  /** Entries of A. `offset` counts nodes; `column` counts outputs from the first of the row's node. */
  outputs: { offset: number; column: number; weight: number }[];
  /** Entries of B. */
  inputs: { offset: number; weight: number }[];
}

export interface Layout {
  name: string;
  nodes: number;
  block: number;
  boundary: Boundary;
  interior: Row[];
  /** The nodes from `from` to before `to` take the interior rows, and these stay within the line. */
  from: number;
  to: number;
  rowsAt(node: number): Row[];
  /** The numbers of diagonals of A below and above the main one. */
  below: number;
  above: number;
}

export function periodicOnly(): InputError {
  return new InputError(
    "The Fourier scheme needs a periodic line: its waves cannot represent two different ends. " +
      "Make the line periodic, or choose a compact scheme such as lele10.",
  );
}

function rowOf({ terms }: Relation, derivatives: readonly number[], shift: number = 0): Row {
  const scale = leadingTerm(terms).coefficient;
  const row: Row = { outputs: [], inputs: [] };
  for (const term of terms) {
    const [offset, weight] = [term.offset + shift, term.coefficient / scale];
    const column = offset * derivatives.length + derivatives.indexOf(term.derivative);
    if (term.role === "output") row.outputs.push({ offset, column, weight });
    else row.inputs.push({ offset, weight: -weight });
  }
  return row;
}

function requireCollocated(relations: readonly Relation[], name: string): void {
  if (relations.every(({ terms }) => terms.every(({ offset }) => Number.isInteger(offset)))) return;
  throw new InputError(
    `${name} is staggered: it uses values between the nodes, which this line does not have. ` +
      "Choose a scheme with whole-number offsets, or run it in the shallow-water problem.",
  );
}

function requireClosures(system: System, name: string): void {
  const reach = reachOf(system.interior);
  for (const end of ["left", "right"] as const) {
    for (let distance = 0; distance < reach[end]; distance++) {
      if (system[end][distance]?.length) continue;
      throw new InputError(
        `${name} cannot be used on a bounded line: its stencil reaches past the ${end} end, and it has no ` +
          `closure row there. Add a line "${end} ${distance}: …" for ` +
          `${system.derivatives.map(derivativeName).join(" and for ")}, or make the line periodic.`,
      );
    }
  }
}

/** The stencil must fit, and on a bounded line the two closures must fit without overlapping. */
export function fewestNodes({ interior, left, right }: System, boundary: Boundary): number {
  const reach = reachOf(interior);
  const width = reach.left + reach.right + 1;
  if (boundary === "periodic") return width;
  return Math.max(
    width,
    left.length + right.length,
    ...left.map((rows, distance) => distance + reachOf(rows).right + 1),
    ...right.map((rows, distance) => distance + reachOf(rows).left + 1),
  );
}

export function requireNodes(name: string, nodes: number, fewest: number, most: number = MOST_NODES): void {
  if (!Number.isInteger(nodes))
    throw new InputError(`The number of nodes must be whole, but it is ${nodes}.`);
  if (nodes < fewest) {
    throw new InputError(
      `${name} needs at least ${fewest} nodes for its stencil, but the line has ${nodes}. ` +
        "Use more nodes or a narrower scheme.",
    );
  }
  if (nodes > most) {
    const [limit, given] = [most, nodes].map((count) => count.toLocaleString("en-US"));
    throw new InputError(
      `With ${name} a line may have ${limit} nodes, but this has ${given}. Use fewer nodes.`,
    );
  }
}

export function layOut(solved: Solved, nodes: number, boundary: Boundary, allowShort?: boolean): Layout {
  const { system, name } = solved;
  const { derivatives } = system;
  const block = derivatives.length;
  const bounded = boundary === "bounded";
  const closures = bounded ? [system.left, system.right] : [[], []];
  requireCollocated([...system.interior, ...closures.flat(2)], name);
  const { winding } = requireRegular(solved);
  if (bounded) requireClosures(system, name);
  // On a periodic line a relation may be moved to any node. Centring it keeps the band solve stable.
  const shift = (index: number): number => (bounded ? 0 : 0 - Math.floor((winding + index) / block));
  const interior = system.interior.map((relation, index) => rowOf(relation, derivatives, shift(index)));
  const [left, right] = closures.map((end) =>
    end.map((rows) => (rows.length ? rows.map((relation) => rowOf(relation, derivatives)) : interior)),
  );
  const diagonals = [interior, ...left, ...right].flatMap((rows) =>
    rows.flatMap(({ outputs }, index) => outputs.map(({ column }) => column - index)),
  );
  const [below, above] = [Math.max(0, -Math.min(...diagonals)), Math.max(0, ...diagonals)];
  const fewest = allowShort && !bounded ? 1 : fewestNodes(system, boundary);
  requireNodes(name, nodes, fewest);
  const offsets = interior.flatMap(({ outputs, inputs }) =>
    [...outputs, ...inputs].map(({ offset }) => offset),
  );
  const from = Math.min(nodes, Math.max(left.length, -Math.min(...offsets)));
  const to = Math.max(from, nodes - Math.max(right.length, ...offsets));
  const rowsAt = (node: number): Row[] => left[node] ?? right[nodes - 1 - node] ?? interior;
  return { name, nodes, block, boundary, interior, from, to, rowsAt, below, above };
}

export function singularLine({ name, nodes, boundary }: Layout): InputError {
  const remedy =
    boundary === "bounded" ? "Choose another closure, or use more nodes." : "Check its left side.";
  return new InputError(
    `The equations of ${name} are singular on a ${boundary} line of ${nodes} nodes. ${remedy}`,
  );
}

/** Factors A or its transpose, leaving out the corners that wrap around a periodic line. */
export function factorLeftSide(layout: Layout, transposed: boolean = false): BandFactors {
  const { name, nodes, block, below, above } = layout;
  requireNodes(name, nodes, 1, Math.floor(MOST_BAND_ENTRIES / (block * (2 * below + above + 1))));
  const size = nodes * block;
  const matrix = transposed ? new BandMatrix(size, above, below) : new BandMatrix(size, below, above);
  for (let node = 0; node < nodes; node++) {
    const rows = layout.rowsAt(node);
    for (let index = 0; index < block; index++) {
      for (const output of rows[index].outputs) {
        const row = node * block + index;
        const column = node * block + output.column;
        if (column < 0 || column >= size) continue;
        if (transposed) matrix.set(column, row, output.weight);
        else matrix.set(row, column, output.weight);
      }
    }
  }
  const factors = factorBand(matrix);
  if (!factors) throw singularLine(layout);
  return factors;
}
