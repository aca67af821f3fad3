/** Sorts relations into the systems that are solved together, and completes their closures by mirroring. */
import { InputError } from "../../input/errors.ts";
import {
  derivativeName,
  leadingTerm,
  mirrorRelation,
  type End,
  type Relation,
  type System,
} from "../scheme.ts";
import type { WrittenRelation } from "./compile.ts";

function outputsOf({ terms }: Relation): number[] {
  return terms.filter(({ role }) => role === "output").map(({ derivative }) => derivative);
}

/** Derivatives that appear in one relation belong to one system. */
function coupledDerivatives(relations: readonly Relation[]): number[][] {
  let groups: number[][] = [];
  for (const outputs of relations.map(outputsOf)) {
    const touched = groups.filter((group) => group.some((derivative) => outputs.includes(derivative)));
    const merged = [...new Set([...outputs, ...touched.flat()])].sort((a, b) => a - b);
    groups = [...groups.filter((group) => !touched.includes(group)), merged];
  }
  return groups.sort((a, b) => a[0] - b[0]);
}

/** Checks that a node has one relation for each derivative, and orders them to put each on the diagonal. */
function rowsOfNode(rows: WrittenRelation[], derivatives: number[], where: string): WrittenRelation[] {
  if (rows.length !== derivatives.length) {
    const count = (size: number): string => `${size} relation${size === 1 ? "" : "s"}`;
    throw new InputError(
      `To solve for ${derivatives.map(derivativeName).join(" and ")}, ${where} needs ` +
        `${count(derivatives.length)}, but it has ${rows.length}. ${rows.length > derivatives.length ? `Remove one, or start a closure row with "left 0:".` : "Add what is missing."}`,
      rows.at(-1)?.written.equation.place,
    );
  }
  return rows.toSorted((a, b) => leadingTerm(a.terms).derivative - leadingTerm(b.terms).derivative);
}

function closureRows(relations: WrittenRelation[], derivatives: number[], end: End): Relation[][] {
  const rows: WrittenRelation[][] = [];
  for (const relation of relations) {
    const { position, place } = relation.written.equation;
    if (position?.end !== end) continue;
    const { distance } = position;
    if (relation.terms.some(({ offset }) => (end === "left" ? -offset : offset) > distance)) {
      throw new InputError(
        `The row "${end} ${distance}" reaches past the end of the line. Offsets count from the row's own ` +
          `node, so here they ${end === "left" ? `start at ${0 - distance}` : `stop at ${distance}`}.`,
        place,
      );
    }
    (rows[distance] ??= []).push(relation);
  }
  return Array.from(rows, (node, distance) =>
    node ? rowsOfNode(node, derivatives, `"${end} ${distance}"`) : [],
  );
}

export function assemble(relations: readonly WrittenRelation[]): System[] {
  if (relations.length === 0) {
    throw new InputError("The scheme is empty. Write a relation such as f'[0] = (f[1] - f[-1])/(2h).");
  }
  return coupledDerivatives(relations).map((derivatives): System => {
    const members = relations.filter((relation) => derivatives.includes(outputsOf(relation)[0]));
    const inside = members.filter(({ written }) => !written.equation.position);
    const interior = rowsOfNode(inside, derivatives, "the interior");
    const left = closureRows(members, derivatives, "left");
    const given = closureRows(members, derivatives, "right");
    const right = Array.from({ length: Math.max(left.length, given.length) }, (_, distance) =>
      given[distance]?.length ? given[distance] : (left[distance] ?? []).map(mirrorRelation),
    );
    return { derivatives, interior, left, right };
  });
}
