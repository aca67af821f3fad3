import { ALL_WAVES, evenlySpaced, firstWhere } from "../../analysis/scan.ts";
import {
  lineLimit,
  speedRatio,
  type Stiffness,
  stiffnessOf,
  type WaveMethod,
} from "../../analysis/shear-waves.ts";
import type { Figure, LineFigure, MapFigure } from "../../figures/figure.ts";
import { formatNumber, formatReading } from "../../figures/notation.ts";
import { resolveScheme } from "../../schemes/choice.ts";
import { type Scheme, solvedOf } from "../../schemes/scheme.ts";
import { interiorSymbol } from "../../schemes/symbol.ts";
import type { CellContext, CellOutput } from "../cell.ts";
import { finite, keysOf, khAxis } from "./analysis-parts.ts";
import type { WaveDispersionValues } from "./wave-dispersion.ts";

const KHS = evenlySpaced(ALL_WAVES, 129);
const ANGLES = evenlySpaced([0, 90], 91);
const RATIO = "$v_N/v$";
const LEVELS = [0.8, 0.9, 0.95, 0.99, 0.999, 1.001, 1.01, 1.05, 1.1, 1.2];

interface Study {
  key: string;
  scheme: Scheme;
  stiffness: Stiffness;
  byLength: Float64Array;
  byAngle: Float64Array;
  atMarker: number;
  lineLimit: number;
  planeLimit: number;
  /** Where the speed along the chosen direction is first 1% off. */
  onePercent: number | null;
}

function studyOf(
  key: string,
  scheme: Scheme,
  method: WaveMethod,
  { kh, angle }: WaveDispersionValues,
): Study {
  const stiffness = stiffnessOf(scheme);
  const ratio = (length: number, degrees: number): number => {
    const radians = (degrees * Math.PI) / 180;
    const [across, down] = [length * Math.cos(radians), length * Math.sin(radians)];
    return speedRatio(method, [across, down], [stiffness(across), stiffness(down)]);
  };
  const limit = lineLimit(stiffness, method.order);
  return {
    key,
    scheme,
    stiffness,
    byLength: KHS.map((length) => ratio(length, angle)),
    byAngle: ANGLES.map((degrees) => ratio(kh, degrees)),
    atMarker: ratio(kh, angle),
    lineLimit: limit,
    planeLimit: limit / Math.sqrt(2 + 2 * method.anisotropy),
    onePercent: firstWhere((length) => !(Math.abs(ratio(length, angle) - 1) <= 0.01)),
  };
}

/** K_m at kh for each derivative m that the scheme solves for: the symbol over i^m, whose exact value is (kh)^m. */
function symbolsOf(scheme: Scheme, kh: number): Record<string, number> {
  const entries = solvedOf(scheme).map((solved) => {
    const derivative = solved.system.derivatives[solved.component];
    const { re, im } = interiorSymbol(solved)(kh);
    return [`K${derivative}`, [re, im, -re, -im][derivative % 4]] as const;
  });
  return Object.fromEntries(entries);
}

function mapOf({ scheme, stiffness }: Study, method: WaveMethod): MapFigure {
  const sampled = KHS.map(stiffness);
  const values = new Float64Array(KHS.length ** 2).map((_, node) => {
    const [column, row] = [node % KHS.length, Math.floor(node / KHS.length)];
    return speedRatio(method, [KHS[column], KHS[row]], [sampled[column], sampled[row]]);
  });
  const axis = { range: ALL_WAVES, piTicks: true };
  return {
    kind: "map",
    id: "map",
    title: `All waves, ${scheme.label}`,
    x: { ...axis, label: "$k_x h$" },
    y: { ...axis, label: "$k_z h$" },
    xs: KHS.slice(),
    ys: KHS.slice(),
    values,
    scale: { label: RATIO, levels: LEVELS, centre: 1 },
    series: [],
    equalAspect: true,
  };
}

function figuresOf(studies: Study[], method: WaveMethod, { kh, angle }: WaveDispersionValues): Figure[] {
  const plot = (
    id: "byLength" | "byAngle",
    title: string,
    x: LineFigure["x"],
    nodes: Float64Array,
  ): LineFigure => ({
    kind: "lines",
    id,
    title,
    x,
    // A fixed range lets the curves move under a slider, and not the axis.
    y: { label: RATIO, range: [0.85, 1.1] },
    guides: [{ axis: "y", value: 1, label: "" }],
    series: studies.map((study) => ({
      key: study.key,
      label: study.scheme.label,
      x: nodes.slice(),
      y: study[id],
    })),
  });
  const angleAxis = {
    label: "$θ$ (degrees)",
    range: [0, 90],
    ticks: [0, 15, 30, 45, 60, 75, 90],
    markerOption: "angle",
  } as const;
  return [
    plot("byLength", `By length, at $θ$ = ${formatNumber(angle, 3)}°`, khAxis, KHS),
    plot("byAngle", `By direction, at $kh$ = ${formatNumber(kh, 3)}`, angleAxis, ANGLES),
    mapOf(studies[0], method),
    {
      kind: "table",
      id: "table",
      title: "Speed and stability",
      columns: [
        "Scheme",
        `${RATIO} at the marker`,
        "$kh$ at 1% error",
        "Largest $N_c$, 2D",
        "Largest $N_c$, 1D",
      ],
      rows: studies.map(({ key, scheme, atMarker, onePercent, planeLimit, lineLimit }) => ({
        key,
        cells: [
          scheme.label,
          Number.isNaN(atMarker) ? "grows" : formatReading(atMarker, 6),
          onePercent === null ? null : formatReading(onePercent, 3),
          formatReading(planeLimit),
          formatReading(lineLimit),
        ],
      })),
    },
  ];
}

function summaryOf({ scheme, onePercent, planeLimit }: Study): string {
  const waves =
    onePercent === null
      ? "every wave"
      : onePercent === 0
        ? "no wave"
        : `every wave longer than ${formatNumber((2 * Math.PI) / onePercent, 2)} points`;
  return `In this direction ${scheme.label} carries ${waves} within 1% of its speed. It is stable up to $N_c$ = ${formatNumber(planeLimit, 3)}.`;
}

export function studyDispersion(options: WaveDispersionValues, context: CellContext): CellOutput {
  const { timeOrder: order, cfl, anisotropy, kh } = options;
  const method = { order, cfl, anisotropy };
  const schemes = options.schemes.map((choice) => resolveScheme(choice, context.schemes));
  const studies = keysOf(schemes).map((key, index) => studyOf(key, schemes[index], method, options));
  const unstable = studies.filter(({ planeLimit }) => cfl > planeLimit).map(({ scheme }) => scheme.label);
  const curves = studies.flatMap(({ key, byLength, byAngle }) => [
    [`byLength.${key}`, byLength] as const,
    [`byAngle.${key}`, byAngle] as const,
  ]);
  return {
    values: {
      phaseSpeed: studies.map(({ atMarker }) => finite(atMarker)),
      criticalCfl: studies.map(({ planeLimit }) => finite(planeLimit)),
      criticalCfl1d: studies.map(({ lineLimit }) => finite(lineLimit)),
      khAtOnePercent: studies.map(({ onePercent }) => onePercent),
      symbols: schemes.map((scheme) => symbolsOf(scheme, kh)),
    },
    data: { kh: KHS.slice(), angle: ANGLES.slice(), ...Object.fromEntries(curves) },
    figures: figuresOf(studies, method, options),
    summary: summaryOf(studies[0]),
    warnings:
      unstable.length > 0
        ? [
            `$N_c$ = ${formatNumber(cfl)} is past the limit of ${unstable.join(", ")}. Waves that grow are left blank.`,
          ]
        : [],
  };
}
