/** A field view at one frame: a map for each track, with the cut's profile and the probes' histories beside them. */
import { useContext, useMemo, type CSSProperties, type ReactElement, type ReactNode } from "react";
import { fieldMaps, fieldPanels } from "../../figures/field-views.ts";
import type { LineFigure, MapFigure } from "../../figures/figure.ts";
import type { FieldView, Film } from "../../figures/film.ts";
import { inspectionSchema, type Inspection } from "../../figures/inspection.ts";
import { offNodalLine, planeOf, surveyOf } from "../../figures/survey.ts";
import type { Json } from "../../input/json.ts";
import { OptionValues, OptionWriter } from "./context.ts";
import { FieldTools } from "./FieldTools.tsx";
import { Instruments } from "./Instruments.tsx";
import { Legend } from "./Legend.tsx";
import { Plot, type Overlay } from "./Plot.tsx";
import { useZoom } from "./use-zoom.ts";

/** Maps wider than this, in heights, each take a row of their own. */
const SLENDER = 2.2;

/** They zoom together, so that they stay comparable. */
function Maps({ maps, overlay }: { maps: MapFigure[]; overlay: Overlay }): ReactElement {
  const zoom = useZoom(maps[0]);
  return (
    <>
      {maps.map((map, track) => (
        <Plot key={track} figure={map} zoom={zoom} overlay={overlay} />
      ))}
    </>
  );
}

function Panel({ figure, legend }: { figure: LineFigure; legend: boolean }): ReactElement {
  return (
    <div>
      <Plot key={figure.id} figure={figure} />
      {legend && <Legend series={figure.series} />}
    </div>
  );
}

interface Props {
  film: Film;
  view: FieldView;
  index: number;
  /** The tabs of the views. */
  heading: ReactElement;
  /** It stays next to the maps, however the plots are stacked. */
  transport: ReactNode;
}

export function FieldStage({ film, view, index, heading, transport }: Props): ReactElement {
  const write = useContext(OptionWriter);
  const written = useContext(OptionValues).inspect;
  const inspection = useMemo(() => inspectionSchema.safeParse(written).data ?? {}, [written]);
  // The maps are the costly part, and a moving cut or probe leaves them as they are.
  const { contours, meshLines, slice: { axis = view.sliceAxis ?? 2, at } = {} } = inspection;
  const plane = useMemo(() => planeOf(film.grid, view, { axis, at }), [film.grid, view, axis, at]);
  const maps = useMemo(
    () => fieldMaps(film, view, plane, index, { contours, meshLines }),
    [film, view, plane, index, contours, meshLines],
  );
  const first = film.frames[0][0].fields[view.field];
  const survey = useMemo(
    () => surveyOf(film.grid, offNodalLine(view, plane, first), plane, inspection),
    [film.grid, view, plane, first, inspection],
  );
  const { cut, probes } = useMemo(() => fieldPanels(film, view, survey, index), [film, view, survey, index]);
  const probing = film.frames.length > 1;
  const change = (changed: Inspection): void =>
    write({ inspect: JSON.parse(JSON.stringify({ ...inspection, ...changed })) as Json });

  const [across, up] = survey.plane.ranges.map(([from, to]) => to - from);
  const aspect = view.stretched ? 1.3 : across / up;
  const shown = view.mesh ?? view.coordinates.map((name) => film.grid[name].length);
  return (
    <div className="field-view">
      <div className="field-heading">
        {heading}
        <FieldTools view={view} survey={survey} inspection={inspection} probing={probing} onChange={change} />
      </div>
      <div
        className="field-plots"
        data-slender={aspect > SLENDER}
        style={{ "--aspect": aspect, "--maps": maps.length } as CSSProperties}
      >
        <Maps
          key={String([survey.plane.axes, survey.plane.ranges])}
          maps={maps}
          overlay={(viewport, active) => (
            <Instruments
              survey={survey}
              viewport={viewport}
              active={active}
              probing={probing}
              onChange={change}
            />
          )}
        />
        {transport}
        <div className="field-panels" data-count={probes ? 2 : 1}>
          <Panel figure={cut} legend={!probes || survey.probes.length > 1} />
          {probes && <Panel figure={probes} legend />}
        </div>
      </div>
      <p className="field-hint">
        Drag to move the cut or draw another.{probing && " Click the map to place a probe."}
        {view.thinnedFrom &&
          ` The film keeps ${shown.join(" × ")} of the run's ${view.thinnedFrom.join(" × ")} nodes.`}
      </p>
    </div>
  );
}
