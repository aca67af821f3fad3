/** One plot: Plotly's axes, a canvas for the data, and the marker and read-out above them. */
import { Maximize, ZoomIn } from "lucide-react";
import {
  memo,
  useCallback,
  useEffect,
  useRef,
  useState,
  type NamedExoticComponent,
  type ReactElement,
} from "react";
import type { PlotFigure } from "../../figures/figure.ts";
import { formatReading, plainText } from "../../figures/notation.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { PlotExport } from "../export/PlotExport.tsx";
import { useFontsLoaded, useSize } from "../hooks.ts";
import { Notation } from "../text/Notation.tsx";
import { axesLayout, drawAxes, removeAxes } from "./axes.ts";
import { ColourBar } from "./ColourBar.tsx";
import { usePalette, useStrokes } from "./context.ts";
import { DataButton } from "./DataButton.tsx";
import { Hover } from "./Hover.tsx";
import { Marker } from "./Marker.tsx";
import { usePainting } from "./use-painting.ts";
import { useSummary } from "./use-summary.ts";
import { useZoom, type Zoom } from "./use-zoom.ts";
import { viewportOf, type Viewport } from "./viewport.ts";
import { zoomByKey } from "./zoom-keys.ts";

const FINE_POINTER = matchMedia("(pointer: fine)").matches;

/** Something to handle over the data. It is not `active` while the pointer is wanted for zooming. */
export type Overlay = (viewport: Viewport, active: boolean) => ReactElement;

interface Props {
  figure: PlotFigure;
  /** Takes the place of the title. */
  heading?: ReactElement;
  /** A zoom that is shared with other plots. */
  zoom?: Zoom;
  overlay?: Overlay;
}

export const Plot: NamedExoticComponent<Props> = memo(function Plot({
  figure,
  heading,
  zoom: shared,
  overlay,
}: Props): ReactElement {
  const stage = useRef<HTMLDivElement>(null);
  const axes = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const size = useSize(stage);
  const fonts = useFontsLoaded();
  const palette = usePalette();
  const strokes = useStrokes(figure.series);
  const own = useZoom(figure);
  const zoom = shared ?? own;
  const [zoomTool, setZoomTool] = useState(false);
  const marked = Boolean(figure.x.markerOption ?? figure.y.markerOption);
  const handled = marked || overlay !== undefined;
  const viewport = size && viewportOf(figure, zoom.window, size);

  usePainting(canvas, figure, viewport, strokes);
  useSummary(canvas, figure, zoom.window);

  const latestZoom = useRef(zoom);
  const shown = useRef({ figure, window: zoom.window });
  const read = useCallback(() => shown.current, []);
  const drawn = useRef("");
  useEffect(() => {
    latestZoom.current = zoom;
    shown.current = { figure, window: zoom.window };
    if (!axes.current || !viewport) return;
    const layout = axesLayout(figure, viewport, palette, zoomTool || (FINE_POINTER && !handled));
    const key = JSON.stringify([layout, fonts]);
    if (key === drawn.current) return;
    drawn.current = key;
    drawAxes(axes.current, layout, (window) => {
      drawn.current = "";
      setZoomTool(false);
      latestZoom.current.zoomTo(window);
    });
  });
  useEffect(() => {
    const element = axes.current;
    return (): void => void (element && removeAxes(element));
  }, []);

  const area = viewport && {
    left: viewport.left,
    top: viewport.top,
    width: viewport.width,
    height: viewport.height,
  };
  const name = plainText(figure.title);
  return (
    <figure className={`plot plot-${figure.kind}`} data-figure={figure.id} data-square={figure.equalAspect}>
      <figcaption style={viewport && (overlay || !heading) ? { paddingLeft: viewport.left } : undefined}>
        {heading ?? (
          <span className="plot-title">
            <Notation text={figure.title} />
          </span>
        )}
        {figure.atMarker !== undefined && <output aria-live="off">{formatReading(figure.atMarker)}</output>}
        <span className="plot-tools" data-active={zoomTool || zoom.zoomed}>
          <IconButton
            icon={ZoomIn}
            label="Zoom: drag a box"
            pressed={zoomTool}
            // A keyboard cannot drag a box, so it is taken to the plot, where its keys zoom.
            onClick={({ detail }) =>
              detail === 0 && !zoomTool ? canvas.current?.focus() : setZoomTool(!zoomTool)
            }
          />
          {(zoom.zoomed || figure.x.rangeOption) && (
            <IconButton
              icon={Maximize}
              label="Reset zoom"
              onClick={({ detail }) => {
                zoom.zoomTo();
                if (detail === 0) canvas.current?.focus();
              }}
            />
          )}
          <DataButton read={read} />
          <PlotExport shown={shown} />
        </span>
      </figcaption>
      <div
        className="stage"
        ref={stage}
        data-zooming={zoomTool}
        onDoubleClick={() => handled || zoom.zoomTo()}
        onKeyDown={(event) => viewport && zoomByKey(event, figure, viewport, zoom)}
      >
        <div className="axes" ref={axes} aria-hidden="true" />
        <canvas
          ref={canvas}
          style={area}
          role="img"
          tabIndex={0}
          aria-keyshortcuts="Plus - 0"
          aria-label={`${name}: ${plainText(figure.y.label)} against ${plainText(figure.x.label)}`}
        />
        {viewport && (
          <div className="overlay" style={area}>
            {marked && <Marker figure={figure} viewport={viewport} draggable={!zoomTool} />}
            {overlay?.(viewport, !zoomTool)}
            <Hover figure={figure} viewport={viewport} strokes={strokes} stage={stage} />
          </div>
        )}
      </div>
      {figure.kind === "map" && viewport && <ColourBar scale={figure.scale} viewport={viewport} />}
    </figure>
  );
});
