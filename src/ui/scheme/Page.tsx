/** A solved scheme, set as in a textbook: its formula, its stencil and its error. */
import { memo, useState, type NamedExoticComponent, type ReactElement } from "react";
import type { SchemeDetails, StencilDiagram } from "../../notebook/cells/scheme-details.ts";
import { Select } from "../controls/Select.tsx";
import { Diagram } from "./Diagram.tsx";
import { Formulas } from "./Formulas.tsx";
import { derivativeLabel } from "./labels.ts";

function captionOf({ position, derivative }: StencilDiagram, several: boolean): string {
  const where = !position
    ? "Interior"
    : position.end === "left"
      ? `Left wall, node ${position.distance + 1}`
      : `Right wall, node N${position.distance ? `−${position.distance}` : ""}`;
  return several ? `${where}, ${derivativeLabel(derivative)}` : where;
}

export const Page: NamedExoticComponent<{ details: SchemeDetails }> = memo(function Page({
  details: { latex, closureLatex, stencils, accuracy },
}: {
  details: SchemeDetails;
}): ReactElement {
  const [picked, setPicked] = useState("");
  const several = new Set(stencils.map(({ derivative }) => derivative)).size > 1;
  const captions = stencils.map((stencil) => captionOf(stencil, several));
  const shown = Math.max(captions.indexOf(picked), 0);
  const stencil = stencils.at(shown);
  const atWall = stencil?.position && closureLatex.length > 0;
  const modified = accuracy.find(({ modifiedLatex }) => modifiedLatex)?.modifiedLatex;
  return (
    <>
      <Formulas latex={atWall ? closureLatex : latex} />
      <div className="scheme-facts">
        <figure>
          <figcaption>
            <h3>Stencil</h3>
            {captions.length > 1 && (
              <Select
                name="Row shown"
                className="quiet"
                value={captions[shown]}
                items={captions.map((caption) => ({ value: caption, label: caption }))}
                onChange={setPicked}
              />
            )}
          </figcaption>
          {stencil && <Diagram stencil={stencil} />}
        </figure>
        <div>
          {accuracy.map(({ derivative, order, truncationLatex }) => (
            <div key={derivative} className="accuracy">
              <h3>
                <strong>{order === null ? "Exact" : order === 0 ? "Inconsistent" : `Order ${order}`}</strong>
                {accuracy.length > 1 && ` in ${derivativeLabel(derivative)}`}, with the truncation error
              </h3>
              <Formulas latex={[truncationLatex]} />
            </div>
          ))}
          {modified && (
            <>
              <h3>Modified equation</h3>
              <Formulas latex={[modified]} />
            </>
          )}
        </div>
      </div>
    </>
  );
});
