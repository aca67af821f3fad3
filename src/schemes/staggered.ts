/** The staggered derivative and the midpoint interpolation that go with any scheme. */
import { InputError } from "../input/errors.ts";
import { own } from "../input/json.ts";
import { axisOperator, type Axis, type AxisOperator } from "./axis-operator.ts";
import { resolveScheme } from "./choice.ts";
import { assemble } from "./language/assemble.ts";
import { compile } from "./language/compile.ts";
import type { Destination } from "./line/stagger.ts";
import { formationOf, isStaggered, type Scheme, type System } from "./scheme.ts";
import { withStaggeredEnds, type StaggeredEnds } from "./staggered-closure.ts";
import { centralStaggered } from "./staggered-source.ts";
import { isUpwind, transferOf } from "./symbol.ts";
import { orderOf } from "./taylor.ts";

/** The pairs that the papers use. */
const PARTNERS: Readonly<Record<string, string>> = {
  cd2: "staggered-cd2",
  pade4: "staggered-pade4",
  lele6: "staggered-lele6",
  scfdm6: "staggered-scfdm6",
  oucs3: "oscs",
};

const HIGHEST_ORDER = 20;

export function hasStaggeredDerivative(scheme: Scheme): boolean {
  const formation = formationOf(scheme, 1);
  return formation.kind === "system" && isStaggered(formation.system);
}

/** Of the scheme's order, rounded up to an even one; tridiagonal if the scheme is compact. */
function derivedSystem(scheme: Scheme, first: System, derivative: number): System {
  const compact = first.interior.some(({ terms }) =>
    terms.some(({ role, offset }) => role === "output" && Math.abs(offset) >= 1),
  );
  const half = Math.ceil(Math.min(orderOf(scheme) ?? HIGHEST_ORDER, HIGHEST_ORDER) / 2);
  const pairs = Math.max(1, half - Number(compact));
  return assemble(compile(centralStaggered(derivative, pairs, compact)).relations)[0];
}

function requireSymmetric(pair: Scheme): void {
  const transfer = transferOf(pair);
  if (!isUpwind(pair) && [1, 2, 3].every((kh) => Math.abs(transfer(kh).im) < 1e-10)) return;
  throw new InputError(
    `${pair.label} leans to one side, but here waves travel both ways. Make its staggered relations symmetric.`,
  );
}

/** A record with both f' and g on staggered points: the scheme's own, else its partner's, else derived ones. */
export function staggeredPairOf(scheme: Scheme): Scheme {
  const partner = own(PARTNERS, scheme.id);
  if (partner) return resolveScheme(partner);
  const { systems } = scheme;
  const first = formationOf(scheme, 1);
  if (systems === "spectral" || first.kind !== "system") return scheme;
  const both = [0, 1].map(
    (derivative) =>
      systems.find((system) => system.derivatives.includes(derivative) && isStaggered(system)) ??
      derivedSystem(scheme, first.system, derivative),
  );
  const pair: Scheme = { ...scheme, systems: both, second: "twice" };
  requireSymmetric(pair);
  return pair;
}

export interface StaggeredOptions extends Axis {
  /** 0 interpolates. */
  derivative: 0 | 1;
  to: Destination;
  ends?: StaggeredEnds;
}

export function staggeredOperator(scheme: Scheme, options: StaggeredOptions): AxisOperator {
  const { boundary, to, ends = "neutral" } = options;
  const pair = staggeredPairOf(scheme);
  if (pair.systems === "spectral" || boundary === "periodic") return axisOperator(pair, options);
  const systems = pair.systems.map((system) => withStaggeredEnds(system, to, ends));
  return axisOperator({ ...pair, systems }, options);
}
