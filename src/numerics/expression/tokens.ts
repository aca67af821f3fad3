import { InputError, type Place, quote } from "../../input/errors.ts";
import { own } from "../../input/json.ts";

export interface Token extends Place {
  /** A `superscript` is a raised whole number, as in x². */
  type: "number" | "superscript" | "name" | "symbol" | "end";
  /** In its one canonical spelling. */
  value: string;
}

const SPELLINGS: Readonly<Record<string, string>> = {
  "**": "^",
  "−": "-",
  "–": "-",
  "×": "*",
  "·": "*",
  "⋅": "*",
  "÷": "/",
  "≤": "<=",
  "≥": ">=",
  "≠": "!=",
  "&&": "and",
  π: "pi",
};

const PATTERNS: readonly (readonly [Token["type"], RegExp])[] = [
  ["number", /(?:\d+\.?\d*|\.\d+)(?:[eE][-+−]?\d+)?/y],
  ["superscript", /⁻?[⁰¹²³⁴-⁹]+/y],
  ["symbol", /\*\*|[<>=!]=|&&|(?:and|or)(?![\p{L}\d_])|[-+*/^<>(),|[\]{}−–×·⋅÷≤≥≠]/uy],
  ["name", /π|[\p{L}_][\p{L}\d_]*/uy],
];

const REMEDIES: Readonly<Record<string, string>> = {
  "=": 'Give the right-hand side alone, or compare with "==".',
  "%": "Write mod(a, b).",
  "?": "Write if(condition, a, b).",
  $: "Inside a formula, name a variable without the dollar sign.",
  "\\": "Write the name without a backslash.",
  "√": "Write sqrt(…).",
};

function tokenAt(text: string, start: number): Token {
  for (const [type, pattern] of PATTERNS) {
    pattern.lastIndex = start;
    const written = pattern.exec(text)?.[0];
    if (written === undefined) continue;
    const plain = type === "name" ? written : written.normalize("NFKC").replaceAll("−", "-");
    return { type, value: own(SPELLINGS, written) ?? plain, text, start, end: start + written.length };
  }
  const [character] = text.slice(start, start + 2);
  const remedy = own(REMEDIES, character) ?? "Remove it.";
  const place = { text, start, end: start + character.length };
  throw new InputError(`${quote(character)} has no meaning in a formula. ${remedy}`, place);
}

/** The last token is always of type `end`. */
export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  for (let position = 0; position < text.length;) {
    if (/\s/.test(text[position])) {
      position++;
      continue;
    }
    const token = tokenAt(text, position);
    tokens.push(token);
    position = token.end;
  }
  return [...tokens, { type: "end", value: "", text, start: text.length, end: text.length }];
}
