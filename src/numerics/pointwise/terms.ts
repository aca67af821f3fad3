/** Arithmetic on whole fields, as a graph. Constants fold, so a metric of 0 or 1 or an absent coefficient costs nothing. */

export type Operator = "add" | "sub" | "mul" | "div" | "max" | "min" | "abs" | "sqrt" | "ifPositive";

export interface Operation {
  readonly operator: Operator;
  readonly operands: readonly Term[];
}

/** A constant, a field, or a formula of others. A formula that is used twice in a loop is evaluated once. */
export type Term = number | Float64Array | Operation;

export function isOperation(term: Term): term is Operation {
  return typeof term !== "number" && !(term instanceof Float64Array);
}

function binary(operator: Operator, a: Term, b: Term, fold: (a: number, b: number) => number): Term {
  return typeof a === "number" && typeof b === "number" ? fold(a, b) : { operator, operands: [a, b] };
}

export function add(...terms: readonly Term[]): Term {
  return terms.reduce((a, b) => (a === 0 ? b : b === 0 ? a : binary("add", a, b, (x, y) => x + y)), 0);
}

export function sub(a: Term, b: Term): Term {
  return b === 0 ? a : binary("sub", a, b, (x, y) => x - y);
}

export function mul(...terms: readonly Term[]): Term {
  if (terms.includes(0)) return 0;
  return terms.reduce((a, b) => (a === 1 ? b : b === 1 ? a : binary("mul", a, b, (x, y) => x * y)), 1);
}

export function div(a: Term, b: Term): Term {
  if (a === 0) return 0;
  return typeof b === "number" ? mul(a, 1 / b) : { operator: "div", operands: [a, b] };
}

/** Where either is not a number, it gives the first. So does `min`. */
export function max(first: Term, ...others: readonly Term[]): Term {
  return others.reduce((a, b) => binary("max", a, b, Math.max), first);
}

export function min(first: Term, ...others: readonly Term[]): Term {
  return others.reduce((a, b) => binary("min", a, b, Math.min), first);
}

export function abs(term: Term): Term {
  return typeof term === "number" ? Math.abs(term) : { operator: "abs", operands: [term] };
}

export function sqrt(term: Term): Term {
  return typeof term === "number" ? Math.sqrt(term) : { operator: "sqrt", operands: [term] };
}

export function ifPositive(test: Term, then: Term, otherwise: Term): Term {
  if (typeof test === "number") return test > 0 ? then : otherwise;
  return { operator: "ifPositive", operands: [test, then, otherwise] };
}

export function square(term: Term): Term {
  return mul(term, term);
}

/** For a whole exponent that is not negative. */
export function power(term: Term, exponent: number): Term {
  return mul(...Array.from({ length: exponent }, () => term));
}

export function dot(a: readonly Term[], b: readonly Term[]): Term {
  return add(...a.map((term, index) => mul(term, b[index])));
}

export function norm(vector: readonly Term[]): Term {
  const parts = vector.filter((term) => term !== 0);
  return parts.length === 1 ? abs(parts[0]) : sqrt(dot(parts, parts));
}

/** All that `results` are made of, each once and after its operands. */
export function inOrder(results: readonly Term[]): Term[] {
  const seen = new Set<Term>();
  const visit = (term: Term): void => {
    if (seen.has(term)) return;
    if (isOperation(term)) term.operands.forEach(visit);
    seen.add(term);
  };
  results.forEach(visit);
  return [...seen];
}
