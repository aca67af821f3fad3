/** Buttons that add, below an analysis, a run that puts it to the test. */
import { Play } from "lucide-react";
import type { ReactElement } from "react";
import { useStore } from "zustand";
import type { Confirmations } from "../../notebook/cells/confirmation.ts";
import { insertCell } from "../store/additions.ts";
import type { PanelProps } from "./panels.ts";
import "./confirm.css";

export default function ConfirmPanel({ index, runner, children }: PanelProps): ReactElement {
  const details = useStore(runner.store, (state) => state.result?.details) as Confirmations | undefined;
  const current = useStore(runner.store, (state) => state.fault === undefined && state.activity === "idle");
  return (
    <>
      {children}
      <div className="button-row confirmations">
        {details?.runs.map(({ label, cell }, place) => (
          <button
            key={place}
            type="button"
            className="button"
            disabled={!current}
            onClick={() => insertCell(cell, index + 1)}
          >
            <Play size={14} aria-hidden="true" /> {label}
          </button>
        ))}
      </div>
    </>
  );
}
