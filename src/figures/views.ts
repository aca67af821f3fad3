/** Turns a view of a film, at one of its frames, into a figure. */
import type { Axis, Figure, LineFigure, MapFigure, Range, TableFigure } from "./figure.ts";
import type { Film, HistoryView, ProfileView, ReadoutView, SpaceTimeView, View } from "./film.ts";
import { fieldMaps } from "./field-views.ts";
import { formatNumber, formatReading } from "./notation.ts";
import { roundOutward, union } from "./range.ts";
import { stabilityMaps } from "./stability-map.ts";
import { planeOf } from "./survey.ts";
import { foremost, rangeOf, seriesOf } from "./tracks.ts";

/** The range only grows as the film plays, so growth and decay both show. */
function growingAxis(film: Film, view: ProfileView, index: number): Axis {
  const { range, log = false } = view.y;
  const seen = union(
    film.frames
      .slice(view.forgetsStart ? index >> 1 : 0, index + 1)
      .flat()
      .flatMap((frame) =>
        view.curves.filter(({ name }) => name in frame.fields).map(({ name }) => rangeOf(frame, name, log)),
      ),
  );
  if (!range) return { ...view.y, range: roundOutward(seen, log) };
  const wanted: Range = [log ? range[0] : Math.min(range[0], seen[0]), Math.max(range[1], seen[1])];
  const fits = wanted[0] === range[0] && wanted[1] === range[1];
  return { ...view.y, range: fits ? range : roundOutward(wanted, log) };
}

function profile(film: Film, view: ProfileView, index: number): LineFigure {
  const frames = film.frames[index];
  const series = seriesOf(film, view.curves, ({ name, style, coordinate = view.coordinate }, track) => {
    const { fields } = style === "exact" ? foremost(frames) : frames[track];
    return { x: fields[coordinate] ?? film.grid[coordinate], y: fields[name] };
  });
  return {
    kind: "lines",
    id: view.id,
    title: view.title,
    x: view.x,
    y: growingAxis(film, view, index),
    series: series
      .filter(({ y, style }) => y !== undefined && (style !== "exact" || y.some(Number.isFinite)))
      .concat(view.overlays ?? []),
    guides: view.marks
      ?.map(({ scalar, label }) => ({ axis: "x" as const, value: frames[0].scalars[scalar], label }))
      .filter((guide) => Number.isFinite(guide.value)),
  };
}

function history(film: Film, view: HistoryView, index: number): LineFigure {
  return {
    kind: "lines",
    id: view.id,
    title: view.title,
    x: { label: "$t$" },
    y: view.y,
    series: seriesOf(film, view.curves, ({ name }, track) => {
      const moments = film.frames.flatMap(({ [track]: frame }) => [
        ...(frame.samples ?? []).filter(({ scalars }) => name in scalars),
        frame,
      ]);
      return {
        x: Float64Array.from(moments, ({ time }) => time),
        y: Float64Array.from(moments, ({ scalars }) => scalars[name]),
      };
    }),
    guides: [{ axis: "x", value: foremost(film.frames[index]).time, label: "" }],
  };
}

function evenLevels([from, to]: Range, bands: number): number[] {
  return Array.from({ length: bands + 1 }, (_, index) => from + ((to - from) * index) / bands);
}

const MOST_COLUMNS = 2048;
const stacks = new WeakMap<Film, Map<string, Pick<MapFigure, "xs" | "ys" | "values">>>();

/** All frames of a field, one above the other. Of a long line, each column keeps its largest value. */
function stack(film: Film, view: SpaceTimeView, track: number): Pick<MapFigure, "xs" | "ys" | "values"> {
  const known = stacks.get(film) ?? new Map<string, Pick<MapFigure, "xs" | "ys" | "values">>();
  stacks.set(film, known);
  const key = `${view.id} ${track}`;
  const found = known.get(key);
  if (found) return found;
  const nodes = film.grid[view.coordinate];
  const stride = Math.ceil(nodes.length / MOST_COLUMNS);
  const xs = nodes.filter((_, node) => node % stride === 0);
  const frames = film.frames.map((all) => all[track]);
  const rows = frames.filter((frame, row) => row === 0 || frame.time > frames[row - 1].time);
  const values = new Float32Array(xs.length * rows.length);
  rows.forEach(({ fields: { [view.field]: field } }, row) => {
    for (let node = 0; node < field.length; node++) {
      const at = row * xs.length + Math.floor(node / stride);
      if (Math.abs(field[node]) > Math.abs(values[at])) values[at] = field[node];
    }
  });
  const stacked = { xs, ys: Float64Array.from(rows, (frame) => frame.time), values };
  known.set(key, stacked);
  return stacked;
}

function spaceTime(film: Film, view: SpaceTimeView, index: number): MapFigure[] {
  const size = Math.max(...view.range.map(Math.abs));
  return film.tracks.map((track, number) => ({
    kind: "map",
    id: `${view.id} ${number}`,
    title: track.label,
    x: view.x,
    y: { label: "$t$" },
    series: [],
    guides: [{ axis: "y", value: film.frames[index][number].time, label: "" }],
    scale: {
      label: view.label,
      levels: evenLevels([-size, size], 4),
      centre: 0,
      smooth: true,
      lines: "none",
    },
    ...stack(film, view, number),
  }));
}

/** More tracks than these do not fit side by side next to a plot. */
const MOST_TRACK_COLUMNS = 3;

function readout(film: Film, view: ReadoutView, index: number): TableFigure {
  const { tracks } = film;
  const table = { kind: "table", id: view.id, title: view.title } as const;
  const readings = (row: ReadoutView["rows"][number], track: number): string[] => {
    const { scalars } = film.frames[index][track];
    return row.scalars.map((name) =>
      view.counts?.includes(name)
        ? formatNumber(Math.round(scalars[name]))
        : formatReading(scalars[name] ?? NaN, view.digits),
    );
  };
  // A list of measures is compared best with a column for each track.
  const listed = view.columns.join() === "Value" && view.rows.length > 1;
  if (listed && tracks.length > 1 && tracks.length <= MOST_TRACK_COLUMNS) {
    const rows = view.rows.map((row) => ({
      cells: [row.label ?? "", ...tracks.flatMap((_, track) => readings(row, track))],
    }));
    return { ...table, columns: ["", ...tracks.map(({ label }) => label)], rows };
  }
  const rows = tracks.flatMap(({ key, label }, track) =>
    view.rows.map((row) => ({
      key: tracks.length > 1 ? key : undefined,
      cells: [row.label ?? label, ...readings(row, track)],
    })),
  );
  return { ...table, columns: ["", ...view.columns], rows };
}

export function viewFigures(film: Film, view: View, index: number): Figure[] {
  switch (view.kind) {
    case "profile":
      return [profile(film, view, index)];
    case "history":
      return [history(film, view, index)];
    case "space-time":
      return spaceTime(film, view, index);
    case "field":
      return fieldMaps(film, view, planeOf(film.grid, view), index);
    case "stability":
      return stabilityMaps(film, view, index);
    case "readout":
      return [readout(film, view, index)];
  }
}
