import type { ReactElement } from "react";
import type { ColourScale } from "../../figures/figure.ts";
import { plainText } from "../../figures/notation.ts";
import { Notation } from "../text/Notation.tsx";
import { colourTicks } from "./colour-ticks.ts";
import { usePalette } from "./context.ts";
import { bandColours, cssOf } from "./palette.ts";
import { spareBelow, type Viewport } from "./viewport.ts";

const LETTER_WIDTH = 7;

export function ColourBar({ scale, viewport }: { scale: ColourScale; viewport: Viewport }): ReactElement {
  const colours = bandColours(scale, usePalette()).map(cssOf);
  const stops = colours.map((colour, band) =>
    scale.smooth
      ? colour
      : `${colour} ${(100 * band) / colours.length}% ${(100 * (band + 1)) / colours.length}%`,
  );
  const full = Math.max(viewport.width, 150);
  const start = viewport.left + (viewport.width - full) / 2;
  // The label stands before the bar, which gives way to one that is longer than the margin.
  const left = Math.max(start, Math.min(LETTER_WIDTH * plainText(scale.label).length, start + full / 4));
  const width = full - (left - start);
  return (
    <div className="colour-bar" style={{ marginLeft: left, width, marginTop: 2 - spareBelow(viewport) }}>
      <span className="colour-bar-label">
        <Notation text={scale.label} />
      </span>
      <div style={{ background: `linear-gradient(to right, ${stops.join(",")})` }} />
      {colourTicks(scale, width).map(({ share, notation }) => (
        <small key={share} style={{ left: `${100 * share}%` }}>
          <Notation text={notation} />
        </small>
      ))}
    </div>
  );
}
