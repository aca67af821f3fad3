/** Cuts plain text, Unicode or TeX into the same tokens, each with its place in the text as it was given. */
import { InputError, quote, type Place } from "../../input/errors.ts";
import { AmbiguityError } from "./finding.ts";
import { primedLetters, readSample, type WrittenSample } from "./sample-reader.ts";
import { greekName, GREEK, MINUS, plain, upright } from "./symbols.ts";

export interface Token {
  /** "end" closes a line, and "comma" a statement within one. "label" is an equation number, or looks like one. */
  kind: "number" | "name" | "spacing" | "sample" | "symbol" | "label" | "second" | "comma" | "end";
  /** In its one standard spelling. */
  text: string;
  place: Place;
  sample?: WrittenSample;
}

const LONGEST_SOURCE = 20_000;
const LONGEST_NAME = 40;

type Piece = [Token["kind"], string];
type Rule = [RegExp, (match: RegExpExecArray, place: Place) => Piece[]];

const nothing = (): Piece[] => [];
const symbol = (text: string): Piece => ["symbol", text];
const just =
  (kind: Token["kind"], text: string): Rule[1] =>
  () => [[kind, text]];

function decimalComma([, whole, decimals]: RegExpExecArray, place: Place): never {
  throw new AmbiguityError("Is this a decimal comma?", place, [
    `${whole}.${decimals}`,
    `${whole}, ${decimals}`,
  ]);
}

function mixedNumber([, whole, part]: RegExpExecArray, place: Place): never {
  const readings = [`(${whole} + ${plain(part)})`, `${whole} (${plain(part)})`];
  throw new AmbiguityError("This may be a sum or a product.", place, readings);
}

function superscript([text]: RegExpExecArray): Piece[] {
  const exponent = plain(text);
  return [
    symbol("^"),
    ...(exponent.startsWith("-") ? [symbol("-")] : []),
    ["number", exponent.replace("-", "")],
  ];
}

function fraction(top: string, bottom?: string): Piece[] {
  return [
    symbol("frac"),
    ...[top, bottom].flatMap((digits): Piece[] => (digits ? [["number", digits]] : [])),
  ];
}

const RULES: readonly Rule[] = [
  [/\r\n?|[\n\u2028\u2029]|\\\\(?:\[[\d.]+[a-z]{2}\])?/y, just("end", "")],
  [/[^\S\r\n\u2028\u2029]+|(?:[#%]|\/\/)[^\r\n]*|[$&~\u00ad\u200b-\u200f\u2060-\u2064]/y, nothing],
  [/(?<=^|[\r\n])second[ \t]+([\w-]+)(?=[ \t]*(?:[#\r\n]|$))/y, ([, id]) => [["second", id]]],
  [/(?:for )?[ij]\s?&?=\s?\d[\d, ]{0,12}(?:\.\.\.|…|\\[lc]?dots)[, ]{0,3}[NnM](?:\s?[-−]\s?\d)?/y, nothing],
  [
    /\((?:[A-Z]\.?)?\d{1,3}(?:\.\d{1,3}){0,2}[a-f]?\)(?<=(?:^|\W|quad)\([^(]+)(?=[\s$\\.,]|$)/y,
    ([text]) => [["label", text]],
  ],
  [/(\d+),(\d+)/y, decimalComma],
  [/(\d+)([¼-¾⅐-⅞])/y, mixedNumber],
  [/(?:\d+\.?\d*|\.\d+)(?:[eE][+\-−]?\d+)?/y, ([text]) => [["number", plain(text)]]],
  [/[¼-¾⅐-⅞]/y, ([text]) => fraction(plain(text)[0], plain(text).slice(2))],
  [/⁻?[⁰¹²³⁴-⁹]+/y, superscript],
  [
    /(?:\\[Dd]elta|Delta|[Δ∆δ]|\\mathrm\{d\})[ \u200b]?(?:[xyz](?![a-eg-tv-z])|\{[xyz]\})|\\Delta(?![a-zA-Z_])|[Δ∆]/y,
    just("spacing", "h"),
  ],
  [/\\[dtc]?frac(?![a-zA-Z])(?:\s*(\d)\s*(\d)?)?/y, ([, top, bottom]) => fraction(top, bottom)],
  [
    /[,;]|\.(?![.\w])|(?:and|with|where)(?=\s)|\\(?:text|mbox|textrm)\{[ ,.]*(?:and|with|where|for)?[ ,.]*\}/y,
    just("comma", ","),
  ],
  [/\*\*|\^/y, just("symbol", "^")],
  [/[*×·⋅∙∗]|\\(?:cdot|times|ast)(?![a-zA-Z])/y, just("symbol", "*")],
  [/[/÷∕⁄]|\\div(?![a-zA-Z])/y, just("symbol", "/")],
  [/[=≈≃＝]|:=|\\(?:approx|simeq)(?![a-zA-Z])/y, just("symbol", "=")],
  [new RegExp(`[${MINUS}]`, "y"), just("symbol", "-")],
  [/[+()[\]{}:]|\\[{}]/y, ([text]) => [symbol(text.slice(-1))]],
  [
    /\\(?:begin\{(?:array|alignat\*?)\}\{[^{}]{0,20}\}|(?:begin|end|label|tag\*?|hspace\*?)\{[^{}]{0,80}\}|[,;:! ()[\]])/y,
    nothing,
  ],
  [
    /\\(?:(?:left|right)\.|(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|textstyle|nonumber|notag|mathrm|mathit)(?![a-zA-Z]))/y,
    nothing,
  ],
];

const STEM = /\\[a-zA-Z]+|[\p{Script=Greek}µ]\u200b?\d*|\p{Script=Latin}[a-zA-Z\d]*/uy;
const SUBSCRIPT =
  /_\{((?:[^{}\r\n]|\{\w+\}){1,20})\}|\u200b?([₀-₉₊₋]+)|_(\d+(?:_\d+)*|[a-zA-Z][a-zA-Z\d_]*)/y;

class Scanner {
  private readonly source: string;
  private readonly text: string;
  private readonly primed: ReadonlySet<string>;

  constructor(source: string) {
    this.source = source;
    this.text = upright(source);
    this.primed = primedLetters(this.text);
  }

  /** The tokens that start at `start`, and where they end. */
  scan(start: number): { tokens: Token[]; end: number } {
    const sample = this.sampleAt(start);
    if (sample)
      return { tokens: [{ kind: "sample", text: "f", place: sample.place, sample }], end: sample.place.end };
    for (const [pattern, read] of RULES) {
      const match = this.matchAt(pattern, start);
      if (!match) continue;
      const place = this.place(start, start + match[0].length);
      return { tokens: read(match, place).map(([kind, text]) => ({ kind, text, place })), end: place.end };
    }
    const token = this.name(start);
    return { tokens: [token], end: token.place.end };
  }

  private place(start: number, end: number): Place {
    return { text: this.source, start, end };
  }

  private matchAt(pattern: RegExp, start: number): RegExpExecArray | null {
    pattern.lastIndex = start;
    return pattern.exec(this.text);
  }

  private sampleAt(start: number): WrittenSample | null {
    return readSample(this.text, start, this.source, this.primed);
  }

  private stray(place: Place): InputError {
    const found = this.text.slice(place.start, place.end);
    const remedy = /^(?:[±∓]|\\pm|\\mp)$/.test(found)
      ? "Write out both terms."
      : /^['′’″]$/.test(found)
        ? "Only the function takes a prime, and it is called f, u or phi."
        : "Write relations such as f'[0] = (f[1] - f[-1])/(2h), and start a comment with #.";
    return new InputError(`${quote(found)} has no meaning here. ${remedy}`, place);
  }

  /** A name stops where a value starts, as in hf''[0] or af_{i+1}. */
  private stemAt(start: number): string {
    const stem = this.matchAt(STEM, start)?.[0];
    if (!stem) throw this.stray(this.place(start, start + [...this.text.slice(start, start + 2)][0].length));
    if (stem.length > LONGEST_NAME) {
      throw new InputError(
        `A name may have ${LONGEST_NAME} letters. Shorten it.`,
        this.place(start, start + stem.length),
      );
    }
    const splits =
      /^[a-zA-Z]\w*[fu]$/.test(stem) && !GREEK.has(stem) && this.sampleAt(start + stem.length - 1);
    return splits ? stem.slice(0, -1) : stem;
  }

  private name(start: number): Token {
    const written = this.stemAt(start);
    const stem =
      greekName(written) ?? (greekName(written[0]) ?? written[0]) + written.slice(1).replace("\u200b", "");
    if (stem.startsWith("\\")) throw this.stray(this.place(start, start + written.length));
    const match = this.matchAt(SUBSCRIPT, start + written.length);
    const place = this.place(start, start + written.length + (match?.[0].length ?? 0));
    if (match) {
      const subscript = plain(match[1] ?? match[2] ?? match[3]).replace(/\\(?:mathrm|text|rm)|[{}]/g, "");
      if (/^[\w+\-/,]+$/.test(subscript)) {
        return {
          kind: "name",
          text: /^(?:\d+|[a-z]\w*)$/i.test(subscript) ? `${stem}_${subscript}` : `${stem}_{${subscript}}`,
          place,
        };
      }
      throw new InputError("The subscript of a name holds letters, digits and signs, as in a_{-1}.", place);
    }
    if (/^(?:h|d[xyz])$/.test(stem)) return { kind: "spacing", text: "h", place };
    if (stem === "f") throw new InputError("Say at which node f is taken, as in f[0] or f_{i+1}.", place);
    const power = /^(h|dx)([2-8])$/.exec(stem);
    if (power) {
      const readings = [`${power[1]}^${power[2]}`, `${power[1]}_${power[2]}`];
      throw new AmbiguityError(
        `${quote(stem)} may be a power of the spacing or a coefficient.`,
        place,
        readings,
      );
    }
    if (/^[a-z]\d?h$/.test(stem)) {
      const readings = [`${stem.slice(0, -1)} h`, `${stem.slice(0, -1)}_h`];
      throw new AmbiguityError(`${quote(stem)} may be a product or one name.`, place, readings);
    }
    return { kind: "name", text: stem, place };
  }
}

export function tokenize(text: string): Token[] {
  if (text.length > LONGEST_SOURCE) {
    throw new InputError(
      `A scheme may have ${LONGEST_SOURCE} characters, but this has ${text.length}. Shorten it.`,
      {
        text,
        start: LONGEST_SOURCE,
        end: text.length,
      },
    );
  }
  const scanner = new Scanner(text);
  const tokens: Token[] = [];
  for (let start = 0; start < text.length;) {
    const scanned = scanner.scan(start);
    tokens.push(...scanned.tokens);
    start = scanned.end;
  }
  tokens.push({ kind: "end", text: "", place: { text, start: text.length, end: text.length } });
  return tokens;
}
