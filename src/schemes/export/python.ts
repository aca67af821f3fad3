/** A scheme as a Python module on NumPy and SciPy. */
import type { Scheme } from "../scheme.ts";
import {
  conventionsOf,
  exampleOf,
  headingOf,
  operatorsOf,
  prefixOf,
  type Operator,
  type Row,
} from "./listing.ts";
import { indent, numberText, wrapFormula, wrapPieces, wrapWords } from "./text.ts";

const SOLVER = `def _operator(n, periodic, block, fewest, interior, closure):
    """Factors A in A x = B f. Returns the map from f to x, indexed by node and then by unknown."""
    if n < fewest:
        raise ValueError(f"the stencil needs at least {fewest} nodes, not {n}")
    closure = {} if periodic else {node % n: rows for node, rows in closure.items()}
    inside = np.setdiff1d(np.arange(n), list(closure))
    a, b = [], []
    for nodes, rows in [(inside, interior)] + [(np.array([j]), rows) for j, rows in closure.items()]:
        for index, (left, right) in enumerate(rows):
            row, ones = block * nodes + index, np.ones(len(nodes))
            a += [(w * ones, row, block * ((nodes + m) % n) + k) for (m, k), w in left.items()]
            b += [(w * ones, row, (nodes + m) % n) for m, w in right.items()]

    def matrix(entries, columns):
        weight, row, column = map(np.concatenate, zip(*entries))
        return csc_matrix((weight, (row, column)), shape=(block * n, columns))

    factors, stencil = splu(matrix(a, block * n)), matrix(b, n)

    def solve(f):
        f = np.asarray(f)
        if len(f) != n:
            raise ValueError(f"f must have {n} values along its first axis, not {len(f)}")
        if np.iscomplexobj(f):
            return solve(f.real) + 1j * solve(f.imag)
        return factors.solve(stencil @ f.reshape(n, -1)).reshape((n, block) + f.shape[1:])

    return solve`;

function spectralFunction(order: number): string {
  return `def d${order}_operator(n, h, periodic=True):
    """Returns the map from real f to its ${order === 1 ? "first" : "second"} derivative, along the first axis."""
    if not periodic:
        raise ValueError("the Fourier scheme needs a periodic line")
    factor = ${order === 1 ? "2j * np.pi * np.fft.rfftfreq(n, h)" : "-((2 * np.pi * np.fft.rfftfreq(n, h)) ** 2)"}
    return lambda f: np.fft.irfft(factor * np.fft.rfft(np.transpose(f)), n).T`;
}

function rowLines({ left, right, formula }: Row): string[] {
  const table = (entries: string[], open: string, close: string): string[] =>
    wrapPieces(`${open}{${entries.join(",\n")}}${close}`.split("\n"), 84).map((line, index) =>
      index ? `  ${line}` : line,
    );
  return [
    ...indent(wrapFormula(formula), "# "),
    ...table(
      left.map((weight) => `(${weight.offset}, ${weight.unknown}): ${numberText(weight)}`),
      "(",
      ",",
    ),
    ...table(
      right.map((weight) => `${weight.offset}: ${numberText(weight)}`),
      " ",
      "),",
    ),
  ];
}

function functionOf({ name, solved, results, nodes, fewest, about }: Operator): string {
  const closure = nodes.flatMap(({ end, distance, rows }) =>
    end
      ? [`${end === "left" ? distance : -1 - distance}: [`, ...indent(rows.flatMap(rowLines), "    "), "],"]
      : [],
  );
  const values = results.map(
    ({ order, unknown }) => `x[:, ${unknown}]${order === 0 ? "" : order === 1 ? " / h" : ` / h**${order}`}`,
  );
  const names = results.map((result) => result.name).join(", ");
  const least =
    fewest.bounded === null ? fewest.periodic : `${fewest.periodic} if periodic else ${fewest.bounded}`;
  const body = [
    `"""Returns the map from f to ${results.length > 1 ? `(${names})` : names}, along the first axis of f. Build it once and reuse it.`,
    "",
    ...wrapWords(about),
    '"""',
    ...(fewest.bounded === null
      ? [
          "if not periodic:",
          '    raise ValueError("this operator has no closure, so the line must be periodic")',
        ]
      : []),
    "# A row is ({(offset, unknown): weight}, {offset: weight}): its left side, then its right side.",
    "interior = [",
    ...indent(nodes[nodes.length - 1].rows.flatMap(rowLines), "    "),
    "]",
    ...(closure.length
      ? ["# By node, where -1 is the last.", "closure = {", ...indent(closure, "    "), "}"]
      : ["closure = {}"]),
    `solve = _operator(n, periodic, ${solved.length}, ${least}, interior, closure)`,
    "",
    "def apply(f):",
    "    x = solve(f)",
    `    return ${values.join(", ")}`,
    "",
    "return apply",
  ];
  const periodic = fewest.bounded === null ? "True" : "False";
  return [`def ${name}_operator(n, h, periodic=${periodic}):`, ...indent(body, "    ")].join("\n");
}

export function pythonOf(scheme: Scheme): string {
  const operators = operatorsOf(scheme);
  const spectral = scheme.systems === "spectral";
  const first = spectral ? undefined : operators[0];
  const { nodes, phase } = first ? exampleOf(first) : { nodes: 64, phase: " + pi/2" };
  const names = first?.results.map(({ name }) => name) ?? ["d1"];
  const heading = headingOf(scheme, [
    ...(spectral ? ["The line has n distinct nodes and the period n h."] : conventionsOf(scheme, operators)),
    `To run the example at the end: python ${prefixOf(scheme)}_scheme.py`,
  ]);
  const imports = operators.length
    ? "\nfrom scipy.sparse import csc_matrix\nfrom scipy.sparse.linalg import splu"
    : "";
  const example = `if __name__ == "__main__":
    n = ${nodes}
    h = 2 * np.pi / n
    x = h * np.arange(n)
    ${names.join(", ")} = ${names.join("_")}_operator(n, h, periodic=True)(np.sin(x))
    print("largest error:", np.abs(${names[0]} - np.sin(x${phase.replace("pi", "np.pi")})).max())\n`;
  return [
    `"""\n${heading.join("\n")}\n"""\n\nimport numpy as np${imports}`,
    ...(spectral ? [1, ...(scheme.second === "own" ? [2] : [])].map(spectralFunction) : []),
    ...operators.map(functionOf),
    ...(operators.length ? [SOLVER] : []),
    example,
  ].join("\n\n\n");
}
