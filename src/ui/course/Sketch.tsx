import type { ReactElement } from "react";
import type { Stroke } from "../../notebook/lessons/lesson.ts";

const [WIDTH, HEIGHT, MARGIN] = [132, 80, 9];
const SAMPLES = 200;

function pointsOf({ y, nodes = SAMPLES }: Stroke): [number, number][] {
  const shares = Array.from({ length: nodes }, (_, index) => index / (nodes - 1));
  return shares
    .filter((x) => Math.abs(y(x)) <= 1.001)
    .map((x) => [MARGIN + x * (WIDTH - 2 * MARGIN), HEIGHT / 2 - y(x) * (HEIGHT / 2 - MARGIN)]);
}

/** A lesson's small picture. */
export function Sketch({ strokes }: { strokes: readonly Stroke[] }): ReactElement {
  return (
    <svg className="sketch" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
      {strokes.map((stroke, index) => (
        <g key={index} data-tone={stroke.tone}>
          {stroke.nodes ? (
            pointsOf(stroke).map(([x, y]) => <circle key={x} cx={x} cy={y} r={2.6} />)
          ) : (
            <polyline points={pointsOf(stroke).join(" ")} />
          )}
        </g>
      ))}
    </svg>
  );
}
