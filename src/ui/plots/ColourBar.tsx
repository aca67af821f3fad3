import type { ReactElement } from "react";
import type { ColourScale } from "../../figures/figure.ts";
import { formatNumber } from "../../figures/notation.ts";
import { Notation } from "../text/Notation.tsx";
import { usePalette } from "./context.ts";
import { distinctDigits } from "./paint-contours.ts";
import { bandColours, cssOf } from "./palette.ts";
import type { Viewport } from "./viewport.ts";

/** Bands are of equal width whatever their levels, and as many levels are named as have room. */
export function ColourBar({ scale, viewport }: { scale: ColourScale; viewport: Viewport }): ReactElement {
  const colours = bandColours(scale, usePalette()).map(cssOf);
  const { levels, smooth, centre } = scale;
  const stops = colours.map((colour, band) =>
    smooth ? colour : `${colour} ${(100 * band) / colours.length}% ${(100 * (band + 1)) / colours.length}%`,
  );
  const share = (index: number): number =>
    smooth ? index / (levels.length - 1) : (index + 1) / colours.length;
  const digits = distinctDigits(levels) - 1;
  const texts = levels.map((level) => formatNumber(level, Math.max(digits, smooth ? 3 : 4)));
  const width = Math.max(viewport.width, 150);
  const anchor = Math.max(
    levels.findIndex((level) => level === centre),
    0,
  );
  const named: number[] = [];
  for (const index of levels.map((_, at) => at).sort((a, b) => Math.abs(a - anchor) - Math.abs(b - anchor))) {
    const clear = (other: number): boolean =>
      Math.abs(share(index) - share(other)) * width > 3 * (texts[index].length + texts[other].length) + 7;
    if (named.every(clear)) named.push(index);
  }
  return (
    <div className="colour-bar" style={{ marginLeft: viewport.left + (viewport.width - width) / 2, width }}>
      <span className="colour-bar-label">
        <Notation text={scale.label} />
      </span>
      <div style={{ background: `linear-gradient(to right, ${stops.join(",")})` }} />
      {named.map((index) => (
        <small key={index} style={{ left: `${100 * share(index)}%` }}>
          {scale.log && levels[index] !== 1 ? (
            <>
              10<sup>{formatNumber(Math.round(Math.log10(levels[index])))}</sup>
            </>
          ) : (
            texts[index]
          )}
        </small>
      ))}
    </div>
  );
}
