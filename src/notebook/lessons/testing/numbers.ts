/** Finding every number that a lesson states. */
import { isObject, type Json } from "../../../input/json.ts";
import { list } from "../../listing.ts";
import type { Lesson } from "../lesson.ts";

export interface Stated {
  written: string;
  start: number;
  value: number;
  /** Half a unit of its last digit. */
  rounding: number;
}

const CARDINALS = `zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen
  fifteen sixteen seventeen eighteen nineteen`.split(/\s+/);
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const ORDINALS = "zeroth first second third fourth fifth sixth seventh eighth ninth tenth".split(" ");
const WORDS = new Map<string, number>([
  ...CARDINALS.map((word, index): [string, number] => [word, index]),
  ...TENS.map((word, index): [string, number] => [word, 20 + 10 * index]),
  ...ORDINALS.map((word, index): [string, number] => [word, index]),
  ...Object.entries({ hundred: 100, thousand: 1e3, million: 1e6, billion: 1e9, dozen: 12 }),
  ...Object.entries({ twice: 2, half: 0.5, quarter: 0.25 }),
]);

// "One" is mostly a pronoun, and an ordinal states a quantity only as an order or as a fraction.
const counting = [...WORDS.keys()].filter((word) => word !== "one" && !ORDINALS.includes(word));
const NUMBER = new RegExp(
  [
    String.raw`(?<sign>(?<=^|[\s$(={])[-−])?(?<digits>\d+(?:,\d{3})*(?:\.(?<decimals>\d+))?|\.(?<bare>\d+))` +
      String.raw`(?:\s*\\times\s*10\^\{?(?<power>-?\d+)\}?|e(?<exponent>-?\d+))?`,
    String.raw`\b(?:${counting.join("|")})(?=(?:fold|s)?\b)`,
    String.raw`\b(?:${ORDINALS.join("|")})(?=[\s-]+order)`,
    String.raw`(?<=\b(?:a|one)[\s-]+)(?:${ORDINALS.slice(3).join("|")})\b`,
    String.raw`\p{No}`,
  ].join("|"),
  "giu",
);

const ids = Object.values(list()).flatMap((listed: { id: string }[]) => listed.map(({ id }) => id));
/** Digits that are no quantities: in a subscript, in an id of the catalogue, and in "2D". */
const NAMES = new RegExp(String.raw`_(?:\{[^{}]*\}|\d)|\b(?:${ids.join("|")})(?![\w-])|\b[123]D\b`, "gi");

export function numbersOf(prose: string): Stated[] {
  const masked = prose.replace(NAMES, (name) => "_".repeat(name.length));
  return [...masked.matchAll(NUMBER)].map(({ 0: written, index: start, groups = {} }) => {
    const { sign, digits, decimals, bare, power, exponent } = groups;
    if (!digits) {
      const value = WORDS.get(written.toLowerCase()) ?? Number(written.normalize("NFKC"));
      return { written, start, value, rounding: value % 1 ? value / 10 : 0.5 };
    }
    const scale = 10 ** Number(power ?? exponent ?? 0);
    const value = (sign ? -1 : 1) * Number(digits.replaceAll(",", "")) * scale;
    return { written, start, value, rounding: 0.5 * 10 ** -(decimals ?? bare ?? "").length * scale };
  });
}

export function squeezed(prose: string): string {
  return prose.replace(/\s+/g, " ");
}

/** All that the lesson says in words. A question's wrong choices are not said, only offered. */
export function proseOf({ title, line, cells }: Lesson): string[] {
  const passages = cells.flatMap((cell): (Json | undefined)[] => [
    ...["title", "markdown", "prompt", "hint", "explanation"].map((key) => cell[key]),
    Array.isArray(cell.choices) ? cell.choices[Number(cell.correct) - 1] : undefined,
    ...[cell.conditions].flat().map((condition) => (isObject(condition) ? condition.label : undefined)),
    ...(typeof cell.source === "string" ? (cell.source.match(/#.*/g) ?? []) : []),
  ]);
  return [title, line, ...passages].filter((passage) => typeof passage === "string").map(squeezed);
}
