/** Lays out a cell's figures: plots in rows by group, then tables. */
import { lazy, memo, Suspense, type NamedExoticComponent, type ReactElement } from "react";
import { isPlot, type Figure, type PlotFigure } from "../../figures/figure.ts";
import { Elimination } from "./Elimination.tsx";
import { Legend } from "./Legend.tsx";
import { Plot } from "./Plot.tsx";
import { Table } from "./Table.tsx";

const Stencil = lazy(() => import("./Stencil.tsx"));

const labelsOf = (figure: PlotFigure): string => figure.series.map((series) => series.label).join("\n");

function Row({
  group,
  plots,
  named,
}: {
  group?: string;
  plots: PlotFigure[];
  named: Set<string>;
}): ReactElement {
  const shared = plots.every((plot) => labelsOf(plot) === labelsOf(plots[0]));
  // A table with line samples already serves as the legend.
  const listed = plots[0].series.every(
    ({ key, label, style }) => style === "exact" || named.has(key ?? label),
  );
  return (
    <div className="figure-group">
      {group && <h3>{group}</h3>}
      <div className="figure-row" data-count={plots.length}>
        {plots.map((plot) => (
          <div key={plot.id}>
            <Plot figure={plot} />
            {!shared && plot.series.length > 0 && <Legend series={plot.series} />}
          </div>
        ))}
      </div>
      {shared && !listed && <Legend series={plots[0].series} />}
    </div>
  );
}

export const Figures: NamedExoticComponent<{ figures: readonly Figure[] }> = memo(function Figures({
  figures,
}: {
  figures: readonly Figure[];
}): ReactElement {
  const plots = figures.filter(isPlot);
  const tables = figures.filter((figure) => figure.kind === "table");
  const named = new Set(tables.flatMap(({ rows }) => rows.flatMap(({ key }) => key ?? [])));
  const rowOf = ({ kind, group }: PlotFigure): string => `${kind} ${group ?? ""}`;
  const rows = plots.some(({ group }) => group)
    ? [...new Set(plots.map(rowOf))]
    : plots.length > 0
      ? [undefined]
      : [];
  const mapsLead = plots[0]?.kind === "map";
  const stencils = (
    <Suspense>
      {figures.map((figure) => figure.kind === "stencil" && <Stencil key={figure.id} figure={figure} />)}
    </Suspense>
  );
  return (
    <>
      {figures.map(
        (figure) => figure.kind === "elimination" && <Elimination key={figure.id} figure={figure} />,
      )}
      {!mapsLead && stencils}
      {rows.map((row, index) => {
        const members = plots.filter((plot) => row === undefined || rowOf(plot) === row);
        return <Row key={index} group={members[0].group} plots={members} named={named} />;
      })}
      {tables.map((table) => (
        <Table key={table.id} figure={table} />
      ))}
      {mapsLead && stencils}
    </>
  );
});
