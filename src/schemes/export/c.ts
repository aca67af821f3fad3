/** A scheme as one file of C99 that needs only the standard library. */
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
import { indent, indexText, numberText, sumPieces, wrapFormula, wrapPieces, wrapWords } from "./text.ts";

function real(digits: string): string {
  return /[.e]/.test(digits) ? digits : `${digits}.0`;
}

function lineCode(prefix: string): string {
  return `enum { ${prefix}_ok, ${prefix}_bad_line, ${prefix}_no_memory, ${prefix}_singular };

/* One operator, set up for one length of line. Its work arrays serve one thread at a time. */
typedef struct {
    int n, periodic, block, ghosts, half; /* block unknowns to a node; half diagonals to each side */
    double *padded, *x, *band;
    int *pivot;
} ${prefix}_line;

void ${prefix}_free(${prefix}_line *line)
{
    free(line->padded);
    free(line->x);
    free(line->band);
    free(line->pivot);
    *line = (${prefix}_line){0};
}

static int reserve(${prefix}_line *line, int n, int periodic, int block, int ghosts, int reach)
{
    const size_t size = (size_t)block * n;
    const int half = block * ((periodic ? 2 : 1) * reach + 1) - 1;
    *line = (${prefix}_line){n, periodic, block, ghosts, half, NULL, NULL, NULL, NULL};
    line->padded = calloc((size_t)n + 2 * ghosts, sizeof(double));
    line->x = calloc(size, sizeof(double));
    line->band = calloc(size * (3 * half + 1), sizeof(double));
    line->pivot = calloc(size, sizeof(int));
    return line->padded && line->x && line->band && line->pivot;
}

/* Copies f, with its periodic continuation beyond both ends. Returns the place of node 0. */
static const double *pad(${prefix}_line *line, const double *f)
{
    const int n = line->n;
    double *u = line->padded + line->ghosts;
    for (int j = 0; j < n; j++) u[j] = f[j];
    for (int j = 1; j <= line->ghosts; j++) {
        u[-j] = u[n - j];
        u[n - 1 + j] = u[j - 1];
    }
    return u;
}`;
}

function solverCode(prefix: string): string {
  return `/* The place of unknown k of node j. A periodic line is numbered 0, n-1, 1, n-2, ..., which keeps
 * neighbours close across its seam, so that its matrix is an ordinary band of twice the width. */
static int at(const ${prefix}_line *line, int j, int k)
{
    if (line->periodic) {
        if (j < 0) j += line->n;
        if (j >= line->n) j -= line->n;
        j = j < line->n - j ? 2 * j : 2 * (line->n - j) - 1;
    }
    return line->block * j + k;
}

/* Row i holds the columns from i - half to i + 2 half, which leaves room for row exchanges. */
static double *entry(const ${prefix}_line *line, int i, int column)
{
    return line->band + (size_t)i * (3 * line->half + 1) + (column - i + line->half);
}

/* Adds weight times unknown k of node j + offset to the left side of a row of node j. */
static void add(${prefix}_line *line, int j, int row, int offset, int k, double weight)
{
    *entry(line, at(line, j, row), at(line, j + offset, k)) += weight;
}

/* Gaussian elimination with partial pivoting, which some closures cannot do without. */
static int factor(${prefix}_line *line)
{
    const int size = line->block * line->n, half = line->half;
    for (int k = 0; k < size; k++) {
        int best = k;
        for (int i = k + 1; i <= k + half && i < size; i++)
            if (fabs(*entry(line, i, k)) > fabs(*entry(line, best, k))) best = i;
        if (fabs(*entry(line, best, k)) < 1e-13) return ${prefix}_singular;
        line->pivot[k] = best;
        for (int c = k; c <= k + 2 * half && c < size; c++) {
            const double held = *entry(line, k, c);
            *entry(line, k, c) = *entry(line, best, c);
            *entry(line, best, c) = held;
        }
        for (int i = k + 1; i <= k + half && i < size; i++) {
            const double ratio = *entry(line, i, k) /= *entry(line, k, k);
            for (int c = k + 1; c <= k + 2 * half && c < size; c++)
                *entry(line, i, c) -= ratio * *entry(line, k, c);
        }
    }
    return ${prefix}_ok;
}

/* Overwrites the right side in line->x with the solution. */
static void solve(${prefix}_line *line)
{
    const int size = line->block * line->n, half = line->half;
    double *x = line->x;
    for (int k = 0; k < size; k++) {
        const double value = x[line->pivot[k]];
        x[line->pivot[k]] = x[k];
        x[k] = value;
        for (int i = k + 1; i <= k + half && i < size; i++) x[i] -= *entry(line, i, k) * value;
    }
    for (int k = size - 1; k >= 0; k--) {
        for (int c = k + 1; c <= k + 2 * half && c < size; c++) x[k] -= *entry(line, k, c) * x[c];
        x[k] /= *entry(line, k, k);
    }
}`;
}

function comment(lines: string[]): string[] {
  return lines.map((line, index) =>
    `${index ? " *" : "/*"} ${line}${index === lines.length - 1 ? " */" : ""}`.trimEnd(),
  );
}

/** A loop over the nodes that does `statements` for each of their rows. */
function loop({ nodes }: Operator, statements: (row: Row, index: number) => string[]): string[] {
  const branches = nodes.flatMap(({ end, distance, rows }, index) => {
    const body = rows.flatMap(statements);
    if (nodes.length === 1) return body;
    const test = `if (!periodic && j == ${end === "left" ? distance : `n - ${distance + 1}`}) `;
    return [`${index ? "} else " : ""}${end ? test : ""}{`, ...indent(body, "    "), ...(end ? [] : ["}"])];
  });
  return ["for (int j = 0; j < n; j++) {", ...indent(branches, "    "), "}"];
}

function setupOf(operator: Operator, prefix: string): string[] {
  const { name, solved, fewest, ghosts, reach, explicit, about } = operator;
  const tooShort =
    fewest.bounded === null
      ? `!periodic || n < ${fewest.periodic}`
      : `n < (periodic ? ${fewest.periodic} : ${fewest.bounded})`;
  const fill = ({ left }: Row, index: number): string[] =>
    left.map(
      (weight) => `add(line, j, ${index}, ${weight.offset}, ${weight.unknown}, ${numberText(weight, real)});`,
    );
  const body = [
    `*line = (${prefix}_line){0};`,
    `if (${tooShort}) return ${prefix}_bad_line;`,
    `if (!reserve(line, n, periodic, ${solved.length}, ${ghosts}, ${reach})) return ${prefix}_no_memory;`,
    ...(explicit ? [`return ${prefix}_ok;`] : [...loop(operator, fill), "return factor(line);"]),
  ];
  return [
    ...comment(
      wrapWords(`${about} Set it up once, apply it as often as needed, then free it. Returns 0 on success.`),
    ),
    `int ${prefix}_${name}_setup(${prefix}_line *line, int n, int periodic)`,
    "{",
    ...indent(body, "    "),
    "}",
  ];
}

function applyOf(operator: Operator, prefix: string): string[] {
  const { name, results, explicit, nodes } = operator;
  const slot = (index: number): string => (explicit ? "x[j]" : `x[at(line, j, ${index})]`);
  const rightSide = ({ right, formula }: Row, index: number): string[] => {
    const sum = sumPieces(
      right.map((weight) => [`u[${indexText("j", weight.offset)}]`, weight]),
      " * ",
      real,
    );
    const [first, ...rest] = wrapPieces(`${slot(index)} =\n${sum.join("\n")};`.split("\n"), 84);
    return [...comment(wrapFormula(formula)), first, ...indent(rest, "    ")];
  };
  const body = [
    `const int n = line->n${nodes.length > 1 ? ", periodic = line->periodic" : ""};`,
    "const double *u = pad(line, f);",
    "double *x = line->x;",
    ...loop(operator, rightSide),
    ...(explicit ? [] : ["solve(line);"]),
    ...results.map(({ name: result, order, unknown }) => {
      const power = order === 1 ? "h" : `pow(h, ${order})`;
      return `for (int j = 0; j < n; j++) ${result}[j] = ${slot(unknown)} / ${power};`;
    }),
  ];
  const outputs = results.map((result) => `double *${result.name}`).join(", ");
  return [
    "/* Allocates nothing. A result may overwrite f. */",
    `void ${prefix}_${name}(${prefix}_line *line, double h, const double *f, ${outputs})`,
    "{",
    ...indent(body, "    "),
    "}",
  ];
}

function exampleCode(operator: Operator, prefix: string): string {
  const { nodes, phase } = exampleOf(operator);
  const names = operator.results.map(({ name }) => name);
  return `#ifdef EXAMPLE
#include <stdio.h>

int main(void)
{
    enum { n = ${nodes} };
    const double pi = acos(-1.0), h = 2 * pi / n;
    double f[n], ${names.map((name) => `${name}[n]`).join(", ")}, error = 0;
    ${prefix}_line line;
    for (int j = 0; j < n; j++) f[j] = sin(j * h);
    if (${prefix}_${operator.name}_setup(&line, n, 1)) return 1;
    ${prefix}_${operator.name}(&line, h, f, ${names.join(", ")});
    ${prefix}_free(&line);
    for (int j = 0; j < n; j++) error = fmax(error, fabs(${names[0]}[j] - sin(j * h${phase})));
    printf("largest error: %g\\n", error);
    return 0;
}
#endif\n`;
}

export function cOf(scheme: Scheme): string {
  const operators = operatorsOf(scheme);
  const prefix = prefixOf(scheme);
  const usage = `To run the example at the end: cc -std=c99 -DEXAMPLE ${prefix}_scheme.c -lm; ./a.out`;
  return [
    comment(headingOf(scheme, [...conventionsOf(scheme, operators), usage])).join("\n"),
    "#include <math.h>\n#include <stdlib.h>",
    lineCode(prefix),
    ...(operators.every(({ explicit }) => explicit) ? [] : [solverCode(prefix)]),
    ...operators.flatMap((operator) => [setupOf, applyOf].map((part) => part(operator, prefix).join("\n"))),
    exampleCode(operators[0], prefix),
  ].join("\n\n");
}
