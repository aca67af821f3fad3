/** Tables 1 to 4: the double-diffusive cavity. */
import type { JsonObject } from "../../input/json.ts";
import { meanOf } from "../../numerics/vectors.ts";
import { presets } from "../../problems/incompressible/double-diffusive/problem.ts";
import {
  type Check,
  check,
  independent,
  measure,
  type Measurement,
  numberAt,
  presetCell,
  printed,
  type Remarks,
  valueOf,
} from "../check.ts";

const cellOf = (preset: string, changes?: JsonObject): JsonObject =>
  presetCell("double-diffusive", presets[preset], changes);
const slow: Remarks = { slow: true };

/** 1 if the run ends in one of these regimes. */
function isOneOf(cell: JsonObject, ...regimes: string[]): Measurement {
  return measure([cell], ({ values }) => Number(regimes.some((regime) => regime === values.regime)));
}

const square = cellOf("heatAlone", { endTime: 0.4 });
const squareChecks = [
  check("Heat alone, Ra = 10⁴: Nu", valueOf(square, "nusselt"), independent(2.25, 0.02)),
  check("Heat alone, Ra = 10⁴: least ψ", valueOf(square, "psiMin"), independent(-5.099, 0.01)),
  check("Heat alone, Ra = 10⁴: greatest u", valueOf(square, "uMax"), independent(16.04, 0.05)),
  check("Heat alone, Ra = 10⁴: greatest v", valueOf(square, "vMax"), independent(19.63, 0.05)),
];

const short = cellOf("oscillating", { dt: 1e-4 });
const table1 = [
  check("Table 1: period", valueOf(short, "period"), printed(0.0489, 0.0006), slow),
  check("Table 1: thermal cell at its strongest", valueOf(short, "thermalCell.max"), printed(26.9, 0.4), {
    slow: true,
    note: "This table gives ψ the opposite sign to eq. 2.5, so its ψ_max is our least ψ.",
  }),
  check("Table 1: thermal cell at its weakest", valueOf(short, "thermalCell.min"), printed(12.5, 0.4), slow),
  check(
    "Table 1: solutal cell at its strongest",
    valueOf(short, "solutalCell.max"),
    printed(5.67, 0.15),
    slow,
  ),
  check("Table 1: solutal cell at its weakest", valueOf(short, "solutalCell.min"), printed(0.343, 0.01), {
    slow: true,
    differs: {
      reason:
        "The cell is then a corner eddy a few nodes wide, and depends on wall formulas that the paper does not give.",
      instead: independent(0.318, 0.01),
    },
  }),
];

const REASONS = {
  coarse: "The wall layers are barely resolved, so this depends on closures that the paper does not give.",
  sherwood:
    "With Le = 2 the solute's wall layer is the thinner, so Sh must exceed Nu; the printed value is below it.",
  speed: "Ours are 2 to 6% higher on every grid, as in an independent calculation. The cause is not known.",
};

/** Each printed value, with its tolerance, and where we differ the reason and an independent value. */
type Entry = [value: number, tolerance: number, reason?: keyof typeof REASONS, instead?: number];
const TWO_CYCLES = 2 / 24;
const COLUMNS = [
  ["Nu", "nusselt"],
  ["Sh", "sherwood"],
  ["u_max", "uMax"],
  ["v_max", "vMax"],
  ["ψ_max", "psiMax"],
  ["ψ_min", "psiMin"],
];

/** The finest run stops while a ripple is still dying away, which swings this small eddy about its steady strength. */
function meanPeak(cell: JsonObject): Measurement {
  return measure([cell], ({ data }) => {
    const late = data.psiMax.filter((_, sample) => data.t[sample] > data.t[data.t.length - 1] - TWO_CYCLES);
    return meanOf(late);
  });
}

function table2(grid: string, cell: JsonObject, entries: Entry[]): Check[] {
  return entries.map(([value, tolerance, reason, instead = NaN], column) =>
    check(
      `Table 2, ${grid}: ${COLUMNS[column][0]}`,
      COLUMNS[column][1] === "psiMax" ? meanPeak(cell) : valueOf(cell, COLUMNS[column][1]),
      printed(value, tolerance),
      {
        slow: true,
        differs: reason && { reason: REASONS[reason], instead: independent(instead, tolerance) },
      },
    ),
  );
}

const steady = cellOf("steady");
const steadyChecks = [
  ...table2("16 × 61", cellOf("steady", { nodes: [16, 61], dt: 1e-4, endTime: 1 }), [
    [2.9522, 0.06, "coarse", 2.757],
    [2.4783, 0.06, "sherwood", 4.152],
    [47.2096, 0.5, "speed", 50],
    [128.644, 1.3, "speed", 135.1],
    [0.00001, 0.001],
    [-33.994, 0.3],
  ]),
  ...table2("31 × 121", steady, [
    [2.8157, 0.045],
    [2.7097, 0.06, "sherwood", 3.519],
    [47.8136, 0.5, "speed", 48.73],
    [126.8233, 1.3, "speed", 131.1],
    [0.0031, 0.001],
    [-33.4439, 0.24],
  ]),
  check(
    "Table 2, 31 × 121: Sh less Nu",
    measure([steady], (result) => numberAt(result, "sherwood") - numberAt(result, "nusselt")),
    independent(0, "at least"),
    slow,
  ),
];
const fineChecks = table2(
  "61 × 241",
  cellOf("steady", { nodes: [61, 241], dt: 2.5e-5, endTime: 0.57, window: 0.15 }),
  [
    [2.829, 0.03],
    [2.7749, 0.06, "sherwood", 3.686],
    [48.112, 0.5, "speed", 49.01],
    [127.1935, 1.3, "speed", 131.3],
    [0.00419, 0.001],
    [-33.5561, 0.1],
  ],
);

/** The orbits beyond the chaotic window take longer to settle. */
const at = (buoyancyRatio: number): JsonObject =>
  cellOf(buoyancyRatio > 0.95 ? "periodicAgain" : "periodic", { buoyancyRatio });

function frequency(ratio: number, value: number, remarks: Remarks = {}): Check {
  return check(`Table 4: frequency at N = ${ratio}`, valueOf(at(ratio), "frequency"), printed(value, 0.2), {
    slow: true,
    ...remarks,
  });
}

const transitionChecks = [
  frequency(0.88, 23.04),
  frequency(1, 19.453, {
    note: "From the perturbed start. One that is symmetric about the centre stays so, on another orbit.",
  }),
  check(
    "Table 3: at N = 0.85 the flow comes to rest (1 if so)",
    isOneOf(at(0.85), "steady", "decaying"),
    printed(1, 0),
    slow,
  ),
  check("Table 3: at N = 0.88 it is periodic (1 if so)", isOneOf(at(0.88), "periodic"), printed(1, 0), slow),
  check(
    "Table 3: at N = 0.95 it does not repeat (1 if so)",
    isOneOf(cellOf("chaotic"), "irregular"),
    printed(1, 0),
    slow,
  ),
  check("Table 3: at N = 1 it is periodic again (1 if so)", isOneOf(at(1), "periodic"), printed(1, 0), slow),
  check("Range of u at the probe at N = 0.88", valueOf(at(0.88), "amplitude"), independent(34.65, 0.7), slow),
  frequency(0.964, 16.154),
  check("Table 4: frequency at N = 0.966", valueOf(at(0.966), "frequency"), printed(19.761, 0.2), {
    slow: true,
    differs: {
      reason:
        "The printed value repeats that for N = 0.94 and may be a slip. Our flow is still irregular here, so we ask only that its strongest peak lie below the periodic branch that starts at N = 0.972.",
      instead: printed(19.271, "at most"),
    },
  }),
  frequency(0.972, 19.271),
  frequency(0.86, 24.033),
  frequency(0.87, 23.876),
  frequency(0.89, 22.883),
  frequency(0.9, 22.462),
  frequency(0.92, 21.187),
  check(
    "Table 4: frequency at N = 0.94",
    valueOf(cellOf("periodic", { buoyancyRatio: 0.94, perturbed: false, endTime: 2 }), "frequency"),
    printed(19.761, 0.2),
    {
      slow: true,
      note: "From the unperturbed start, to t = 2. This is close to the chaotic window, and the perturbed start gives 20.0 at t = 1.2.",
    },
  ),
  frequency(0.976, 19.34),
  frequency(0.98, 19.415),
];

export const cavityChecks: readonly Check[] = [
  ...squareChecks,
  ...table1,
  ...steadyChecks,
  ...transitionChecks,
  ...fineChecks,
];
