/** A migration's figures, the controls that play its wavefield, and its velocity model as a formula or a matrix. */
import { Eraser, Upload } from "lucide-react";
import { useContext, type DragEvent, type ReactElement } from "react";
import { useStore } from "zustand";
import { migrationOptions } from "../../notebook/cells/migration/options.ts";
import type { MigrationDetails } from "../../notebook/cells/migration/study.ts";
import type { PanelProps } from "../cells/panels.ts";
import { OptionControl } from "../controls/OptionControl.tsx";
import { showValue } from "../controls/typed-values.ts";
import { loadTable } from "../data/load-table.ts";
import { TableText } from "../data/TableText.tsx";
import { pickFile } from "../keeping/files.ts";
import { OptionValues, OptionWriter } from "../plots/context.ts";
import { Notation } from "../text/Notation.tsx";
import "./migration.css";
import { WavefieldPlayer } from "./WavefieldPlayer.tsx";

const HINT =
  "Paste or drop a matrix of velocities in m/s: a line for each depth from the surface down, a column for each x. It replaces the formula.";

export default function MigrationPanel({ runner, children }: PanelProps): ReactElement {
  const write = useContext(OptionWriter);
  const values = useContext(OptionValues);
  const matrix = showValue(values.matrix ?? null);
  const details = useStore(runner.store, ({ activity, fault, result }) =>
    activity === "idle" && !fault ? (result?.details as MigrationDetails | undefined) : undefined,
  );
  const take = (text: string): void => write({ matrix: text });
  const load = (file: File): Promise<void> => loadTable(file, take);
  const drop = (event: DragEvent): void => {
    const [file, ...others] = event.dataTransfer.files;
    if (!file || others.length > 0 || /\.json$/i.test(file.name)) return;
    event.preventDefault();
    void load(file);
  };
  const { velocity } = migrationOptions;
  return (
    <div className="migration" onDrop={drop}>
      {children}
      <div className="migration-player">
        {details && <WavefieldPlayer runner={runner} details={details} />}
      </div>
      {matrix.trim() === "" && (
        <label className="migration-formula" title={velocity.help}>
          <span className="field-label">
            <Notation text={velocity.label} />
          </span>
          <OptionControl
            option={velocity}
            value={values.velocity ?? null}
            onChange={(value) => write({ velocity: value })}
          />
        </label>
      )}
      <div className="migration-matrix" role="group" aria-label="Velocity matrix">
        <p>{HINT}</p>
        <TableText value={matrix} onCommit={take} label="Velocity matrix" placeholder="1000 1000 1000 …" />
        <button type="button" className="button" onClick={() => pickFile(".csv,.tsv,.txt,.dat", load)}>
          <Upload size={14} aria-hidden="true" /> Load a model
        </button>
        {matrix.trim() !== "" && (
          <button type="button" className="button" onClick={() => write({ matrix: undefined })}>
            <Eraser size={14} aria-hidden="true" /> Use the formula
          </button>
        )}
      </div>
    </div>
  );
}
