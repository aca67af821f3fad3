/** The plots and the table of a wave that leaves a line. */
import type { Range } from "../../../figures/figure.ts";
import type { ProfileView, View } from "../../../figures/film.ts";

const ALONG = { label: "$x$", range: [0, 1] as const };
const WAVE = "$ρ'/A$";

/** `frequencies` is the range of the spectrum, if there is one. */
export function waveViews(frequencies?: Range): View[] {
  const line = { kind: "profile", coordinate: "x", x: ALONG } as const;
  const spectrum: ProfileView = {
    kind: "profile",
    id: "spectrum",
    title: "Against frequency",
    coordinate: "frequency",
    x: { label: "$ω$", range: frequencies, log: true },
    y: { label: "reflection coefficient", range: [0, 1.1] },
    curves: [
      { name: "theory", label: "Theory", style: "secondary" },
      { name: "coefficient", style: "points" },
    ],
  };
  return [
    {
      ...line,
      id: "wave",
      title: "Wave",
      y: { label: WAVE, range: [-1.1, 1.1] },
      curves: [{ name: "reference", label: "Longer line", style: "exact" }, { name: "wave" }],
    },
    {
      ...line,
      id: "reflected",
      title: "Reflected",
      y: { label: `error of ${WAVE}` },
      curves: [{ name: "reflected" }],
    },
    {
      kind: "space-time",
      id: "space-time",
      title: "$x$–$t$",
      coordinate: "x",
      x: ALONG,
      field: "wave",
      label: WAVE,
      range: [-1.25, 1.25],
    },
    {
      kind: "history",
      id: "history",
      title: "History",
      y: { label: `largest error of ${WAVE}` },
      curves: [{ name: "error" }],
    },
    ...(frequencies ? [spectrum] : []),
    {
      kind: "readout",
      id: "measures",
      title: "Measures",
      columns: ["Reflection"],
      rows: [{ scalars: ["reflection"] }],
      digits: 3,
    },
  ];
}
