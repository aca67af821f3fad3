import type { ColourScale } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { distinctDigits } from "./paint-contours.ts";

/** As many levels as have room on a bar this wide, from the centre outward. Bands are of equal width whatever their levels. */
export function colourTicks(
  { levels, smooth, centre, log }: ColourScale,
  width: number,
): { share: number; notation: string }[] {
  const digits = Math.max(distinctDigits(levels) - 1, smooth ? 3 : 4);
  const anchor = Math.max(levels.indexOf(centre ?? NaN), 0);
  const ticks = levels.map((level, index) => {
    const text = formatNumber(level, digits);
    return {
      share: smooth ? index / (levels.length - 1) : (index + 1) / (levels.length + 1),
      notation: log && level !== 1 ? `$10^{${Math.round(Math.log10(level))}}$` : text,
      reach: 3 * text.length + 3.5,
      rank: Math.abs(index - anchor),
    };
  });
  const named: typeof ticks = [];
  for (const tick of ticks.sort((a, b) => a.rank - b.rank)) {
    if (named.every((other) => Math.abs(tick.share - other.share) * width > tick.reach + other.reach))
      named.push(tick);
  }
  return named;
}
