/**
 * The notation of labels and read-outs. Text between dollar signs is mathematics: a lone letter is italic,
 * a word is upright, and `_` and `^` take one character or a group in braces, as in `$V_{gN}/c$`.
 * The result is spans of text, never markup, so a label cannot inject anything into a page or a file.
 */

export interface Span {
  text: string;
  math?: boolean;
  italic?: boolean;
  shift?: "sub" | "sup";
}

const UPRIGHT = /^(?:\p{L}{3,}|Re|Im|Pe|Da|eq|ln|cr)$/u;
const PIECE = /([_^])(?:\{([^}]*)\}|(.))|(\p{L}+)|([^_^\p{L}]+|.)/gu;

function mathSpans(source: string, shift?: Span["shift"]): Span[] {
  return [...source.matchAll(PIECE)].flatMap(([, script, group, single, word, other]): Span[] => {
    if (script) return mathSpans(group ?? single, script === "_" ? "sub" : "sup");
    if (word) return [{ text: word, math: true, italic: !UPRIGHT.test(word), shift }];
    return [{ text: other.replaceAll("-", "−"), math: true, shift }];
  });
}

export function parseNotation(source: string): Span[] {
  return source
    .split(/\$([^$]+)\$/)
    .flatMap((part, index): Span[] => (index % 2 ? mathSpans(part) : part ? [{ text: part }] : []));
}

/** For terminals, files and screen readers: `$V_{gN}/c$` becomes `V_gN/c`. */
export function plainText(source: string): string {
  return source.replace(/\$([^$]+)\$/g, (_, math: string) => math.replace(/[{}]/g, ""));
}

export function capitalised(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** A number for reading: `digits` significant figures, no trailing zeros, an exponent only when needed. */
export function formatNumber(value: number, digits: number = 4): string {
  if (Number.isNaN(value)) return "–";
  if (!Number.isFinite(value)) return value > 0 ? "∞" : "−∞";
  const rounded =
    Number.isInteger(value) && Math.abs(value) < 1e6 ? value : Number(value.toPrecision(digits));
  const size = Math.abs(rounded);
  const text = size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential() : String(rounded);
  return text.replace("e+", "e").replaceAll("-", "−");
}

/** Like `formatNumber`, but it keeps trailing zeros, so that a changing read-out holds its width and precision. */
export function formatReading(value: number, digits: number = 5): string {
  const size = Math.abs(value);
  if (!(size >= 1e-3 && size < 10 ** digits)) return formatNumber(value, Math.min(digits, 4));
  return value.toPrecision(digits).replace("-", "−");
}
