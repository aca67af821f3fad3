/**
 * line    = name "=" sum | [("left" | "right") number ":"] sum "=" sum
 * sum     = [sign] product {sign product}
 * product = power {["*" | "/"] power}          left to right, so 5/2 f[0] is (5/2) f[0]
 * power   = atom ["^" [sign] atom]
 * atom    = number | name | "h" | "f" [primes] "[" offset "]" | "g" "[" offset "]" | "(" sum ")"
 */
import { InputError, quote, type Place } from "../../input/errors.ts";
import { decimalFraction } from "../../numerics/fractions.ts";
import type { Equation, Expression, Position, Program } from "./syntax.ts";
import { tokenize, type Token } from "./tokenize.ts";

export const WIDEST_OFFSET: number = 32;
export const HIGHEST_DERIVATIVE: number = 8;
const DEEPEST_NESTING = 40;

function between(from: Place, to: Place): Place {
  return { text: from.text, start: from.start, end: to.end };
}

class Parser {
  private readonly tokens: Token[];
  private index: number = 0;
  private depth: number = 0;
  private lineNames: Set<string> = new Set();
  private lineSamples: number = 0;

  constructor(text: string) {
    this.tokens = tokenize(text);
  }

  program(): Program {
    const equations: Equation[] = [];
    const definitions = new Map<string, Expression>();
    const names = new Set<string>();
    let claim: Program["claim"] = null;
    for (; this.index < this.tokens.length; this.index++) {
      if (this.next.kind === "end") continue;
      if (this.accept("order")) {
        const { text, place } = this.tokens[this.index++];
        claim = { order: Number(text), place };
        continue;
      }
      const equation = this.line();
      const { left, right, position, place } = equation;
      for (const name of equation.names) names.add(name);
      if (this.lineSamples > 0) equations.push(equation);
      else if (left.kind !== "name" || position) {
        throw new InputError(
          "This line has no f in it. Write a relation, or a value as in alpha = 1/3.",
          place,
        );
      } else if (definitions.has(left.name)) {
        throw new InputError(
          `${quote(left.name)} is given a value twice. Remove one of the lines.`,
          left.place,
        );
      } else definitions.set(left.name, right);
    }
    return { equations, definitions, names, claim };
  }

  private get next(): Token {
    return this.tokens[this.index];
  }

  private since(start: Place): Place {
    return between(start, this.tokens[this.index - 1].place);
  }

  private accept(symbol: string): boolean {
    const found = this.next.text === symbol;
    if (found) this.index++;
    return found;
  }

  private unexpected(expected: string): InputError {
    const { kind, text, place } = this.next;
    const found = kind === "end" ? "the line ends" : `found ${quote(text)}`;
    return new InputError(`Expected ${expected}, but ${found}.`, place);
  }

  private expect(symbol: string, purpose: string): void {
    if (!this.accept(symbol)) throw this.unexpected(`"${symbol}" ${purpose}`);
  }

  private line(): Equation {
    this.lineNames = new Set();
    this.lineSamples = 0;
    const start = this.next.place;
    const position = this.position();
    const left = this.sum();
    this.expect("=", "between the two sides");
    const right = this.sum();
    if (this.next.kind !== "end") throw this.unexpected("the end of the line (one relation per line)");
    return { position, left, right, names: [...this.lineNames], place: this.since(start) };
  }

  private position(): Position | null {
    const end = this.next.text;
    if (end !== "left" && end !== "right") return null;
    this.index++;
    const distance = Number(this.next.text);
    if (this.next.kind !== "number" || !Number.isInteger(distance) || distance > WIDEST_OFFSET) {
      throw this.unexpected(`the row's distance from the end, 0 to ${WIDEST_OFFSET}, as in "${end} 0:"`);
    }
    this.index++;
    this.expect(":", `after "${end} ${distance}"`);
    return { end, distance };
  }

  /** Reads any run of signs; true if they negate. */
  private signs(): boolean {
    let negative = false;
    for (;;) {
      if (this.accept("-")) negative = !negative;
      else if (!this.accept("+")) return negative;
    }
  }

  private sum(): Expression {
    const start = this.next.place;
    const parts: { negative: boolean; term: Expression }[] = [];
    do parts.push({ negative: this.signs(), term: this.product() });
    while (this.next.text === "+" || this.next.text === "-");
    if (parts.length === 1 && !parts[0].negative) return parts[0].term;
    return { kind: "sum", parts, place: this.since(start) };
  }

  private product(): Expression {
    const start = this.next.place;
    const parts = [{ divides: false, factor: this.power() }];
    for (;;) {
      const divides = this.accept("/");
      if (divides || this.accept("*")) parts.push({ divides, factor: this.signed(() => this.power()) });
      else if (this.next.kind === "number") throw this.unexpected('"+", "-" or "*" before this number');
      else if (this.next.kind === "name" || this.next.text === "(")
        parts.push({ divides, factor: this.power() });
      else return parts.length === 1 ? parts[0].factor : { kind: "product", parts, place: this.since(start) };
    }
  }

  private signed(operand: () => Expression): Expression {
    const start = this.next.place;
    const negative = this.signs();
    const term = operand();
    return negative ? { kind: "sum", parts: [{ negative, term }], place: this.since(start) } : term;
  }

  private power(): Expression {
    const base = this.atom();
    if (!this.accept("^")) return base;
    const exponent = this.signed(() => this.atom());
    return { kind: "power", base, exponent, place: this.since(base.place) };
  }

  private atom(): Expression {
    const { kind, text, place } = this.next;
    if (text === "(") return this.group();
    if (kind !== "number" && kind !== "name")
      throw this.unexpected("a number, a name or a value such as f[1]");
    this.index++;
    if (kind === "number") {
      if (text.length > 60 || Math.abs(Number(text.split(/e/i)[1] ?? 0)) > 60) {
        throw new InputError("This number is too long or too large for a coefficient.", place);
      }
      return { kind, value: decimalFraction(text), text, place };
    }
    // Without an offset, g is a name like any other.
    if (text === "f" || (text === "g" && this.next.text === "[")) return this.sample(text, place);
    if (this.next.kind === "primes" || this.next.text === "[") {
      const remedy = text.endsWith("f")
        ? "Put a space before the f."
        : "The function is called f, and its filtered value g.";
      throw new InputError(`${quote(text)} cannot take a prime or an offset. ${remedy}`, place);
    }
    if (text === "h") return { kind: "spacing", place };
    this.lineNames.add(text);
    return { kind, name: text, place };
  }

  private group(): Expression {
    const start = this.next.place;
    if (++this.depth > DEEPEST_NESTING) throw new InputError("The brackets are nested too deeply.", start);
    this.index++;
    const inner = this.sum();
    this.expect(")", "to close the bracket");
    this.depth--;
    return { kind: "group", inner, place: this.since(start) };
  }

  private sample(letter: "f" | "g", start: Place): Expression {
    const derivative = this.next.kind === "primes" ? this.tokens[this.index++].text.length : 0;
    if (derivative > HIGHEST_DERIVATIVE) {
      throw new InputError(`Derivatives go up to order ${HIGHEST_DERIVATIVE}.`, this.since(start));
    }
    this.expect("[", "and an offset, as in f[1] or f'[-1]");
    const negative = this.signs();
    const size = this.offsetPart() / (this.accept("/") ? this.offsetPart() : 1);
    this.expect("]", "after the offset");
    const place = this.since(start);
    if (!Number.isInteger(2 * size) || size > WIDEST_OFFSET) {
      throw new InputError(`An offset is a whole number or a half, at most ${WIDEST_OFFSET} in size.`, place);
    }
    this.lineSamples++;
    const role = letter === "g" || derivative > 0 ? "output" : "input";
    return { kind: "sample", role, derivative, offset: negative ? 0 - size : size, place };
  }

  private offsetPart(): number {
    if (this.next.kind !== "number") throw this.unexpected("an offset such as -1, 0 or 1/2");
    return Number(this.tokens[this.index++].text);
  }
}

export function parse(text: string): Program {
  return new Parser(text).program();
}
