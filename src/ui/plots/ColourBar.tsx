import type { ReactElement } from "react";
import type { ColourScale } from "../../figures/figure.ts";
import { Notation } from "../text/Notation.tsx";
import { colourTicks } from "./colour-ticks.ts";
import { usePalette } from "./context.ts";
import { bandColours, cssOf } from "./palette.ts";
import type { Viewport } from "./viewport.ts";

export function ColourBar({ scale, viewport }: { scale: ColourScale; viewport: Viewport }): ReactElement {
  const colours = bandColours(scale, usePalette()).map(cssOf);
  const stops = colours.map((colour, band) =>
    scale.smooth
      ? colour
      : `${colour} ${(100 * band) / colours.length}% ${(100 * (band + 1)) / colours.length}%`,
  );
  const width = Math.max(viewport.width, 150);
  return (
    <div className="colour-bar" style={{ marginLeft: viewport.left + (viewport.width - width) / 2, width }}>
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
