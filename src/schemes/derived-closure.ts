/** Derives the closure rows that a typed scheme leaves out. */
import { RecentCache } from "../numerics/recent-cache.ts";
import { closureGrowth, systemKey } from "./closure-growth.ts";
import { compile, type WrittenRelation } from "./language/compile.ts";
import { surveyLeftSide } from "./left-side.ts";
import { relationSource } from "./relation-source.ts";
import { derivativeName, isStaggered, mirrorRelation, reachOf, type System } from "./scheme.ts";
import { truncationOf } from "./taylor.ts";

/** One-sided rows of higher order than this are unstable with every usual interior. */
const HIGHEST_ORDER = 4;

const rows = new RecentCache<string>(256);

/** The row of highest order with outputs at `neighbours` beside its own, and f at the nodes `from` to `to`. */
function rowOf(derivative: number, neighbours: number[], from: number, to: number): string {
  const name = derivativeName(derivative);
  const left = [`${name}[0]`, ...neighbours.map((offset, index) => `a${index} ${name}[${offset}]`)];
  const right = Array.from({ length: to - from + 1 }, (_, index) => `b${index} f[${from + index}]`);
  const pattern = `${left.join(" + ")} = ${right.join(" + ")}`;
  return rows.get(pattern, () => relationSource(compile(pattern).relations[0]));
}

/** "shared" takes all derivatives of a combined scheme from one polynomial. */
type Shape = "compact" | "explicit" | "shared";

/** Central as soon as that gives `order`, and then as wide as fits, up to the interior's order. */
function candidateRow(derivative: number, distance: number, order: number, shape: Shape): string {
  const compact = shape === "compact";
  const reach = Math.min(distance, compact ? 2 : 10);
  if (compact)
    return distance === 0
      ? rowOf(derivative, [1], 0, order + derivative - 2)
      : rowOf(derivative, [-1, 1], -reach, reach);
  if (shape === "shared") return rowOf(derivative, [], -reach, Math.max(reach, order - reach));
  const centralOrder = 2 * (reach + 1 - Math.ceil(derivative / 2));
  return rowOf(derivative, [], -reach, centralOrder >= order ? reach : order + derivative - 1 - reach);
}

function missingDistances({ interior, left, right }: System): number[] {
  const reach = reachOf(interior);
  return Array.from({ length: Math.max(reach.left, reach.right) }, (_, distance) => distance).filter(
    (distance) =>
      (distance < reach.left && !left[distance]?.length) ||
      (distance < reach.right && !right[distance]?.length),
  );
}

function withRows(system: System, source: string): System {
  const { derivatives, interior } = system;
  const { relations } = compile(source);
  const added = (distance: number): WrittenRelation[] =>
    relations.filter(({ written }) => written.equation.position?.distance === distance);
  const length = Math.max(system.right.length, ...missingDistances(system).map((distance) => distance + 1));
  const filled = (given: System["left"], mirrored: boolean): System["left"] =>
    Array.from({ length }, (_, distance) =>
      given[distance]?.length
        ? given[distance]
        : added(distance).map((row) => (mirrored ? mirrorRelation(row) : row)),
    );
  return {
    derivatives,
    interior,
    left: filled(system.left, false),
    right: filled(system.right, true),
    derivedRows: source,
  };
}

/** Tries compact rows, then explicit ones, by falling order. If none is stable, explicit rows of low order stand in. */
function bestRows(system: System): string {
  const { derivatives, interior } = system;
  const distances = missingDistances(system);
  const sourceOf = (order: number, shape: Shape): string =>
    distances
      .flatMap((at) =>
        derivatives.map((derivative) => `left ${at}: ${candidateRow(derivative, at, order, shape)}`),
      )
      .join("\n");
  const implicit = interior[0].terms.some(({ role, offset }) => role === "output" && offset !== 0);
  const mayBeCompact = implicit && derivatives.length === 1 && derivatives[0] <= 2;
  const inside = truncationOf({ kind: "system", system, component: 0, name: "The scheme" }).order;
  // A scheme that was tuned for resolution deserves a better closure than its formal order suggests.
  for (let order = Math.min(Math.max(inside, implicit ? 3 : 1), HIGHEST_ORDER); order > 0; order--) {
    const shapes: Shape[] = mayBeCompact && order > 2 ? ["compact", "explicit"] : ["explicit"];
    if (derivatives.length > 1) shapes.push("shared");
    for (const shape of shapes) {
      const source = sourceOf(order, shape);
      if (!closureGrowth(withRows(system, source))) return source;
    }
  }
  return sourceOf(2, "explicit");
}

const closures = new RecentCache<string>(64);

function completed(system: System): System {
  if (surveyLeftSide(system).singularAt !== null) return system;
  return withRows(
    system,
    closures.get(systemKey(system), () => bestRows(system)),
  );
}

/** The system with its missing rows derived, which happens only once a closure is asked for. */
export function withDerivedClosure(system: System): System {
  const { derivatives, interior } = system;
  if (derivatives[0] === 0 || isStaggered(system) || missingDistances(system).length === 0) return system;
  let whole: System | undefined;
  const complete = (): System => (whole ??= completed(system));
  return {
    derivatives,
    interior,
    get left(): System["left"] {
      return complete().left;
    },
    get right(): System["right"] {
      return complete().right;
    },
    get derivedRows(): string | undefined {
      return complete().derivedRows;
    },
  };
}
