/** A stencil that is clicked together. It writes the source, and the cell does the rest. */
import { useState, type CSSProperties, type ReactElement } from "react";
import type { StencilDiagram } from "../../notebook/cells/scheme-details.ts";
import { Select } from "../controls/Select.tsx";
import { derivativeLabel, offsetLabel } from "./labels.ts";
import {
  derivativeOfRow,
  HIGHEST_BUILT,
  offsetsOf,
  offsetText,
  patternOf,
  REACH,
  reshaped,
  sourceOfPattern,
  toggled,
  type Pattern,
} from "./pattern.ts";

const DERIVATIVES = ["First", "Second", "Third", "Fourth"]
  .slice(0, HIGHEST_BUILT)
  .map((ordinal, index) => ({ value: String(index + 1), label: `${ordinal} derivative` }));

const SWITCHES = [
  { key: "symmetric", label: "Symmetric", help: "Nodes come in pairs, with equal or opposite weights" },
  { key: "staggered", label: "Staggered", help: "The values of f lie midway between the nodes" },
  { key: "combined", label: "Combined", help: "Solve for the next higher derivative as well" },
] as const;

interface Props {
  source: string;
  stencils: readonly StencilDiagram[];
  onChange(source: string): void;
}

const columnOf = (offset: number): CSSProperties => ({ gridColumn: `${2 * (offset + REACH) + 2} / span 2` });

export function Builder({ source, stencils, onChange }: Props): ReactElement {
  // A solved stencil forgets nodes whose weight is zero, so the last click counts while the source starts with it.
  const [clicked, setClicked] = useState<Pattern>();
  const pattern = clicked && source.startsWith(sourceOfPattern(clicked)) ? clicked : patternOf(stencils);
  const write = (next: Pattern): void => {
    setClicked(next);
    onChange(sourceOfPattern(next));
  };
  return (
    <div className="builder" role="group" aria-label="Stencil builder">
      <div className="builder-settings">
        <Select
          name="Derivative"
          value={String(pattern.derivative)}
          items={DERIVATIVES}
          onChange={(picked) => write(reshaped(pattern, { derivative: Number(picked) }))}
        />
        {SWITCHES.map(({ key, label, help }) => (
          <label key={key} className="field" title={help}>
            <input
              type="checkbox"
              checked={pattern[key]}
              onChange={({ target }) => write(reshaped(pattern, { [key]: target.checked }))}
            />
            {label}
          </label>
        ))}
      </div>
      {(pattern.combined ? [1, 2, 0] : [1, 0]).map((row) => {
        const label = derivativeLabel(derivativeOfRow(pattern, row));
        return (
          <div key={row} className="builder-row" data-role={row === 0 ? "input" : "output"}>
            <span className="math italic">{label}</span>
            {offsetsOf(pattern, row).map((offset) => {
              const next = toggled(pattern, row, offset);
              return (
                <button
                  key={offset}
                  type="button"
                  style={columnOf(offset)}
                  aria-label={`${label} at ${offsetText(offset)}`}
                  aria-pressed={pattern.rows[row].includes(offset)}
                  disabled={!next}
                  onClick={() => next && write(next)}
                />
              );
            })}
          </div>
        );
      })}
      <div className="builder-row builder-axis" aria-hidden="true">
        {offsetsOf(pattern, 1).map((offset) => (
          <span key={offset} style={columnOf(offset)}>
            {offsetLabel("j", offset)}
          </span>
        ))}
      </div>
      <small>A click writes the source below anew. Undo brings the old one back.</small>
    </div>
  );
}
