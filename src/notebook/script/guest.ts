/**
 * The part that runs inside the sandbox. Its text is what is loaded there, so it imports only types. Nothing here is
 * trusted: a script can bend all of it, and the host checks whatever arrives.
 */
import type * as Api from "./api.ts";

/** What crosses the wall: JSON, and beside it the arrays of numbers, which JSON would slow down and spoil. */
export type Packet = [text: string, numbers: ArrayBuffer];

/** A key that stands for the next stretch of the numbers, and says what to make of it. */
const MARK = "\u0000";

export function pack(value: unknown): Packet {
  const parts: [ArrayLike<number>, number][] = [];
  let count = 0;
  const put = (shape: "number" | "list" | "array", part: ArrayLike<number>): object => {
    parts.push([part, count]);
    count += part.length;
    return { [MARK]: `${shape} ${part.length}` };
  };
  const text = JSON.stringify([value], (_, part: unknown) => {
    if (typeof part === "number") return Number.isFinite(part) ? part : put("number", [part]);
    if (ArrayBuffer.isView(part)) return put("array", part as Float64Array);
    const isLong = Array.isArray(part) && part.length > 8;
    return isLong && part.every((item) => typeof item === "number") ? put("list", part) : part;
  });
  const numbers = new Float64Array(count);
  for (const [part, start] of parts) numbers.set(part, start);
  return [text, numbers.buffer];
}

export function unpack([text, buffer]: Packet): unknown {
  const numbers = new Float64Array(buffer);
  let used = 0;
  return JSON.parse(text, (_, part) => {
    if (typeof part?.[MARK] !== "string") return part;
    const [shape, length] = part[MARK].split(" ");
    // Read in turn, so that no packet unpacks to more numbers than it holds.
    const stretch = numbers.subarray(used, (used += Math.max(Number(length), 0)));
    return shape === "number" ? stretch[0] : shape === "list" ? Array.from(stretch) : stretch.slice();
  })[0];
}

const MOST_ITEMS_SHOWN = 100;

function show(value: unknown, depth: number): string {
  if (typeof value === "string") return depth === 0 ? value : JSON.stringify(value);
  if (typeof value === "function") return `function ${value.name}`;
  if (typeof value !== "object" || value === null || value instanceof Error) return String(value);
  if (value instanceof Promise) return "a promise: put await before it";
  if (depth > 3) return "…";
  const isList = Symbol.iterator in value;
  const items: string[] = [];
  for (const item of isList ? (value as Iterable<unknown>) : Object.keys(value)) {
    if (items.length === MOST_ITEMS_SHOWN) {
      items.push("…");
      break;
    }
    const shown = show(isList ? item : Reflect.get(value, String(item)), depth + 1);
    items.push(isList ? shown : `${item}: ${shown}`);
  }
  return isList ? `[${items.join(", ")}]` : `{ ${items.join(", ")} }`;
}

/** Marsaglia's xorshift128 (2003), from his seed. Two draws fill the 53 bits of a number. */
function seededRandom(): () => number {
  let [x, y, z, w] = [123456789, 362436069, 521288629, 88675123];
  const draw = (): number => {
    const t = x ^ (x << 11);
    [x, y, z, w] = [y, z, w, w ^ (w >>> 19) ^ t ^ (t >>> 8)];
    return w;
  };
  return () => ((draw() >>> 5) * 2 ** 26 + (draw() >>> 6)) / 2 ** 53;
}

export type Answer = { value: unknown } | { fault: string };
export type Globals = Pick<typeof Api, "variables" | "schemes">;

/** Defines the script's globals. Returns the function by which the host settles the oldest `evaluate`. */
export function install(send: (...packet: Packet) => Packet): (...packet: Packet) => void {
  const call = <T>(name: string, ...inputs: unknown[]): T => {
    const answer = unpack(send(...pack([name, ...inputs]))) as Answer;
    if ("fault" in answer) throw new Error(answer.fault);
    return answer.value as T;
  };
  const waiting: ((answer: Answer) => void)[] = [];
  const print = (...values: unknown[]): void =>
    call("print", values.map((value) => show(value, 0)).join(" "));
  const api: typeof Api = {
    ...call<Globals>("globals"),
    print,
    console: { log: print },
    plot: (data, options = {}) => call("plot", data, options),
    table: (rows) => call("table", rows),
    linspace: (from, to, count) => call("linspace", { from, to, count }),
    differentiate: (samples, options = {}) => call("differentiate", samples, options),
    wavenumber: (wave) => call("wavenumber", wave),
    predict: (wave) => call("predict", wave),
    criticalCfl: (method) => call("criticalCfl", method),
    evaluate<Values>(cell: object): Promise<Api.Result<Values>> {
      call("evaluate", cell);
      // Made here, where its stack still holds the caller's line.
      const error = new Error();
      return new Promise((resolve, reject) =>
        waiting.push((answer) =>
          "fault" in answer
            ? reject(Object.assign(error, { message: answer.fault }))
            : resolve(answer.value as Api.Result<Values>),
        ),
      );
    },
  };
  Object.assign(globalThis, api);
  // With no clock and no chance, a script is a pure function of its job like any other cell.
  Math.random = seededRandom();
  Reflect.deleteProperty(globalThis, "Date");
  return (...packet) => waiting.shift()?.(unpack(packet) as Answer);
}
