/** A system as a table of its entries and, row for row beside it, the diagram of which rows each step combines. */
import { StepBack, StepForward } from "lucide-react";
import { useContext, type CSSProperties, type ReactElement } from "react";
import type { EliminationFigure, MatrixEntry } from "../../figures/elimination.ts";
import { formatNumber } from "../../figures/notation.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Notation } from "../text/Notation.tsx";
import { OptionWriter } from "./context.ts";

/** The height of a row in pixels, in the table and the diagram alike. */
const ROW = 25;
/** An entry loses its tint over this many powers of ten. */
const DECADES = 5;

/** About five characters. */
function brief(value: number): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 0.001 || size >= 1e4)) return formatNumber(value, 1);
  return size < 1 ? formatNumber(Number(value.toFixed(3))).replace("0.", ".") : formatNumber(value, 3);
}

function Entry({
  value,
  cleared,
  diagonal,
}: {
  value?: number;
  cleared: boolean;
  diagonal: boolean;
}): ReactElement {
  if (value === undefined)
    return <td data-entry={cleared ? "cleared" : "zero"}>{cleared && <span>0</span>}</td>;
  const strength = Math.min(Math.max(1 + Math.log10(Math.abs(value)) / DECADES, 0), 1) ** 2;
  return (
    <td
      data-entry={diagonal ? "diagonal" : "off"}
      title={formatNumber(value, 6)}
      style={{ "--strength": strength } as CSSProperties}
    >
      <span>{brief(value)}</span>
    </td>
  );
}

function System({ figure }: { figure: EliminationFigure }): ReactElement {
  const { entries, cleared, unknowns, right, steps, step } = figure;
  const changed = new Set(steps[step - 1]?.map(({ row }) => row));
  const find = (list: MatrixEntry[], row: number, column: number): MatrixEntry | undefined =>
    list.find((entry) => entry.row === row && entry.column === column);
  return (
    <div className="system" data-crowded={right.length > 8}>
      <table aria-label="The system after this step">
        <thead>
          <tr>
            <td className="row-number" />
            <th scope="colgroup" colSpan={right.length}>
              Matrix
            </th>
            <th scope="col" className="vector">
              Unknown
            </th>
            <td className="equals" />
            <th scope="col" className="vector">
              Right side
            </th>
          </tr>
        </thead>
        <tbody>
          {unknowns.map(({ name, value }, row) => (
            <tr key={row} data-changed={changed.has(row)}>
              <th scope="row">{row + 1}</th>
              {right.map((_, column) => (
                <Entry
                  key={column}
                  value={find(entries, row, column)?.value}
                  cleared={find(cleared, row, column) !== undefined}
                  diagonal={row === column}
                />
              ))}
              <td className="unknown" data-known={value !== null}>
                {value === null ? <Notation text={name} /> : brief(value)}
              </td>
              <td>{row === (right.length - 1) >> 1 && "="}</td>
              <td className="right-side">{brief(right[row])}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function Flow({ figure, seek }: { figure: EliminationFigure; seek(step: number): void }): ReactElement {
  const { steps, step, right } = figure;
  const columns = [[], ...steps];
  const x = (column: number): string => `${(100 * (column + 0.5)) / columns.length}%`;
  const y = (row: number): number => ROW * (row + 1.5);
  const every = Math.ceil(columns.length / 16);
  const height = ROW * (right.length + 1);
  const combined = (steps[step - 1] ?? []).map(({ row, sources, solves }) => {
    const from = sources.length > 0 ? ` from ${sources.map((source) => source + 1).join(" and ")}` : "";
    return ` Row ${row + 1} is ${solves ? "solved" : "changed"}${from}.`;
  });
  const spoken = `How ${steps.length} steps combine ${right.length} rows. Step ${step}.${combined.join("")}`;
  return (
    <svg className="flow" height={height} role="img" aria-label={spoken}>
      {right.map((_, row) => (
        <g key={row} className="rail">
          <line x1={x(0)} x2={x(steps.length)} y1={y(row)} y2={y(row)} />
          <circle cx={x(0)} cy={y(row)} r={2} />
        </g>
      ))}
      {/* Last step first, so that no line crosses the dot that it starts from. */}
      {[...columns.entries()].reverse().map(([column, changes]) => (
        <g
          key={column}
          data-when={column < step ? "past" : column === step ? "now" : "future"}
          onClick={() => seek(column)}
        >
          <rect x={x(column - 0.5)} width={`${100 / columns.length}%`} height={height} rx={4} />
          {(column === step || (column % every === 0 && Math.abs(column - step) >= every)) && (
            <text x={x(column)} y={ROW * 0.7}>
              {column}
            </text>
          )}
          {changes.flatMap(({ row, sources }) =>
            [row, ...sources].map((source, index) => (
              <line key={`${row} ${index}`} x1={x(column - 1)} y1={y(source)} x2={x(column)} y2={y(row)} />
            )),
          )}
          {changes.map(({ row, solves }) => (
            <circle key={row} cx={x(column)} cy={y(row)} r={solves ? 4.5 : 3.5} data-solves={solves} />
          ))}
        </g>
      ))}
    </svg>
  );
}

export function Elimination({ figure }: { figure: EliminationFigure }): ReactElement {
  const write = useContext(OptionWriter);
  const { step, steps, stepOption, right } = figure;
  const seek = (next: number): void => write({ [stepOption]: Math.min(Math.max(next, 0), steps.length) });
  const style = { "--row": `${ROW}px`, "--rows": right.length } as CSSProperties;
  return (
    <figure className="elimination" data-figure={figure.id} style={style}>
      <figcaption>
        <span className="stepper">
          <IconButton icon={StepBack} label="Step back" onClick={() => seek(step - 1)} />
          <IconButton icon={StepForward} label="Step forward" onClick={() => seek(step + 1)} />
          Step {step} of {steps.length}
        </span>
        <p aria-live="polite">
          <Notation text={figure.title} />
        </p>
      </figcaption>
      <div className="panels">
        <System figure={figure} />
        <div>
          <Flow figure={figure} seek={seek} />
          <ul className="legend" aria-label="Legend">
            <li>Steps run left to right</li>
            <li data-mark="changed">row changed</li>
            <li data-mark="solved">unknown found</li>
          </ul>
        </div>
      </div>
    </figure>
  );
}
