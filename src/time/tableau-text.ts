/** Butcher tableaus as people type and paste them. */
import { formatNumber } from "../figures/notation.ts";
import { InputError, type Place } from "../input/errors.ts";
import { readFormula } from "../numerics/expression/formula.ts";
import { sumOf } from "../numerics/vectors.ts";
import type { Tableau } from "./integrator.ts";

const MOST_STAGES = 16;
const LONGEST_TEXT = 20_000;

export interface TypedTableau {
  method: Tableau;
  /** A second row of weights, as an embedded pair has. */
  embedded?: number[];
}

interface Row {
  /** What stands before the bar, if there is a bar. */
  label?: string;
  entries: string[];
  belowRule: boolean;
  place: Place;
}

function withoutLatex(line: string): string {
  let text = line.replace(/\\(?:begin|end)\{\w+\}(?:\{[^}]*\})?|\\(?:hline|left|right|[,;[\]])|\$/g, "");
  for (let depth = 0; depth < 4; depth++) {
    text = text
      .replace(/\\sqrt\{([^{}]*)\}/g, "sqrt($1)")
      .replace(/\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}/g, "(($1)/($2))");
  }
  return text
    .replaceAll("\\", "")
    .replace(/√([\d.]+)/g, "sqrt($1)")
    .replaceAll("√", "sqrt");
}

/** Spaces part entries, except within brackets and round an operator: `1 - a` is one entry, and `1 -a` two. */
function entriesOf(text: string): string[] {
  if (text.includes("&")) return text.split("&").map((entry) => entry.trim() || "0");
  const entries: string[] = [];
  for (const word of text.split(/\s*[,;](?:\s+|$)|\s+/).filter(Boolean)) {
    const last = entries.at(-1);
    const open =
      last !== undefined && (/[-−+*/^]$/.test(last) || last.split("(").length > last.split(")").length);
    if (open || (last !== undefined && /^(?:[-−+]$|[*/^])/.test(word)))
      entries[entries.length - 1] += ` ${word}`;
    else entries.push(word);
  }
  return entries;
}

function numberOf(text: string, values: Record<string, number>, place: Place): number {
  try {
    const value = readFormula(text, { coordinates: [], values }).evaluate([]);
    if (Math.abs(value) <= 1e9) return value;
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.message, place) : error;
  }
  throw new InputError("An entry on this line is undefined or huge. Check it for a division by zero.", place);
}

/** The rows of the text. Lines such as `gamma = 1 - sqrt(2)/2` go into `values`. */
function rowsOf(source: string, values: Record<string, number>): Row[] {
  const rows: Row[] = [];
  let belowRule = false;
  for (const { 0: raw, index: start } of source.matchAll(/(?:[^\r\n\\]|\\(?!\\))+|\\\\/g)) {
    const place = { text: source, start, end: start + raw.length };
    const bare = raw.replace(/[#%].*/, "");
    const line = withoutLatex(bare).trim();
    const ruled = /^[-−–—─_=+┼|│\s]{3,}$/.test(line);
    belowRule ||= rows.length > 0 && (ruled || bare.includes("\\hline"));
    if (line === "" || ruled) continue;
    const definition = /^(\p{L}[\p{L}\d_]*)\s*=(.*)/u.exec(line);
    if (definition) {
      values[definition[1]] = numberOf(definition[2], values, place);
      continue;
    }
    const bar = line.search(/[|│&]/);
    const label = bar < 0 ? undefined : line.slice(0, bar).trim();
    rows.push({ label, entries: entriesOf(line.slice(bar + 1)), belowRule, place });
  }
  return rows;
}

/** How many rows come before the weights. */
function stageRowCount(rows: Row[]): number {
  const ruled = rows.findIndex(({ belowRule }) => belowRule);
  if (ruled > 0) return ruled;
  const unlabelled = rows.findIndex(({ label }, index) => index > 0 && (!label || label === "b"));
  return unlabelled > 0 && rows[unlabelled - 1].label ? unlabelled : rows.length - 1;
}

/** Decimals that a paper has rounded may miss by a few units in their last place. */
function allowanceOf({ label, entries }: Row): number {
  const places = [...`${label} ${entries.join(" ")}`.matchAll(/\.(\d{4,})/g)].map(
    ([, digits]) => digits.length,
  );
  return 1e-12 + (places.length + 1) * 10 ** -Math.min(...places);
}

export function readTableau(source: string): TypedTableau {
  const whole = { text: source, start: 0, end: source.length };
  if (source.length > LONGEST_TEXT) {
    throw new InputError(`A tableau may have ${LONGEST_TEXT} characters. Remove what is not part of it.`);
  }
  const values: Record<string, number> = {};
  const rows = rowsOf(source, values);
  if (rows.length < 2) {
    throw new InputError(
      'A tableau needs a row "c | a a …" for each stage, and then the weights "| b b …".',
      whole,
    );
  }
  const numbers = ({ entries, place }: Row): number[] =>
    entries.map((entry) => numberOf(entry, values, place));
  // The first row of an explicit method is often a lone 0.
  const barred = rows.some(({ label }) => label !== undefined);
  if (rows[0].label === undefined && rows[0].entries.join() === "0" && barred) rows[0].label = "0";
  const count = stageRowCount(rows);
  const [stages, weights] = [rows.slice(0, count), rows.slice(count)];
  if (count > MOST_STAGES) {
    throw new InputError(`A tableau may have ${MOST_STAGES} stages, but this has ${count}.`, whole);
  }
  const leadsWithSum = ([first, ...rest]: number[]): boolean => Math.abs(first - sumOf(rest)) < 1e-4;
  if (!barred && count > 1 && stages.map(numbers).every(leadsWithSum)) {
    throw new InputError(
      "The first column may be the stage times c. If it is, put a bar | after it; if not, start each row with one.",
      whole,
    );
  }
  if (weights.length > 2) {
    throw new InputError(
      "There are more than two rows of weights. Does a stage lack its c?",
      weights[0].place,
    );
  }
  const misfit =
    weights.find(({ entries }) => entries.length !== count) ??
    stages.find(({ entries }) => entries.length > count);
  if (misfit) {
    throw new InputError(
      `The number of entries here, ${misfit.entries.length}, does not fit the number of stages, ${count}. Each ` +
        'stage needs a row, even an empty one such as "0 |", and the last row needs a weight for each stage.',
      misfit.place,
    );
  }
  const a = stages.map((row) => {
    const given = numbers(row);
    const time = row.label ? numberOf(row.label, values, row.place) : sumOf(given);
    if (Math.abs(time - sumOf(given)) > allowanceOf(row)) {
      throw new InputError(
        `This row sums to ${formatNumber(sumOf(given), 10)}, but its c is ${formatNumber(time, 10)}. ` +
          "They must be equal: look for a mistyped entry or a lost sign.",
        row.place,
      );
    }
    return stages.map((_, stage) => given[stage] ?? 0);
  });
  const [b, embedded] = weights.map(numbers);
  return { method: { form: "tableau", a, b }, embedded };
}
