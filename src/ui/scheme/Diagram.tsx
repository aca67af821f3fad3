/** One relation drawn on its grid: a line of nodes for each derivative, with the weights above them. */
import type { ReactElement } from "react";
import type { StencilDiagram, StencilRow, Weight } from "../../notebook/cells/scheme-details.ts";
import { useScrollStop } from "../access/use-scroll-stop.ts";
import { useSize } from "../hooks.ts";
import { derivativeLabel, minus, offsetLabel } from "./labels.ts";
import { offsetText } from "./pattern.ts";

/** In pixels. */
const ROW = 44;
const MARGIN = 26;
const AXIS = 20;
const DIGIT = 6.2;
const WIDEST_SPACING = 76;
const LONGEST_FRACTION = 7;

/** A sign, then a fraction's two parts or one decimal. */
function partsOf({ text, value }: Weight): { negative: boolean; lines: string[] } {
  const lines = text.replace(/^-/, "").split("/");
  const fits = !text.includes(".") && lines.every((line) => line.length <= LONGEST_FRACTION);
  const size = Math.abs(value);
  const decimal = size < 1e-3 ? size.toExponential(1) : String(Number(size.toPrecision(4)));
  return { negative: value < 0, lines: fits ? lines : [minus(decimal)] };
}

const widthOf = (weight: Weight): number =>
  DIGIT * Math.max(...partsOf(weight).lines.map((line) => line.length));

function WeightLabel({ weight }: { weight: Weight }): ReactElement {
  const { negative, lines } = partsOf(weight);
  if (lines.length === 1) return <text y={-12}>{`${negative ? "−" : ""}${lines[0]}`}</text>;
  const half = widthOf(weight) / 2 + 1;
  return (
    <>
      {negative && (
        <text x={-half - 6} y={-17.5}>
          −
        </text>
      )}
      <text y={-23.5}>{lines[0]}</text>
      <path className="bar" d={`M${-half} -20.5H${half}`} />
      <text y={-10}>{lines[1]}</text>
    </>
  );
}

const symbolOf = ({ role, derivative }: StencilRow): string =>
  role === "output" && derivative === 0 ? "g" : derivativeLabel(derivative);

function nodeLabel({ position }: StencilDiagram, offset: number): string {
  if (!position) return offsetLabel("j", offset);
  if (position.end === "right") return offsetLabel("N", offset - position.distance);
  return offsetText(position.distance + 1 + offset);
}

function Drawing({ stencil, room }: { stencil: StencilDiagram; room: number }): ReactElement {
  const { rows, position } = stencil;
  const weights = rows.flatMap((row) => row.weights);
  const wall = position && (position.end === "left" ? -position.distance : position.distance);
  const offsets = [...weights.map(({ offset }) => offset), wall ?? 0];
  const [first, last] = [Math.min(...offsets), Math.max(...offsets)];
  const crowded = rows.some((row) => new Set(row.weights.map(({ offset }) => Math.abs(offset % 1))).size > 1);
  const least = Math.max(34, ...weights.map((weight) => widthOf(weight) + 14)) * (crowded ? 2 : 1);
  const spacing = Math.max(least, Math.min(WIDEST_SPACING, (room - MARGIN) / (last - first + 1)));
  const [width, height] = [MARGIN + spacing * (last - first + 1), ROW * rows.length + AXIS];
  const xOf = (offset: number): number => MARGIN + spacing * (offset - first + 0.5);
  const nodes = Array.from(
    { length: Math.floor(last) - Math.ceil(first) + 1 },
    (_, step) => Math.ceil(first) + step,
  );
  const from = position?.end === "left" ? xOf(first) : MARGIN;
  const to = position?.end === "right" ? xOf(last) : width;
  const spoken = rows.map(
    (row) =>
      `${symbolOf(row)}: ${row.weights.map(({ text, offset }) => `${text} at ${offsetText(offset)}`).join(", ")}`,
  );
  const outward = position?.end === "left" ? -1 : 1;
  const hatching = Array.from(
    { length: Math.floor((height - AXIS) / 7) },
    (_, step) => `M0 ${2 + 7 * step}l${6 * outward} 6`,
  );
  return (
    <svg width={width} height={height} role="img" aria-label={`Stencil. ${spoken.join("; ")}`}>
      <rect className="own-node" x={xOf(0) - 14} width={28} height={height} rx={7} />
      {wall !== null && (
        <path
          className="wall"
          transform={`translate(${xOf(wall) + outward * (spacing / 2 - 7)})`}
          d={`M0 2V${height - AXIS + 2}${hatching.join("")}`}
        />
      )}
      {rows.map((row, index) => (
        <g key={index} data-role={row.role} transform={`translate(0 ${ROW * (index + 1) - 6})`}>
          <text className="symbol" x={2} y={4}>
            {symbolOf(row)}
          </text>
          <path
            className="grid-line"
            d={`M${from} 0H${to}${nodes.map((node) => `M${xOf(node)} -3v6`).join("")}`}
          />
          {row.weights.map((weight) => (
            <g key={weight.offset} transform={`translate(${xOf(weight.offset)})`}>
              <title>{weight.text}</title>
              <circle r={4.5} data-negative={weight.value < 0} />
              <WeightLabel weight={weight} />
            </g>
          ))}
        </g>
      ))}
      {nodes.map((node) => (
        <text key={node} className="node" x={xOf(node)} y={height - 5}>
          {nodeLabel(stencil, node)}
        </text>
      ))}
    </svg>
  );
}

export function Diagram({ stencil }: { stencil: StencilDiagram }): ReactElement {
  const element = useScrollStop();
  const size = useSize(element);
  return (
    <div className="stencil" ref={element}>
      <Drawing stencil={stencil} room={size?.width ?? 0} />
    </div>
  );
}
