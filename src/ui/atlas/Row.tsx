import { Fragment, memo, type NamedExoticComponent, type ReactElement } from "react";
import { formatNumber } from "../../figures/notation.ts";
import { own } from "../../input/json.ts";
import type { Survey } from "../../notebook/atlas.ts";
import { papers } from "../../references/papers.ts";
import { citationText, shortCitation } from "../../references/reference.ts";
import type { CatalogueEntry } from "../../schemes/catalogue/index.ts";
import { Link } from "../pages/Link.tsx";
import { columns } from "./table.ts";

const [WIDTH, HEIGHT] = [76, 34];

/** Both axes run from 0 to π, so the exact derivative is the diagonal. */
function Sparkline({ dispersion, damping }: Pick<Survey, "dispersion" | "damping">): ReactElement {
  const pointsOf = (curve: number[]): string =>
    curve
      .map((value, index) => `${(WIDTH * index) / (curve.length - 1)},${HEIGHT * (1 - value / Math.PI)}`)
      .join(" ");
  const damps = damping.some((value) => value > 1e-9);
  const label = `Re k_eq h reaches about ${Math.max(...dispersion).toFixed(1)}, ${damps ? "with" : "without"} damping`;
  return (
    <svg className="sparkline" viewBox={`-1 -1 ${WIDTH + 2} ${HEIGHT + 2}`} role="img" aria-label={label}>
      <path className="ideal" d={`M${WIDTH} ${HEIGHT}H0L${WIDTH} 0`} />
      {damps && <polyline className="damping" points={pointsOf(damping)} />}
      <polyline points={pointsOf(dispersion)} />
    </svg>
  );
}

interface Props {
  entry: CatalogueEntry;
  survey?: Partial<Survey>;
  chosen: boolean;
  onChoose(id: string): void;
}

export const Row: NamedExoticComponent<Props> = memo(function Row({
  entry,
  survey = {},
  chosen,
  onChoose,
}: Props): ReactElement {
  const { id, name, family, params, sources } = entry;
  const settings = params.map(({ label, default: value }) => `${label} = ${formatNumber(value)}`).join(", ");
  return (
    <tr data-scheme={id} data-chosen={chosen}>
      <th scope="row">
        <label>
          <input type="checkbox" checked={chosen} onChange={() => onChoose(id)} />
          <span>
            {name}{" "}
            <small>
              <span className="family">
                {family}
                {settings && ", "}
              </span>
              {settings}
            </small>
          </span>
        </label>
      </th>
      <td className="curve">
        {survey.dispersion && survey.damping && (
          <Sparkline dispersion={survey.dispersion} damping={survey.damping} />
        )}
      </td>
      {columns.map((column) => {
        const value = survey[column.key];
        return (
          <td key={column.key} className="figure" data-column={column.key} data-muted={!value}>
            {value === undefined ? "…" : column.show(value)}
          </td>
        );
      })}
      <td className="sources">
        {sources.map((source, index) => (
          <Fragment key={source.key}>
            {index > 0 && "; "}
            {own(papers, source.key) ? (
              <Link href={`?page=papers&paper=${source.key}`}>{shortCitation(source)}</Link>
            ) : (
              <span title={citationText(source)}>{shortCitation(source)}</span>
            )}
          </Fragment>
        ))}
      </td>
    </tr>
  );
});
