/** The controls above a field's map: the slice of a three-dimensional field, and what is drawn over it. */
import { Crosshair, Grid3x3, RotateCcw, Target } from "lucide-react";
import type { CSSProperties, ReactElement } from "react";
import { coordinateLabel } from "../../figures/field-views.ts";
import type { FieldView } from "../../figures/film.ts";
import { MOST_PROBES, type Inspection } from "../../figures/inspection.ts";
import { formatNumber, plainText } from "../../figures/notation.ts";
import type { Slice, Survey } from "../../figures/survey.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Notation } from "../text/Notation.tsx";
import { inField, tidy } from "./Instruments.tsx";

interface Props {
  view: FieldView;
  survey: Survey;
  inspection: Inspection;
  probing: boolean;
  onChange(change: Inspection): void;
}

function SlicePicker({
  view,
  slice,
  onChange,
}: Pick<Props, "view" | "onChange"> & { slice: Slice }): ReactElement {
  const { axis, index, planes } = slice;
  const position = formatNumber(planes[index], 3);
  return (
    <span className="slice">
      Slice
      <span className="slice-axes" role="group" aria-label="Axis of the slice">
        {view.coordinates.map((name, other) => (
          <button
            key={name}
            type="button"
            aria-label={plainText(coordinateLabel(view, other))}
            aria-pressed={other === axis}
            onClick={() => other === axis || onChange({ slice: { axis: other }, cut: undefined })}
          >
            <Notation text={coordinateLabel(view, other)} />
          </button>
        ))}
      </span>
      <input
        type="range"
        aria-label="Position of the slice"
        aria-valuetext={position}
        min={0}
        max={planes.length - 1}
        value={index}
        style={{ "--share": index / (planes.length - 1) } as CSSProperties}
        onChange={(event) => onChange({ slice: { axis, at: tidy([planes[event.target.valueAsNumber]])[0] } })}
      />
      <output aria-live="off">{position}</output>
    </span>
  );
}

export function FieldTools({ view, survey, inspection, probing, onChange }: Props): ReactElement {
  const { plane, cut, probes } = survey;
  const { contours = view.scale.contours ?? false, meshLines = false } = inspection;
  function addProbe(): void {
    const share = (probes.length + 1) / (MOST_PROBES + 1);
    const [x, y] = cut.start.map((from, side) => from + share * (cut.end[side] - from));
    onChange({ probes: [...probes.map(({ position }) => tidy(position)), inField(survey, [x, y])] });
  }
  return (
    <span className="field-tools">
      {plane.slice && <SlicePicker view={view} slice={plane.slice} onChange={onChange} />}
      <span>
        <IconButton
          icon={Target}
          label="Contour lines"
          pressed={contours}
          onClick={() => onChange({ contours: !contours })}
        />
        <IconButton
          icon={Grid3x3}
          label="Mesh lines"
          pressed={meshLines}
          onClick={() => onChange({ meshLines: !meshLines })}
        />
        {probing && (
          <IconButton
            icon={Crosshair}
            label="Add a probe"
            disabled={probes.length >= MOST_PROBES}
            onClick={addProbe}
          />
        )}
        <IconButton
          icon={RotateCcw}
          label="Reset the cut and probes"
          disabled={!inspection.cut && !inspection.probes}
          onClick={() => onChange({ cut: undefined, probes: undefined })}
        />
      </span>
    </span>
  );
}
