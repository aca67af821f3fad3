import { transfer } from "comlink";

function collectBuffers(value: unknown, found: Set<ArrayBuffer>): Set<ArrayBuffer> {
  if (ArrayBuffer.isView(value)) {
    if (value.buffer instanceof ArrayBuffer) found.add(value.buffer);
  } else if (typeof value === "object" && value !== null) {
    for (const part of Object.values(value)) collectBuffers(part, found);
  }
  return found;
}

/** Marks every array in `value` to be moved to the other thread, not copied. */
export function transferred<T>(value: T): T {
  return transfer(value, [...collectBuffers(value, new Set())]);
}
