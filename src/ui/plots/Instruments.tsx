/** The line cut and the probes on a field's map. A drag draws a cut, a click places a probe, and both have handles. */
import { useRef, type KeyboardEvent, type PointerEvent, type ReactElement } from "react";
import { MOST_PROBES, type Inspection } from "../../figures/inspection.ts";
import { formatNumber } from "../../figures/notation.ts";
import { covers, type Point } from "../../figures/sheet.ts";
import type { Survey } from "../../figures/survey.ts";
import { ARROWS } from "./Marker.tsx";
import { pointIn } from "../store/display.ts";
import type { Viewport } from "./viewport.ts";

/** A pointer that has moved fewer pixels than this has clicked. */
const CLICK = 4;
/** A cut whose slope is less than this is taken to be level, or upright. */
const LEVEL = 0.05;
/** Keys move a handle by a node, but by no fewer pixels than this. */
const LEAST_STRIDE = 2;

interface Grip {
  /** Takes the pointer's travel in pixels since it took hold. */
  move(dx: number, dy: number): void;
  /** Takes the pixel that was pressed. */
  click?(at: Point): void;
  remove?(): void;
}

interface Props {
  survey: Survey;
  viewport: Viewport;
  /** Off while the pointer is wanted for zooming. */
  active: boolean;
  /** A film of one frame has no histories to probe. */
  probing: boolean;
  onChange(change: Inspection): void;
}

/** Enough digits to find the same node again, and no more, since they go into the link. */
export const tidy = (point: readonly number[]): number[] => point.map((part) => Number(part.toPrecision(7)));

/** The position of a point of the plane in the whole field. */
export function inField({ plane: { slice } }: Survey, point: Point): number[] {
  return tidy(slice ? point.toSpliced(slice.axis, 0, slice.planes[slice.index]) : point);
}

const placeOf = (point: readonly number[]): string => point.map((part) => formatNumber(part)).join(", ");

function straightened([x, y]: Point, [pivotX, pivotY]: Point): Point {
  const [dx, dy] = [Math.abs(x - pivotX), Math.abs(y - pivotY)];
  return [dx < LEVEL * dy ? pivotX : x, dy < LEVEL * dx ? pivotY : y];
}

export function Instruments({ survey, viewport, active, probing, onChange }: Props): ReactElement {
  const held = useRef<{ grip: Grip; origin: Point; moved: boolean }>(undefined);
  const surface = useRef<HTMLDivElement>(null);
  const { plane, cut, probes } = survey;
  const { width, height } = viewport;
  const toPixel = ([x, y]: Point): Point => [viewport.x.toPixel(x), viewport.y.toPixel(y)];
  const toValue = ([x, y]: Point): Point => [viewport.x.toValue(x), viewport.y.toValue(y)];
  const within = ([x, y]: Point): Point => [
    Math.min(Math.max(x, 0), width),
    Math.min(Math.max(y, 0), height),
  ];
  const shifted = ([x, y]: Point, dx: number, dy: number): Point => within([x + dx, y + dy]);
  const [start, end] = [toPixel(cut.start), toPixel(cut.end)];
  const positions = probes.map(({ position }) => tidy(position));

  function setCut(from: Point, to: Point): void {
    if (Math.hypot(to[0] - from[0], to[1] - from[1]) > CLICK)
      onChange({ cut: tidy([...toValue(from), ...toValue(to)]) });
  }

  /** The whole cut moves, as far as both its ends stay on the grid. */
  function slide(dx: number, dy: number): void {
    const [low, high] = [0, 1].map((edge) => toPixel([plane.ranges[0][edge], plane.ranges[1][1 - edge]]));
    const [x, y] = [dx, dy].map((travel, side) => {
      const ends = [start[side], end[side]];
      return Math.min(Math.max(travel, low[side] - Math.min(...ends)), high[side] - Math.max(...ends));
    });
    setCut([start[0] + x, start[1] + y], [end[0] + x, end[1] + y]);
  }

  function placeProbe(at: Point): void {
    const point = toValue(at);
    if (probing && covers(plane.sheet, point))
      onChange({ probes: [...positions, inField(survey, point)].slice(-MOST_PROBES) });
  }

  function pixelOf(event: PointerEvent): Point {
    return pointIn(surface.current ?? event.currentTarget, event);
  }

  function grab(event: PointerEvent<HTMLElement>, grip: Grip): void {
    if (event.button !== 0) return;
    event.stopPropagation();
    event.currentTarget.setPointerCapture(event.pointerId);
    held.current = { grip, origin: pixelOf(event), moved: false };
  }

  function draw(event: PointerEvent<HTMLElement>): void {
    const origin = pixelOf(event);
    const move: Grip["move"] = (dx, dy) => setCut(origin, straightened(shifted(origin, dx, dy), origin));
    // A finger on the bare map is scrolling the page.
    grab(event, { move: event.pointerType === "touch" ? (): void => undefined : move, click: placeProbe });
  }

  function follow(event: PointerEvent): void {
    const hold = held.current;
    if (!hold) return;
    const [dx, dy] = pixelOf(event).map((pixel, side) => pixel - hold.origin[side]);
    hold.moved ||= Math.hypot(dx, dy) > CLICK;
    if (hold.moved) hold.grip.move(dx, dy);
  }

  function release(): void {
    if (held.current?.moved === false) held.current.grip.click?.(held.current.origin);
    held.current = undefined;
  }

  function press(event: KeyboardEvent, grip: Grip): void {
    const arrow = ARROWS[event.key];
    if (!arrow && !["Delete", "Backspace"].includes(event.key)) return;
    event.preventDefault();
    if (!arrow) {
      if (grip.remove) surface.current?.querySelector("button")?.focus();
      return grip.remove?.();
    }
    const [x, y] = toPixel([plane.ranges[0][1], plane.ranges[1][0]]);
    const [left, top] = toPixel([plane.ranges[0][0], plane.ranges[1][1]]);
    const [ni, nj] = plane.sheet.mesh ?? [plane.sheet.xs.length, plane.sheet.ys.length];
    const stride = (pixels: number): number => Math.max(pixels, LEAST_STRIDE) * (event.shiftKey ? 8 : 1);
    grip.move(arrow[0] * stride((x - left) / (ni - 1)), arrow[1] * stride((y - top) / (nj - 1)));
  }

  function handle(kind: string, at: Point, label: string, grip: Grip, text?: string): ReactElement | null {
    const [x, y] = within(at);
    if (Math.hypot(x - at[0], y - at[1]) > 1) return null;
    return (
      <button
        key={text}
        className="instrument"
        data-instrument={kind}
        style={{ translate: `${x}px ${y}px` }}
        aria-label={label}
        title={grip.remove ? "Drag to move, click to remove" : undefined}
        onPointerDown={(event) => grab(event, grip)}
        onKeyDown={(event) => press(event, grip)}
      >
        {text && probes.length > 1 && <span>{text}</span>}
      </button>
    );
  }

  const [reachX, reachY] = [end[0] - start[0], end[1] - start[1]];
  const whole: Grip = { move: slide, click: placeProbe };
  return (
    <div
      className="instruments"
      ref={surface}
      data-active={active}
      onPointerDown={draw}
      onPointerMove={follow}
      onPointerUp={release}
      onPointerCancel={() => (held.current = undefined)}
    >
      <div className="cut-window">
        <button
          className="cut-line"
          style={{
            width: Math.hypot(reachX, reachY),
            translate: `${start[0]}px ${start[1]}px`,
            rotate: `${Math.atan2(reachY, reachX)}rad`,
          }}
          aria-label={`The cut, from ${placeOf(cut.start)} to ${placeOf(cut.end)}. Arrow keys move it.`}
          onPointerDown={(event) => grab(event, whole)}
          onKeyDown={(event) => press(event, whole)}
        />
      </div>
      {handle("end", start, `Start of the cut, at ${placeOf(cut.start)}. Arrow keys move it.`, {
        move: (dx, dy) => setCut(straightened(shifted(start, dx, dy), end), end),
      })}
      {handle("end", end, `End of the cut, at ${placeOf(cut.end)}. Arrow keys move it.`, {
        move: (dx, dy) => setCut(start, straightened(shifted(end, dx, dy), start)),
      })}
      {probing &&
        probes.map(({ position }, number) => {
          const at = toPixel([position[plane.axes[0]], position[plane.axes[1]]]);
          const elsewhere =
            plane.slice && position[plane.slice.axis] !== plane.slice.planes[plane.slice.index];
          const remove = (): void => onChange({ probes: positions.toSpliced(number, 1) });
          return handle(
            elsewhere ? "distant-probe" : "probe",
            at,
            `Probe ${number + 1} at ${placeOf(position)}. Arrow keys move it, and Delete removes it.`,
            {
              move: (dx, dy) =>
                onChange({ probes: positions.with(number, inField(survey, toValue(shifted(at, dx, dy)))) }),
              click: remove,
              remove,
            },
            String(number + 1),
          );
        })}
    </div>
  );
}
