/** The syntax tree of the scheme language. */
import type Fraction from "fraction.js";
import type { Place } from "../../input/errors.ts";

/** A value at a node. Derivatives are outputs, and so is g, the filtered or interpolated value of f. */
export interface Sample {
  role: "input" | "output";
  derivative: number;
  offset: number;
}

export type Expression = { place: Place } & (
  | { kind: "number"; value: Fraction; text: string }
  | { kind: "name"; name: string }
  | { kind: "spacing" }
  | ({ kind: "sample" } & Sample)
  | { kind: "group"; inner: Expression }
  | { kind: "sum"; parts: { negative: boolean; term: Expression }[] }
  | { kind: "product"; parts: { divides: boolean; factor: Expression }[] }
  | { kind: "power"; base: Expression; exponent: Expression }
);

/** Which closure row a relation is: `distance` nodes from that end of the line. */
export interface Position {
  end: "left" | "right";
  distance: number;
}

export interface Equation {
  /** Null in the interior. */
  position: Position | null;
  left: Expression;
  right: Expression;
  /** Every coefficient name in it, in order of appearance. */
  names: readonly string[];
  place: Place;
}

export interface Program {
  equations: readonly Equation[];
  /** Lines such as `alpha = 0.35`. */
  definitions: ReadonlyMap<string, Expression>;
  /** A line such as `order 5`. */
  claim: { order: number; place: Place } | null;
  /** Every coefficient name in the text. */
  names: ReadonlySet<string>;
}
