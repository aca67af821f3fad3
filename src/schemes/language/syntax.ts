/** The syntax tree of the scheme language. */
import type Fraction from "fraction.js";
import type { Place } from "../../input/errors.ts";
import type { Finding } from "./finding.ts";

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
  | { kind: "product"; parts: Factor[] }
  | { kind: "power"; base: Expression; exponent: Expression }
);

export interface Factor {
  divides: boolean;
  factor: Expression;
  /** Marks the h of `a/2h`, which only the units of the whole relation can place. */
  loose?: boolean;
}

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
  /** The names in each definition. */
  mentions: ReadonlyMap<string, readonly string[]>;
  /** How the forms that could be misread were taken. */
  readings: readonly Finding[];
  /** A line such as `second twice`. */
  second: { id: string; place: Place } | null;
  /** A line such as `order 5`. */
  claim: { order: number; place: Place } | null;
  /** Every coefficient name in the text. */
  names: ReadonlySet<string>;
}
