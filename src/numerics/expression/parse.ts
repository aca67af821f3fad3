/**
 * Reads a formula as it is written on paper. From loosest to tightest: or, and, comparisons, sums,
 * products (a space multiplies), signs, powers (from the right). So -3^2 is -9 and 2^3^2 is 512.
 */
import { InputError, type Place, quote, unknownName } from "../../input/errors.ts";
import { own } from "../../input/json.ts";
import { FUNCTIONS } from "./functions.ts";
import { type Token, tokenize } from "./tokens.ts";
import { binary, call, type Curve, type Expression, literal, type Operator, subscripted } from "./tree.ts";

const MAX_LENGTH = 2000;
const MAX_DEPTH = 64;

const CLOSERS: Readonly<Record<string, string>> = { "(": ")", "[": "]", "{": "}", "|": "|" };
const COMPARISONS: readonly Operator[] = ["<", "<=", ">", ">=", "==", "!="];

type Curves = Readonly<Record<string, Curve>>;

/** Lets a formula hold derivatives, as in u_xx and (u^2)_x, and these operators of one argument. */
export type Calculus = Readonly<Record<string, (operand: Expression) => Expression>>;

const SUBSCRIPTED = /^(.*)_([xyt]{1,12})$/u;

function fault(message: string, from: Place, to: Place = from): InputError {
  return new InputError(message, { text: from.text, start: from.start, end: to.end });
}

function spelling(from: Place, to: Place = from): string {
  return quote(from.text.slice(from.start, to.end));
}

class Parser {
  private readonly tokens: Token[];
  private readonly names: readonly string[];
  private readonly curves: Curves;
  private readonly calculus: Calculus | undefined;
  private position: number = 0;
  private depth: number = 0;
  /** Directly inside |…|, a bar that follows a value closes it; elsewhere it starts a new factor. */
  private withinBars: boolean = false;

  constructor(text: string, names: readonly string[], curves: Curves, calculus?: Calculus) {
    this.calculus = calculus;
    this.curves = curves;
    this.tokens = tokenize(text);
    this.names = names;
  }

  whole(): Expression {
    const tree = this.disjunction();
    if (this.next.type !== "end") throw this.stray();
    return tree;
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private get last(): Token {
    return this.tokens[this.position - 1];
  }

  private accept<T extends string>(...symbols: readonly T[]): T | undefined {
    const found = symbols.find((symbol) => this.next.type === "symbol" && this.next.value === symbol);
    if (found) this.position++;
    return found;
  }

  private chain(operators: readonly Operator[], operand: () => Expression): Expression {
    let tree = operand();
    for (let operator; (operator = this.accept(...operators));) tree = binary(operator, tree, operand());
    return tree;
  }

  private disjunction(): Expression {
    return this.chain(["or"], () => this.chain(["and"], () => this.comparison()));
  }

  /** a < b < c means a < b and b < c. */
  private comparison(): Expression {
    const sum = (): Expression => this.chain(["+", "-"], () => this.product());
    const first = sum();
    const operator = this.accept(...COMPARISONS);
    if (!operator) return first;
    const start = this.position;
    const middle = sum();
    const written = this.tokens.slice(start, this.position);
    const second = this.accept(...COMPARISONS);
    if (!second) return binary(operator, first, middle);
    // The middle term enters the tree twice, so nesting such chains would double its size at every level.
    if (written.some((token) => COMPARISONS.some((comparison) => comparison === token.value))) {
      throw fault('The middle of a < b < c cannot hold a comparison. Join them with "and".', this.last);
    }
    return binary("and", binary(operator, first, middle), binary(second, middle, sum()));
  }

  private product(): Expression {
    let tree = this.signed();
    for (;;) {
      const operator = this.accept("*", "/");
      if (!operator && !this.factorFollows()) return tree;
      const first = this.next;
      tree = binary(operator ?? "*", tree, this.signed());
      if (operator === "/" && this.factorFollows() && this.next.start === this.last.end) {
        const remedy = "Add brackets, as in 1/(2x) or (1/2)x.";
        throw fault(
          `It is unclear how much of ${spelling(first, this.next)} divides. ${remedy}`,
          first,
          this.next,
        );
      }
    }
  }

  private factorFollows(): boolean {
    const { type, value } = this.next;
    return type === "name" || (value === "|" ? !this.withinBars : Object.hasOwn(CLOSERS, value));
  }

  /** Every nested part of a formula passes through here, which makes it the place to limit the depth. */
  private signed(): Expression {
    if (++this.depth > MAX_DEPTH) {
      throw fault(`The formula is nested more than ${MAX_DEPTH} deep. Simplify it.`, this.next);
    }
    const sign = this.accept("+", "-");
    const operand = sign ? this.signed() : this.power();
    this.depth--;
    return sign === "-" ? { type: "negate", operand } : operand;
  }

  private power(): Expression {
    let base = this.primary();
    const subscript = this.calculus && SUBSCRIPTED.exec(this.next.value);
    if (subscript?.[1] === "") {
      base = subscripted(base, subscript[2]);
      this.position++;
    }
    if (this.next.type === "superscript") {
      return binary("^", base, literal(Number(this.tokens[this.position++].value)));
    }
    return this.accept("^") ? binary("^", base, this.signed()) : base;
  }

  private primary(): Expression {
    const token = this.next;
    if (token.type === "end") {
      if (this.position === 0) throw fault("The formula is empty. Type one, such as exp(-x^2).", token);
      throw fault(`The formula ends after ${spelling(this.last)}. A value must follow it.`, this.last);
    }
    this.position++;
    if (token.type === "name") return this.named(token);
    if (token.type === "number") {
      const value = Number(token.value);
      if (!Number.isFinite(value)) throw fault(`${spelling(token)} is too large. Stay below 1e308.`, token);
      return literal(value);
    }
    if (!Object.hasOwn(CLOSERS, token.value))
      throw fault(`A value is missing before ${spelling(token)}.`, token);
    const [inner] = this.enclosed(token, false);
    return token.value === "|" ? call("abs", inner) : inner;
  }

  private enclosed(opener: Token, list: boolean): Expression[] {
    const outer = this.withinBars;
    this.withinBars = opener.value === "|";
    const items = [this.disjunction()];
    while (list && this.accept(",")) items.push(this.disjunction());
    this.withinBars = outer;
    const closer = CLOSERS[opener.value];
    if (this.accept(closer)) return items;
    if (this.next.type !== "end" && !Object.values(CLOSERS).includes(this.next.value)) throw this.stray();
    throw fault(`This ${spelling(opener)} is never closed. Add a "${closer}".`, opener);
  }

  private named(token: Token): Expression {
    const name = token.value;
    const curve = own(this.curves, name);
    const operator = this.calculus && own(this.calculus, name);
    const known = curve || operator ? { arity: [1, 1] } : own(FUNCTIONS, name);
    if (known && this.accept("(", "[", "{")) {
      const args = this.enclosed(this.last, true);
      const [fewest, most] = known.arity;
      if (args.length >= fewest && args.length <= most) {
        if (curve) return { type: "call", name, args, curve };
        return operator ? operator(args[0]) : call(name, ...args);
      }
      const count =
        fewest === most ? fewest : most === Infinity ? `at least ${fewest}` : `${fewest} to ${most}`;
      const message = `${name} takes ${count} argument${most > 1 ? "s" : ""}, but it is given ${args.length}.`;
      throw fault(message, token, this.last);
    }
    if (this.names.includes(name)) return { type: "name", name };
    const [, base, letters] = (this.calculus && SUBSCRIPTED.exec(name)) ?? [];
    if (base) {
      if (this.names.includes(base)) return subscripted({ type: "name", name: base }, letters);
      const { text, start } = token;
      throw unknownName("variable", base, this.names, { text, start, end: start + base.length });
    }
    if (known)
      throw fault(`${name} needs brackets straight after it, as in ${name}(x) or ${name}(x)^2.`, token);
    const place = { text: token.text, start: token.start, end: token.end };
    const isCall = this.next.value === "(" && this.next.start === token.end;
    if (isCall)
      throw unknownName(
        "function",
        name,
        [...Object.keys({ ...FUNCTIONS, ...this.calculus }), ...this.names],
        place,
      );
    throw unknownName("variable", name, this.names, place);
  }

  private stray(): InputError {
    const token = this.next;
    if (token.value === ",")
      return fault("A comma only separates arguments. Write decimals with a point.", token);
    if (token.type !== "symbol") return fault(`An operator is missing before ${spelling(token)}.`, token);
    if (Object.values(CLOSERS).includes(token.value)) {
      return fault(`This ${spelling(token)} closes nothing. Remove it, or add its partner.`, token);
    }
    return fault(`${spelling(token)} cannot stand here. Add brackets to say what it applies to.`, token);
  }
}

/** `names` are all that the formula may mention besides functions. Faults carry their place in `text`. */
export function parseExpression(
  text: string,
  names: readonly string[],
  curves: Curves = {},
  calculus?: Calculus,
): Expression {
  if (text.length > MAX_LENGTH) {
    throw new InputError(
      `The formula has ${text.length} characters, past the limit of ${MAX_LENGTH}. Shorten it.`,
    );
  }
  return new Parser(text, names, curves, calculus).whole();
}
