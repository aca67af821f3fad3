/**
 * statement = "order" number | "second" id | name "=" sum | [("left" | "right") number ":"] sum "=" sum
 * sum       = [sign] product {sign product}
 * product   = power {["*" | "/"] power}          left to right, so 5/2 f[0] is (5/2) f[0]
 * power     = atom ["^" [sign] atom]
 * atom      = number | name | spacing | sample | "(" sum ")" | "[" sum "]" | "{" sum "}" | "\frac" atom atom
 */
import { InputError, type Place, quote, textAt } from "../../input/errors.ts";
import { decimalFraction } from "../../numerics/fractions.ts";
import { between, reading, type Finding } from "./finding.ts";
import { askAbout, settleDivisions, type LooseFactor } from "./loose-division.ts";
import { settleNodes } from "./node-numbers.ts";
import { WIDEST_OFFSET, type WrittenSample } from "./sample-reader.ts";
import { statementsOf } from "./statements.ts";
import type { Equation, Expression, Factor, Position, Program } from "./syntax.ts";
import type { Token } from "./tokenize.ts";

const DEEPEST_NESTING = 40;
const HIGHEST_ORDER = 64;
const MOST_LOOSE_FACTORS = 200;
const CLOSERS: ReadonlyMap<string, string> = new Map(
  ["()", "[]", "{}"].map(([open, close]) => [open, close]),
);

function isSpacing(expression: Expression): boolean {
  if (expression.kind === "power") return isSpacing(expression.base);
  return expression.kind === "group" ? isSpacing(expression.inner) : expression.kind === "spacing";
}

class Parser {
  private tokens: Token[] = [];
  private index: number = 0;
  private depth: number = 0;
  private lineNames: Set<string> = new Set();
  private samples: (WrittenSample & Expression)[] = [];
  private onRightSide: boolean = false;
  private readonly looseFactors: LooseFactor[] = [];
  private readonly equations: Equation[] = [];
  private readonly definitions: Map<string, Expression> = new Map();
  private readonly mentions: Map<string, string[]> = new Map();
  private readonly names: Set<string> = new Set();
  private readonly readings: Finding[] = [];
  private claim: Program["claim"] = null;
  private second: Program["second"] = null;

  program(text: string): Program {
    for (const tokens of statementsOf(text, this.readings)) {
      this.tokens = tokens;
      this.index = 0;
      do this.statement();
      while (this.startsDefinition);
      if (this.next.kind !== "end") throw this.unexpected("the end of the line (one relation per line)");
    }
    const { equations, definitions, mentions, names, claim, second } = this;
    const readings = [...this.readings, ...settleDivisions(this.looseFactors, equations, definitions)];
    return { equations, definitions, mentions, names, claim, second, readings };
  }

  private get next(): Token {
    return this.tokens[this.index];
  }

  /** As after the 1/3 of `alpha = 1/3 a = 14/9`. */
  private get startsDefinition(): boolean {
    return this.next.kind === "name" && this.tokens[this.index + 1].text === "=";
  }

  private since(start: Place): Place {
    return between(start, this.tokens[this.index - 1].place);
  }

  private accept(symbol: string): boolean {
    const found = this.next.text === symbol && this.next.kind === "symbol";
    if (found) this.index++;
    return found;
  }

  private unexpected(expected: string): InputError {
    const { kind, place } = this.next;
    return new InputError(
      `Expected ${expected}, but ${kind === "end" ? "the line ends" : `found ${quote(textAt(place))}`}.`,
      place,
    );
  }

  private expect(symbol: string, purpose: string): void {
    if (!this.accept(symbol)) throw this.unexpected(`"${symbol}" ${purpose}`);
  }

  private wholeNumber(least: number, most: number, expected: string): number {
    const value = this.next.kind === "number" ? Number(this.next.text) : NaN;
    if (!(Number.isInteger(value) && value >= least && value <= most)) throw this.unexpected(expected);
    this.index++;
    return value;
  }

  private statement(): void {
    const { kind, text, place } = this.next;
    if (kind === "second") {
      this.second = { id: text, place };
      this.index++;
    } else if (text.toLowerCase() === "order") this.orderLine();
    else this.equationOrDefinition();
  }

  private orderLine(): void {
    if (this.claim)
      throw new InputError("The order is stated twice. Remove one of the lines.", this.next.place);
    this.index++;
    if (!this.accept("=")) this.accept(":");
    const { place } = this.next;
    this.claim = {
      order: this.wholeNumber(1, HIGHEST_ORDER, `an order from 1 to ${HIGHEST_ORDER}, as in "order 4"`),
      place,
    };
  }

  private equationOrDefinition(): void {
    this.lineNames = new Set();
    this.samples = [];
    this.onRightSide = false;
    const start = this.next.place;
    const position = this.position();
    const left = this.sum();
    this.expect("=", "between the two sides");
    this.onRightSide = true;
    const right = this.sum();
    const place = this.since(start);
    for (const name of this.lineNames) this.names.add(name);
    if (this.samples.length > 0) {
      this.readings.push(...settleNodes(this.samples, position, place));
      this.equations.push({ position, left, right, names: [...this.lineNames], place });
    } else if (left.kind === "spacing") {
      throw new InputError("The spacing takes no value here: each problem sets it. Remove this line.", place);
    } else if (left.kind !== "name" || position) {
      throw new InputError(
        "This line has no f in it. Write a relation, or a value as in alpha = 1/3.",
        place,
      );
    } else if (this.definitions.has(left.name)) {
      throw new InputError(
        `${quote(left.name)} is given a value twice. Remove one of the lines.`,
        left.place,
      );
    } else {
      this.definitions.set(left.name, right);
      this.mentions.set(left.name, [...this.lineNames]);
    }
  }

  private position(): Position | null {
    const end = this.next.text.toLowerCase();
    if (end !== "left" && end !== "right") return null;
    this.index++;
    const distance = this.wholeNumber(
      0,
      WIDEST_OFFSET,
      `the row's distance from the end, 0 to ${WIDEST_OFFSET}, as in "${end} 0:"`,
    );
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

  private get startsFactor(): boolean {
    const { kind, text } = this.next;
    if (kind === "symbol") return CLOSERS.has(text) || text === "frac";
    return kind !== "end" && !(this.onRightSide && this.startsDefinition);
  }

  private product(): Expression {
    const start = this.next.place;
    const parts: Factor[] = [{ divides: false, factor: this.power() }];
    for (;;) {
      const divides = this.accept("/");
      if (divides || this.accept("*")) parts.push({ divides, factor: this.signed(() => this.power()) });
      else if (this.next.kind === "number") throw this.unexpected('"+", "-" or "*" before this number');
      else if (this.startsFactor) this.juxtapose(parts);
      else return parts.length === 1 ? parts[0].factor : { kind: "product", parts, place: this.since(start) };
    }
  }

  /** A factor with no sign before it. After a divisor it may have been meant as part of that. */
  private juxtapose(parts: Factor[]): void {
    const before = parts[parts.length - 1];
    const samples = this.samples.length;
    const part: Factor = { divides: false, factor: this.power() };
    parts.push(part);
    if (!before.divides || this.samples.length > samples) return;
    part.loose = isSpacing(part.factor);
    const touches = before.factor.place.end === part.factor.place.start && before.factor.kind !== "group";
    if (part.loose ? this.looseFactors.push({ parts, part }) > MOST_LOOSE_FACTORS : touches)
      throw askAbout({ parts, part });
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
    const { kind, text, place, sample } = this.next;
    if (kind === "symbol" && this.startsFactor) return this.nested();
    if (kind !== "number" && kind !== "name" && kind !== "spacing" && !sample) {
      throw this.unexpected("a number, a name or a value such as f[1]");
    }
    this.index++;
    if (sample) return this.sample(sample);
    if (kind === "spacing") return { kind, place };
    if (kind === "name") return this.name(text, place);
    if (text.length > 60 || Math.abs(Number(text.split(/e/i)[1] ?? 0)) > 60) {
      throw new InputError("This number is too long or too large for a coefficient. Shorten it.", place);
    }
    return { kind: "number", value: decimalFraction(text), text, place };
  }

  private name(name: string, place: Place): Expression {
    const touches = this.next.place.start === place.end;
    if (touches && /^\[\s*[-+−]?[\d/ij+-]+\s*\]/.test(place.text.slice(place.end, place.end + 12))) {
      throw new InputError(
        `${quote(name)} cannot take an offset. The function is called f, u or phi, and its filtered value g.`,
        place,
      );
    }
    if (touches && this.next.sample && /^[a-z]{2,}$/i.test(textAt(place))) {
      const whole = between(place, this.next.place);
      this.readings.push(
        reading(`${textAt(whole)} is read as ${name} times ${textAt(this.next.place)}.`, whole),
      );
    }
    this.lineNames.add(name);
    return { kind: "name", name, place };
  }

  private sample(written: WrittenSample): Expression {
    const sample = { ...written, kind: "sample" as const };
    const { place, stretched } = sample;
    if (stretched)
      this.readings.push(
        reading(`All of ${textAt(place)} is read as one value, with the number in its subscript.`, place),
      );
    this.samples.push(sample);
    return sample;
  }

  private nested(): Expression {
    const { text, place: start } = this.tokens[this.index++];
    if (++this.depth > DEEPEST_NESTING)
      throw new InputError("The brackets are nested too deeply. Remove some.", start);
    let result: Expression;
    const closer = CLOSERS.get(text);
    if (closer) {
      const inner = this.sum();
      this.expect(closer, "to close the bracket");
      result = { kind: "group", inner, place: this.since(start) };
    } else {
      const parts = [false, true].map((divides) => ({ divides, factor: this.atom() }));
      result = { kind: "product", parts, place: this.since(start) };
    }
    this.depth--;
    return result;
  }
}

export function parse(text: string): Program {
  return new Parser().program(text);
}
