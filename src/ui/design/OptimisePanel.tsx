/** The coefficients that an optimise cell has found, their limits, and the way to keep the result. */
import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import { formatNumber } from "../../figures/notation.ts";
import { isObject } from "../../input/json.ts";
import type { OptimiseDetails } from "../../notebook/cells/optimise.ts";
import type { PanelProps } from "../cells/panels.ts";
import { TextField } from "../controls/TextField.tsx";
import { parseNumber } from "../controls/typed-values.ts";
import { addCell } from "../store/additions.ts";
import { replaceCell, type Patch } from "../store/edits.ts";
import { edit } from "../store/notebook.ts";
import { Tex } from "../text/Typeset.tsx";
import "./design.css";

export default function OptimisePanel({ cell, index, runner, children }: PanelProps): ReactElement {
  const details = useStore(runner.store, (state) => state.result?.details) as OptimiseDetails | undefined;
  const outdated = useStore(runner.store, (state) => state.fault !== undefined);
  const idle = useStore(runner.store, (state) => state.activity === "idle");
  const given = isObject(cell.limits) ? cell.limits : {};
  const write = (patch: Patch): void => edit((notebook) => replaceCell(notebook, index, patch));
  return (
    <div className="design">
      <div>{children}</div>
      <div className="design-side">
        {details && (
          <div className="design-formulas" data-outdated={outdated}>
            <table aria-label="Coefficients">
              <thead>
                <tr>
                  {["Name", "Before", "Optimised", "At least", "At most"].map((heading) => (
                    <th key={heading}>{heading}</th>
                  ))}
                </tr>
              </thead>
              <tbody>
                {details.coefficients.map(({ name, before, after, limits }) => (
                  <tr key={name}>
                    <th scope="row">{name}</th>
                    <td>{formatNumber(before, 6)}</td>
                    <td className="found">{formatNumber(after, 8)}</td>
                    {["Least", "Greatest"].map((end, side) => (
                      <td key={end}>
                        <TextField
                          aria-label={`${end} ${name}`}
                          placeholder="any"
                          value={String(limits[side] ?? "")}
                          onCommit={(text) => {
                            const limit = text.trim() ? parseNumber(text) : null;
                            write({
                              limits: { ...given, [name]: side ? [limits[0], limit] : [limit, limits[1]] },
                            });
                          }}
                        />
                      </td>
                    ))}
                  </tr>
                ))}
              </tbody>
            </table>
            {details.latex.slice(0, -1).map((line, row) => (
              <Tex key={row} source={line} />
            ))}
            <div className="design-values">
              {details.latex
                .at(-1)
                ?.split(",\\quad ")
                .map((value, row) => (
                  <Tex key={row} source={value} />
                ))}
            </div>
          </div>
        )}
        <div className="button-row">
          {details && (
            <button
              type="button"
              className="button"
              disabled={outdated || !idle}
              onClick={() =>
                addCell({ kind: "scheme", name: details.name, source: details.source }, index + 1)
              }
            >
              <Plus size={14} aria-hidden="true" /> Keep as a scheme cell
            </button>
          )}
          {Object.keys(given).length > 0 && (
            <button type="button" className="button" onClick={() => write({ limits: undefined })}>
              Reset the limits
            </button>
          )}
        </div>
      </div>
    </div>
  );
}
