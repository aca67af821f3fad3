/** The next steps with a typed scheme, one click each. */
import { Code, Flag, Map as MapIcon } from "lucide-react";
import type { ReactElement } from "react";
import type { SchemeDetails } from "../../notebook/cells/scheme-details.ts";
import { Popover } from "../controls/Popover.tsx";
import { addCell } from "../store/additions.ts";
import { CodeExport } from "./CodeExport.tsx";

const RIVAL = "lele6";

/** A packet of about three points a wavelength tells schemes apart, and a small step keeps the integrator out of it. */
const PACKET = {
  problem: "convection-1d",
  params: { initial: "exp(-((x - 0.25)/0.07)^2) cos(2x/h)", nodes: 200, cfl: 0.1, endTime: 0.5 },
};

interface Props {
  name: string;
  index: number;
  /** Undefined while the source has an error. */
  details: SchemeDetails | undefined;
}

export function Actions({ name, index, details }: Props): ReactElement {
  const gives = (order: number): boolean =>
    details?.accuracy.some(({ derivative }) => derivative === order) ?? false;
  const staggered = details?.stencils.some(({ rows }) =>
    rows.some(({ weights }) => weights.some(({ offset }) => offset % 1 !== 0)),
  );
  const unfit = !details
    ? "Mend the source first"
    : gives(1) || gives(2)
      ? undefined
      : "This needs a first or second derivative";
  const unrunnable =
    unfit ?? (staggered ? "A staggered scheme runs only in the shallow-water problem" : undefined);
  // A second derivative alone takes over the diffusion, beside the rival's convection.
  const scheme = gives(1) ? name : { id: RIVAL, second: name };
  const chart = (): void =>
    addCell({ kind: "gsa", scheme, ...(!gives(1) && { diffusionNumber: 0.1 }) }, index + 1);
  const race = (): void =>
    addCell(
      {
        kind: "run",
        title: "Race",
        ...(gives(1) ? PACKET : { problem: "burgers-1d" }),
        scheme,
        compare: [RIVAL],
      },
      index + 1,
    );
  return (
    <div className="button-row">
      <button
        type="button"
        className="button"
        disabled={unfit !== undefined}
        title={unfit ?? "Add maps of stability, phase speed and group velocity"}
        onClick={chart}
      >
        <MapIcon size={14} aria-hidden="true" /> Maps
      </button>
      <button
        type="button"
        className="button"
        disabled={unrunnable !== undefined}
        title={unrunnable ?? "Add a run of both schemes, side by side"}
        onClick={race}
      >
        <Flag size={14} aria-hidden="true" /> Race against Lele 6
      </button>
      <Popover
        label="Export code"
        trigger={
          <button type="button" className="button" disabled={!details}>
            <Code size={14} aria-hidden="true" /> Export code
          </button>
        }
      >
        <CodeExport choice={name} />
      </Popover>
    </div>
  );
}
