/** The colours of plots, in both themes. */
import type { ColourScale, Series } from "../../figures/figure.ts";

export type Rgb = readonly [number, number, number];

export interface Palette {
  paper: string;
  ink: string;
  muted: string;
  grid: string;
  exact: string;
  /** After Okabe and Ito's set, which people with any common colour blindness can tell apart. */
  series: readonly string[];
  /** From the ideal value outward. */
  below: readonly string[];
  above: readonly string[];
  sequential: readonly string[];
}

export const palettes: Record<"light" | "dark", Palette> = {
  light: {
    paper: "#fdfcfa",
    ink: "#1f2329",
    muted: "#5f6670",
    grid: "#ebe8e2",
    exact: "#a9adb4",
    series: ["#0b63a8", "#d55e00", "#009068", "#b9589a", "#6b4fbb", "#3fa3dc", "#c08a00", "#7a5238"],
    below: ["#fbfaf7", "#d9e8f1", "#a6cbe3", "#6ba5d0", "#3b7cb8"],
    above: ["#fbfaf7", "#fbe3cb", "#f6bd92", "#ea9062", "#d3613f"],
    sequential: ["#fbfaf7", "#d5e9dc", "#8ccbc4", "#4a9fc0", "#2a66a8", "#22306f"],
  },
  dark: {
    paper: "#15181d",
    ink: "#e7e9ec",
    muted: "#9ba3ae",
    grid: "#252a32",
    exact: "#6c7480",
    series: ["#62b4f5", "#ff9550", "#3fd0a4", "#ee9ad0", "#b3a0f5", "#a5dcf7", "#ecc94b", "#cfa585"],
    below: ["#1b1f25", "#1e3245", "#234b6e", "#2b6798", "#4088c2"],
    above: ["#1b1f25", "#432f25", "#6f4128", "#9e552c", "#cc7038"],
    sequential: ["#1b1f25", "#263a6b", "#276c96", "#35a09c", "#8ccb84", "#f3ec9a"],
  },
};

export function rgbOf(hex: string): Rgb {
  const packed = parseInt(hex.slice(1), 16);
  return [packed >> 16, (packed >> 8) & 255, packed & 255];
}

export function mix(a: Rgb, b: Rgb, share: number): Rgb {
  return [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share, a[2] + (b[2] - a[2]) * share];
}

export function cssOf(colour: Rgb): string {
  return `rgb(${colour.map(Math.round).join(",")})`;
}

function along(ramp: readonly string[], share: number): Rgb {
  const place = Math.min(Math.max(share, 0), 1) * (ramp.length - 1);
  const stop = Math.min(Math.floor(place), ramp.length - 2);
  return mix(rgbOf(ramp[stop]), rgbOf(ramp[stop + 1]), place - stop);
}

const SHADES_PER_BAND = 32;

/** The edges at which the colour changes: the levels, or for a smooth scale many between each two. */
export function colourEdges({ levels, smooth, log }: ColourScale): readonly number[] {
  if (!smooth) return levels;
  const between = (from: number, to: number): number[] =>
    Array.from({ length: SHADES_PER_BAND }, (_, shade) =>
      log ? from * (to / from) ** (shade / SHADES_PER_BAND) : from + ((to - from) * shade) / SHADES_PER_BAND,
    );
  return [...levels.slice(1).flatMap((level, index) => between(levels[index], level)), ...levels.slice(-1)];
}

/** One colour more than there are edges. Colours go by rank, so uneven levels stay distinct. */
export function bandColours(scale: ColourScale, palette: Palette): Rgb[] {
  const edges = colourEdges(scale);
  const { centre } = scale;
  const ideal = centre === undefined ? 0 : edges.filter((edge) => edge < centre).length;
  const firstAbove = centre !== undefined && edges[ideal] === centre ? ideal + 1 : ideal;
  // A centre on an edge leaves no band neutral: those on either side start half a step out.
  const lead = firstAbove > ideal ? 0.5 : 0;
  return Array.from({ length: edges.length + 1 }, (_, band) => {
    if (scale.grey) return along([palette.paper, palette.ink], band / edges.length);
    if (centre === undefined) return along(palette.sequential, band / edges.length);
    if (band < firstAbove) return along(palette.below, (ideal - band + lead) / Math.max(ideal + lead, 3));
    return along(palette.above, (band - firstAbove + lead) / Math.max(edges.length - firstAbove + lead, 3));
  });
}

export interface Stroke {
  colour: string;
  dash: readonly number[];
  width: number;
}

const DASHES: readonly (readonly number[])[] = [
  [],
  [7, 3],
  [2, 2.5],
  [9, 3, 2, 3],
  [4, 3],
  [12, 3],
  [1, 3],
  [6, 2, 1, 2],
];

export type Stroked = Pick<Series, "label" | "key" | "style">;

/** `schemes` are the notebook's, in order, and own the first styles. Other keys take what is free. */
export function strokesFor(
  series: readonly Stroked[],
  schemes: readonly string[],
  palette: Palette,
): Stroke[] {
  const keys = [
    ...new Set(series.filter(({ style }) => style !== "exact").map((one) => one.key ?? one.label)),
  ];
  const slots = new Map(
    keys.filter((key) => schemes.includes(key)).map((key) => [key, schemes.indexOf(key)]),
  );
  let free = 0;
  for (const key of keys) {
    while ([...slots.values()].includes(free)) free++;
    if (!slots.has(key)) slots.set(key, free);
  }
  return series.map(({ label, key, style }): Stroke => {
    if (style === "exact") return { colour: palette.exact, dash: [], width: 1.25 };
    const slot = slots.get(key ?? label) ?? 0;
    const colour = palette.series[slot % palette.series.length];
    if (style === "secondary") return { colour, dash: [3, 3], width: 1.1 };
    // Each time the colours come round again, they meet other dashes.
    const round = Math.floor(slot / palette.series.length);
    return { colour, dash: DASHES[(slot + 3 * round) % DASHES.length], width: slot === 0 ? 2 : 1.6 };
  });
}
