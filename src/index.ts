/** The library. Outside programs rely on every name here, so add sparingly and never remove. */
import { InputError } from "./input/errors.ts";
import { differentiateWith } from "./notebook/differentiate.ts";
import type { DifferentiateOptions } from "./notebook/script/api.ts";

export { InputError, type DifferentiateOptions };
export type { CellResult } from "./notebook/cell.ts";
export type { Notebook, NotebookInput } from "./notebook/document.ts";
export { evaluateNotebook } from "./notebook/evaluate.ts";
export { decodeLink, encodeLink } from "./notebook/link.ts";
export { list, type Listing } from "./notebook/listing.ts";

/** The derivative of evenly spaced samples, as a new array. */
export function differentiate(samples: ArrayLike<number>, options: DifferentiateOptions = {}): Float64Array {
  return differentiateWith({}, samples, options);
}
