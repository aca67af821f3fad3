/** Straight hard-walled leads at the left and right sides, and the modes that they carry. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { LEAD, positionOf } from "./region.ts";
import type { System } from "./system.ts";
import { ARMS } from "./weights.ts";

export interface Lead {
  side: "left" | "right";
  /** The step along x that leads out of the domain. */
  outward: number;
  /** Its column holds the unknowns from `first` on. */
  first: number;
  count: number;
  potential: number;
  /** Orthonormal sines over the column. */
  shapes: Float64Array[];
}

export interface Mode {
  /** What it carries at unit amplitude: zero if it is evanescent. */
  flux: number;
  /** The leaving wave's factor per cell, z; for the published leads, 2 i β h. */
  re: number;
  im: number;
}

export function leadOf(
  { region, potential, fitted }: System,
  side: Lead["side"],
  modes: number | null,
): Lead {
  const { nodes, neighbours, lengths, box, spacing } = region;
  const outward = side === "left" ? -1 : 1;
  const arm = ARMS.findIndex(([a, b]) => a === outward && b === 0);
  const column = [...nodes.keys()].filter((unknown) => neighbours[8 * unknown + arm] === LEAD);
  const [first, count] = [column[0], column.length];
  if (count === 0 || nodes[first + count - 1] - nodes[first] !== (count - 1) * box.shape[0]) {
    throw new InputError(
      `The ${side} side has ${count === 0 ? "no opening" : "several openings"}. Make the wall's formula negative along one stretch of it, for the lead.`,
    );
  }
  if (fitted && lengths.subarray(8 * first, 8 * (first + count)).some((length) => length < 1)) {
    const [low, high] = [
      positionOf(region, first)[1] - spacing,
      positionOf(region, first + count - 1)[1] + spacing,
    ];
    throw new InputError(
      `The walls of the ${side} lead must run along grid lines, such as y = ${formatNumber(low, 6)} and ${formatNumber(high, 6)}. Move them, or change the nodes.`,
    );
  }
  const shapes = Array.from({ length: Math.min(modes ?? count, count) }, (_, mode) =>
    new Float64Array(count).map(
      (_, j) => Math.sqrt(2 / (count + 1)) * Math.sin((Math.PI * (mode + 1) * (j + 1)) / (count + 1)),
    ),
  );
  return {
    side,
    outward,
    first,
    count,
    shapes,
    potential: column.reduce((sum, unknown) => sum + potential[unknown], 0) / count,
  };
}

/** The lead is taken to be flat, so a potential that still varies at its mouth reflects. */
export function slopeWarnings({ potential }: System, lead: Lead, energy: number): string[] {
  const { first, count, outward, side } = lead;
  const from = Math.max(outward < 0 ? first : first - count, 0);
  const gaps = potential.slice(from, from + 2 * count).map((value) => Math.abs(value - lead.potential));
  return Math.max(...gaps) > 1e-4 * Math.abs(energy - lead.potential)
    ? [`The potential is not flat at the ${side} side, where the lead takes it to be. Lengthen the domain.`]
    : [];
}

/** All that the column can hold, whether kept or not. */
export function modesOf(
  { region, compact }: System,
  { count, potential }: Lead,
  energy: number,
  published: boolean,
): Mode[] {
  const q = (energy - potential) * region.spacing ** 2;
  return Array.from({ length: count }, (_, index) => {
    const angle = (Math.PI * (index + 1)) / (count + 1);
    if (published) {
      const root = Math.sqrt(Math.abs(q - angle ** 2));
      return q > angle ** 2 ? { flux: root, re: 0, im: 2 * root } : { flux: 0, re: -2 * root, im: 0 };
    }
    // The scheme's own dispersion relation, as z + 1/z = 2 cosine.
    const across = 4 * Math.sin(angle / 2) ** 2;
    const coupling = compact ? 1 - across / 6 : 1;
    const cosine = 1 + (across - (compact ? q * (1 - q / 12) : q)) / (2 * coupling);
    const root = Math.sqrt(Math.abs(1 - cosine ** 2));
    return Math.abs(cosine) < 1
      ? { flux: coupling * root, re: cosine, im: root }
      : { flux: 0, re: 1 / (cosine + Math.sign(cosine) * root), im: 0 };
  });
}
