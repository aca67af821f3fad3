/** Reads a value at a node in the ways that people write one: f'[1], f'_{i+1}, u′(j−1), \phi_i^{(3)}, f(x + h). */
import { InputError, quote, type Place } from "../../input/errors.ts";
import { greekName, MINUS, plain } from "./symbols.ts";
import type { Sample } from "./syntax.ts";

export const WIDEST_OFFSET: number = 32;
const HIGHEST_DERIVATIVE = 8;

export interface WrittenSample extends Sample {
  /** The function's name; null for g, which goes with any. */
  letter: string | null;
  /** What the offset counts from: the row's own node, an origin yet to be found (f_2), or the last node (f_N). */
  anchor: "own" | "number" | "last";
  /** Whether a following `+1` was taken into the subscript, as in f_i+1. */
  stretched: boolean;
  place: Place;
}

const LETTER = String.raw`\\(?:var)?phi|\\psi|phi|psi|[fguvyUFφϕψ]`;
const ACCENT = String.raw`\\(?:hat|widehat|bar|overline|tilde|widetilde)\s*`;
const HEAD = new RegExp(
  String.raw`${ACCENT}(?:\{\s*(${LETTER})\s*\}|(${LETTER}))|(${LETTER})\u200b?([\u0302-\u0305])?`,
  "y",
);
const PRIMES = /[ \u00a0]?(?:['′’ʹ´″‴⁗"”]+|\^\s*\\prime|\^\{(?:\s*(?:\\prime|['′″]))+\s*\})/y;
const NUMBERED = /\^\{\s*\((\d+|[ivIV]+)\)\s*\}|\^\((\d+)\)|⁽([⁰¹²³⁴-⁹]+)⁾/y;
const ROMAN = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii"];
const INDEX =
  /\[([^\]\r\n]{0,40})\]|_?\(([^()\r\n]{0,40})\)|\s?_\s?\{((?:[^{}\r\n]|\{[^{}\r\n]{0,9}\}){0,40})\}|([ᵢⱼₖₙ₀-₉₊₋]+(?:[/⁄]₂)?)|_([ijklmnN]|-?\d+)|([ij])(?![a-zA-Z])/y;
/** After f_i, a number that multiplies nothing can only be the rest of the subscript. */
const REST = new RegExp(String.raw`\u200b?[+${MINUS}]\d+(?:/2)?(?=\s*(?:[+${MINUS}=)\]},;#]|[\r\n]|$))`, "y");

function matchAt(pattern: RegExp, text: string, start: number): RegExpExecArray | null {
  pattern.lastIndex = start;
  return pattern.exec(text);
}

function derivativeAt(text: string, start: number): { order: number; end: number } {
  const numbered = matchAt(NUMBERED, text, start);
  if (numbered) {
    const digits = plain(numbered[1] ?? numbered[2] ?? numbered[3]).toLowerCase();
    return {
      order: ROMAN.includes(digits) ? ROMAN.indexOf(digits) : Number(digits),
      end: NUMBERED.lastIndex,
    };
  }
  const marks = matchAt(PRIMES, text, start)?.[0] ?? "";
  const single = marks.replace(/["”]/g, "''").replaceAll("´", "'").normalize("NFKC");
  return { order: single.match(/['′’ʹ]|\\prime/g)?.length ?? 0, end: start + marks.length };
}

/** The offset in an index such as "i+1/2", "-1", "N-1", "x_{j+1}" or "x-2h". */
function readIndex(written: string): { origin: string; offset: number } | null {
  const index = plain(written)
    .replaceAll("\u200b", "")
    .replace(/^x_?\{?([ij][^}h]*)\}?$/, "$1")
    .replace(
      /^x(?:_[ij0])?([+-])(\d*)\*?(?:h|dx|Δx|\\Deltax)/,
      (_, sign: string, count: string) => `x${sign}${count || 1}`,
    )
    .replace(/,[jk](?:,k)?$/, "");
  const match = /^([ijklmnNx]?)(?:([+-]?)(\d+\.?\d*|\.\d+)(?:\/(\d+))?)?$/.exec(index);
  if (!match || index === "" || (match[1] && match[3] && !match[2])) return null;
  const [, origin, sign, size = "0", divisor = "1"] = match;
  const offset = Number(size) / Number(divisor);
  return { origin, offset: sign === "-" ? 0 - offset : offset };
}

/** The letters that bear a prime somewhere. Only for these, and f, is u_1 a value and not a coefficient. */
export function primedLetters(text: string): Set<string> {
  const primed = new RegExp(
    String.raw`(${LETTER})\u200b?(?:_\{[^{}]{0,9}\}|_\w)?(?:['′’″]|\^\{?\\prime)`,
    "g",
  );
  return new Set(["f", ...Array.from(text.matchAll(primed), ([, letter]) => greekName(letter) ?? letter)]);
}

/** Null where no value starts. `text` is what is scanned, and `source` what places refer to. */
export function readSample(
  text: string,
  start: number,
  source: string,
  primed: ReadonlySet<string>,
): WrittenSample | null {
  const head = matchAt(HEAD, text, start);
  if (!head) return null;
  const written = head[1] ?? head[2] ?? head[3];
  const letter = greekName(written) ?? written;
  const filtered = letter === "g" || head[3] === undefined || head[4] !== undefined;
  const before = derivativeAt(text, HEAD.lastIndex);
  const match = matchAt(INDEX, text, before.end);
  const upTo = (end: number): Place => ({ text: source, start, end });
  if (!match) {
    if (before.order === 0) return null;
    throw new InputError(
      "Say at which node this derivative is taken, as in f'[0] or f'_{i+1}.",
      upTo(before.end),
    );
  }
  const rest = /^[ijN]$/.test(match[5] ?? match[6] ?? "")
    ? (matchAt(REST, text, INDEX.lastIndex)?.[0] ?? "")
    : "";
  const after = derivativeAt(text, before.end + match[0].length + rest.length);
  const derivative = before.order + after.order;
  const place = upTo(after.end);
  const inside = match.slice(1).find((group) => group !== undefined) ?? "";
  const index = readIndex(inside + rest);
  const bracketed = match[1] !== undefined;
  const certain = bracketed || derivative > 0 || primed.has(letter) || (filtered && letter !== "g");
  if (!certain && !index?.origin) return null;
  if (!index) {
    throw new InputError(
      `${quote(inside)} names no node. Write an offset, as in f[-1], f[1/2] or f_{i+1}.`,
      place,
    );
  }
  if (!Number.isInteger(2 * index.offset) || Math.abs(index.offset) > WIDEST_OFFSET) {
    throw new InputError(`An offset is a whole number or a half, at most ${WIDEST_OFFSET} in size.`, place);
  }
  if (!(derivative <= HIGHEST_DERIVATIVE)) {
    throw new InputError(`Derivatives go up to order ${HIGHEST_DERIVATIVE}. Write a lower one.`, place);
  }
  if (filtered && derivative > 0) {
    throw new InputError("A filtered value takes no prime. Write a derivative as f'[0].", place);
  }
  return {
    role: filtered || derivative > 0 ? "output" : "input",
    derivative,
    offset: index.offset,
    letter: letter === "g" ? null : letter,
    anchor: index.origin === "N" ? "last" : index.origin || bracketed ? "own" : "number",
    stretched: rest !== "",
    place,
  };
}
