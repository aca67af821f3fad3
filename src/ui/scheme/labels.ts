/** Plain-text symbols for stencil diagrams. */
import { offsetText } from "./pattern.ts";

export const minus = (text: string): string => text.replaceAll("-", "−");

export function derivativeLabel(derivative: number): string {
  return `f${["", "′", "″", "‴"].at(derivative) ?? `⁽${"⁴⁵⁶⁷⁸"[derivative - 4]}⁾`}`;
}

/** A node counted from the one named `origin`, as in j−1/2. */
export function offsetLabel(origin: string, offset: number): string {
  return offset === 0 ? origin : minus(`${origin}${offset > 0 ? "+" : ""}${offsetText(offset)}`);
}
