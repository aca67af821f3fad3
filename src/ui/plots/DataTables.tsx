/** A figure in words and in numbers. */
import type { ReactElement } from "react";
import { formatNumber } from "../../figures/notation.ts";
import type { StencilFigure } from "../../figures/stencil.ts";
import { stencilSummary, summaryOf } from "../../figures/summary.ts";
import { tabulate } from "../../figures/tabulate.ts";
import type { Shown } from "../export/PlotExport.tsx";
import { Notation } from "../text/Notation.tsx";
import "./data-tables.css";

export type Tabulated = Shown | { figure: StencilFigure };

const show = (entry: string | number): ReactElement | string =>
  typeof entry === "string" ? <Notation text={entry} /> : formatNumber(entry, 6);

export default function DataTables({ shown }: { shown: Tabulated }): ReactElement {
  return (
    <>
      <h3>{show(shown.figure.title)}</h3>
      <p>{"window" in shown ? summaryOf(shown.figure, shown.window) : stencilSummary(shown.figure)}</p>
      {tabulate(shown.figure).map(({ caption, thinned, columns, rows }) => (
        <table key={caption}>
          <caption>
            <span>
              {show(caption)} {thinned && "The CSV export has them all."}
            </span>
          </caption>
          <thead>
            <tr>
              {columns.map((column, index) => (
                <th key={index} scope="col">
                  {show(column)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(([first, ...rest], row) => (
              <tr key={row}>
                <th scope="row">{show(first)}</th>
                {rest.map((entry, index) => (
                  <td key={index}>{show(entry)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      ))}
    </>
  );
}
