import type { ReactElement } from "react";
import type { Series } from "../../figures/figure.ts";
import { useStrokes } from "./context.ts";
import type { Stroke } from "./palette.ts";

export function Swatch({ stroke, style }: { stroke: Stroke; style?: Series["style"] }): ReactElement {
  const { colour, dash, width } = stroke;
  return (
    <svg className="swatch" width="22" height="8" aria-hidden="true">
      {style !== "points" && (
        <path d="M0 4h22" stroke={colour} strokeWidth={width} strokeDasharray={dash.join(" ")} />
      )}
      {(style === "points" || style === "line-points") && <circle cx="11" cy="4" r="3" fill={colour} />}
    </svg>
  );
}

export function Legend({ series }: { series: readonly Series[] }): ReactElement {
  const strokes = useStrokes(series);
  return (
    <ul className="legend" aria-label="Legend">
      {series.map(
        ({ label, style }, index) =>
          label !== "" &&
          series.findIndex((other) => other.label === label) === index && (
            <li key={index}>
              <Swatch stroke={strokes[index]} style={style} />
              {label}
            </li>
          ),
      )}
    </ul>
  );
}
