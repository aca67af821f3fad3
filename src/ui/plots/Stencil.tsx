/** A difference equation as diagrams of its nodes. A stencil in three dimensions is shown plane by plane. */
import type { ReactElement } from "react";
import { formatNumber } from "../../figures/notation.ts";
import type { StencilFigure, StencilNode, StencilPart } from "../../figures/stencil.ts";
import { Notation } from "../text/Notation.tsx";
import { DataButton } from "./DataButton.tsx";
import "./stencil.css";

/** In pixels. */
const PITCH = 54;
const RADIUS = 23;

function brief(weight: number): string {
  const size = Math.abs(weight);
  return formatNumber(weight, size < 0.001 || size >= 1e4 ? 1 : size < 0.01 ? 2 : size < 1 ? 3 : 4);
}

function span(nodes: readonly StencilNode[], axis: number): number[] {
  const reach = Math.max(0, ...nodes.map(({ offset }) => Math.ceil(Math.abs(offset[axis] ?? 0))));
  return Array.from({ length: 2 * reach + 1 }, (_, index) => index - reach);
}

function Plane({ nodes, level }: { nodes: StencilNode[]; level: number }): ReactElement {
  const [columns, rows] = [span(nodes, 0), span(nodes, 1)];
  const [width, height] = [PITCH * columns.length, PITCH * rows.length];
  const largest = Math.max(...nodes.map(({ weight }) => Math.abs(weight)));
  const shown = nodes.filter(({ offset }) => (offset[2] ?? 0) === level);
  const spoken = shown.map(({ offset, weight }) => `${brief(weight)} at (${offset.join(", ")})`).join("; ");
  const box = `${-width / 2} ${-height / 2} ${width} ${height}`;
  return (
    <svg viewBox={box} width={width} role="img" aria-label={`Weights: ${spoken}`}>
      {columns.map((i) => (
        <line key={`x${i}`} x1={i * PITCH} x2={i * PITCH} y1={-height / 2} y2={height / 2} />
      ))}
      {rows.map((j) => (
        <line key={`y${j}`} y1={j * PITCH} y2={j * PITCH} x1={-width / 2} x2={width / 2} />
      ))}
      {shown.map(({ offset, weight }) => (
        <g key={offset.join()} transform={`translate(${offset[0] * PITCH} ${-(offset[1] ?? 0) * PITCH})`}>
          <title>{formatNumber(weight, 12)}</title>
          <circle r={RADIUS} />
          <circle
            r={RADIUS}
            data-sign={weight < 0 ? "negative" : "positive"}
            fillOpacity={0.06 + 0.26 * Math.sqrt(Math.abs(weight) / largest)}
          />
          <text data-long={brief(weight).length > 6}>{brief(weight)}</text>
        </g>
      ))}
    </svg>
  );
}

function Part({ part: { label, sign, nodes } }: { part: StencilPart }): ReactElement {
  const levels = span(nodes, 2);
  return (
    <div className="stencil-part">
      {sign && <span className="stencil-sign">{sign}</span>}
      {nodes.length > 0 &&
        levels.map((level) => (
          <div key={level} className="stencil-plane">
            <Plane nodes={nodes} level={level} />
            {levels.length > 1 && (
              <span>
                <Notation
                  text={
                    level === 0
                      ? "$z$"
                      : `$z ${level < 0 ? "−" : "+"} ${Math.abs(level) > 1 ? Math.abs(level) : ""}h$`
                  }
                />
              </span>
            )}
          </div>
        ))}
      <span className="stencil-label">
        <Notation text={label} />
      </span>
    </div>
  );
}

export default function Stencil({ figure }: { figure: StencilFigure }): ReactElement {
  return (
    <figure className="stencil-figure" data-figure={figure.id}>
      <figcaption>
        <Notation text={figure.title} />
        <DataButton read={() => ({ figure })} />
      </figcaption>
      <div>
        {figure.parts.map((part, index) => (
          <Part key={index} part={part} />
        ))}
      </div>
    </figure>
  );
}
