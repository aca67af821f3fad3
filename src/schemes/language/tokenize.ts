import { InputError, quote, type Place } from "../../input/errors.ts";

export interface Token {
  /** "end" closes every line. */
  kind: "number" | "name" | "primes" | "symbol" | "end";
  text: string;
  place: Place;
}

export const LONGEST_SOURCE: number = 20_000;

const PATTERNS: readonly [Token["kind"] | "blank", RegExp][] = [
  ["end", /\r\n?|\n/y],
  ["blank", /[^\S\r\n]+|#[^\r\n]*/y],
  ["number", /(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/y],
  ["name", /\p{L}[\p{L}\d_]*/uy],
  ["primes", /'+/y],
  ["symbol", /\*\*|[-+*/^()[\]=:]/y],
];

function matchAt(text: string, start: number): [Token["kind"] | "blank", string] {
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const match = pattern.exec(text);
    if (match) return [kind, match[0]];
  }
  const [character] = text.slice(start, start + 2);
  throw new InputError(
    `${quote(character)} has no meaning in a scheme. Write relations such as f'[0] = (f[1] - f[-1])/(2h).`,
    { text, start, end: start + character.length },
  );
}

export function tokenize(text: string): Token[] {
  if (text.length > LONGEST_SOURCE) {
    throw new InputError(`A scheme may have ${LONGEST_SOURCE} characters, but this has ${text.length}.`);
  }
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    const [kind, matched] = matchAt(text, start);
    const place = { text, start, end: start + matched.length };
    if (kind !== "blank") tokens.push({ kind, text: matched === "**" ? "^" : matched, place });
    start = place.end;
  }
  tokens.push({ kind: "end", text: "", place: { text, start: text.length, end: text.length } });
  return tokens;
}
