import { useMemo, type ReactElement } from "react";
import type { TableFigure } from "../../figures/figure.ts";
import { formatNumber, plainText } from "../../figures/notation.ts";
import { Scroller } from "../access/Scroller.tsx";
import { Notation } from "../text/Notation.tsx";
import { useStrokes } from "./context.ts";
import { Swatch } from "./Legend.tsx";

/** More than these do not fit beside their labels on a phone. */
const FEW_COLUMNS = 5;

function decimalsOf(cell: string | number | null): number {
  return typeof cell === "number" ? (/\.(\d+)$/.exec(formatNumber(cell))?.[1].length ?? 0) : 0;
}

export function Table({ figure }: { figure: TableFigure }): ReactElement {
  const { rows, columns } = figure;
  const strokes = useStrokes(useMemo(() => rows.map(({ key }) => ({ label: key ?? "" })), [rows]));
  const decimals = columns.map((_, column) =>
    Math.max(...rows.map(({ cells }) => decimalsOf(cells[column]))),
  );
  const show = (cell: string | number | null, column: number): ReactElement | string => {
    if (typeof cell === "string") return <Notation text={cell} />;
    const text = formatNumber(cell ?? NaN);
    // Padded only up to the figures that were kept, so no zero is made up.
    const room = 4 - text.replace(/^[−0.]+|\./g, "").length + decimalsOf(cell);
    return cell === null || /[e–∞]/.test(text)
      ? text
      : cell.toFixed(Math.max(Math.min(decimals[column], room), 0)).replace("-", "−");
  };
  return (
    <Scroller className={columns.length > FEW_COLUMNS ? "table wide" : "table"} data-figure={figure.id}>
      <table aria-label={plainText(figure.title)}>
        <thead>
          <tr>
            {columns.map((column, index) =>
              column === "" ? (
                <td key={index} />
              ) : (
                <th key={index} scope="col">
                  <Notation text={column} />
                </th>
              ),
            )}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ key, cells: [first, ...rest] }, row) => (
            <tr key={row}>
              <th scope="row">
                {key !== undefined && <Swatch stroke={strokes[row]} />}
                {show(first, 0)}
              </th>
              {rest.map((cell, index) => (
                <td key={index}>{show(cell, index + 1)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
