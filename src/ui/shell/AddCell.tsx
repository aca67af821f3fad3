import { Plus } from "lucide-react";
import type { ReactElement } from "react";
import { cellKinds } from "../../notebook/cells/index.ts";
import { Menu, type MenuItem } from "../controls/Menu.tsx";
import { addCell } from "../store/additions.ts";
import { declareAll, useDeclared } from "../store/declared.ts";

/** Kinds that no group lists join those that write and import. */
const GROUPS: Record<string, string[]> = {
  Design: ["scheme", "optimise", "tableau", "advisor"],
  "Analyse a scheme": [
    "wavenumber",
    "gsa",
    "diffusion",
    "gsa-2d",
    "node-map",
    "n-mode",
    "spectrum",
    "filter",
  ],
  Compute: ["run", "convergence", "bifurcation", "migration", "tridiagonal", "benchmark"],
  "Analyse a problem": [
    "arakawa",
    "jacobian",
    "fronts-stability",
    "wave-dispersion",
    "pollution",
    "subgrid",
    "les-errors",
    "shock-sensors",
    "sensor-limiter",
  ],
  "Write and import": ["text", "data", "script"],
  Teach: ["question", "exercise", "goal", "lesson"],
};

function groupsOfKinds(): MenuItem[][] {
  const listed = Object.values(GROUPS).flat();
  const others = cellKinds.map(({ kind }) => kind).filter((kind) => !listed.includes(kind));
  return Object.values(GROUPS).map((kinds) =>
    [...kinds, ...(kinds.includes("text") ? others : [])]
      .flatMap((wanted) => cellKinds.filter(({ kind }) => kind === wanted))
      .map(({ kind, name, purpose }) => ({
        label: name,
        hint: purpose,
        onSelect: (): void => addCell({ kind }),
      })),
  );
}

export function AddCell({ disabled }: { disabled: boolean }): ReactElement {
  const status = useDeclared((state) => state.status);
  const load = (): void => void declareAll();
  const waiting = {
    label: status === "failed" ? "The list could not be loaded" : "Loading…",
    disabled: true,
    onSelect: load,
  };
  const trigger = (
    <button type="button" className="button" disabled={disabled} onFocus={load} onPointerDown={load}>
      <Plus size={15} aria-hidden="true" /> Add cell
    </button>
  );
  return (
    <div className="add-cell">
      <Menu
        trigger={trigger}
        groups={status === "all" ? groupsOfKinds() : [[waiting]]}
        headings={status === "all" ? Object.keys(GROUPS) : undefined}
        align="center"
      />
    </div>
  );
}
