/**
 * A pointwise loop as a WebAssembly function that takes two nodes at a time. The formulas differ with the method, the
 * mesh and the dimension, so the loop is assembled when a run starts. It rounds exactly as the plain path does.
 */
import type { Engine } from "../kernels/engine.ts";
import { RecentCache } from "../recent-cache.ts";
import { inOrder, isOperation, type Operator, type Term } from "./terms.ts";

/** The binary format of WebAssembly 2.0, section 5. */
const [LOOP, END, BRANCH_IF, GET, SET, TEE, VECTOR] = [0x03, 0x0b, 0x0d, 0x20, 0x21, 0x22, 0xfd];
const [I32_CONST, I32_LESS, I32_ADD, NO_RESULT, I32, V128] = [0x41, 0x49, 0x6a, 0x40, 0x7f, 0x7b];
const [LOAD, LOAD_ONE, STORE, CONSTANT, GREATER, SELECT, STORE_ONE] = [
  0x00, 0x0a, 0x0b, 0x0c, 0x4a, 0x52, 0x5b,
];
const ARITHMETIC: Record<Exclude<Operator, "ifPositive">, number> = {
  abs: 0xec,
  sqrt: 0xef,
  add: 0xf0,
  sub: 0xf1,
  mul: 0xf2,
  div: 0xf3,
  min: 0xf6,
  max: 0xf7,
};
const DOUBLE_ALIGNMENT = 3;
/** The local that holds the node's offset in bytes. The terms' locals follow it. */
const AT = 0;

/** A run that follows a slider asks for the same loops again, and finds them optimised already. */
const modules = new RecentCache<WebAssembly.Module>(256);

/** LEB128. A signed number needs a clear sign bit in its last byte. */
function integer(value: number, signed: boolean = false): number[] {
  return value < (signed ? 64 : 128)
    ? [value]
    : [128 + (value % 128), ...integer(Math.floor(value / 128), signed)];
}

function sized(bytes: readonly number[]): number[] {
  return integer(bytes.length).concat(bytes);
}

function named(name: string): number[] {
  return sized(Array.from(name, (letter) => letter.charCodeAt(0)));
}

function vector(opcode: number): number[] {
  return [VECTOR, ...integer(opcode)];
}

function constant(value: number): number[] {
  const bytes = new DataView(new ArrayBuffer(16));
  for (const lane of [0, 8]) bytes.setFloat64(lane, value, true);
  return [...vector(CONSTANT), ...new Uint8Array(bytes.buffer)];
}

function access(opcode: number, field: Float64Array): number[] {
  return [...vector(opcode), DOUBLE_ALIGNMENT, ...integer(field.byteOffset)];
}

function bodyOf(
  outputs: readonly Float64Array[],
  results: readonly Term[],
  terms: readonly Term[],
  lanes: 1 | 2,
): number[] {
  const local = (term: Term): number[] => integer(AT + 1 + terms.indexOf(term));
  const get = (term: Term): number[] => [GET, ...local(term)];
  const value = (term: Term): number[] => {
    if (typeof term === "number") return constant(term);
    if (!isOperation(term)) return [GET, AT, ...access(lanes === 2 ? LOAD : LOAD_ONE, term)];
    if (term.operator !== "ifPositive")
      return [...term.operands.flatMap(get), ...vector(ARITHMETIC[term.operator])];
    const [test, then, otherwise] = term.operands.map(get);
    return [...then, ...otherwise, ...test, ...constant(0), ...vector(GREATER), ...vector(SELECT)];
  };
  const code: number[] = [];
  for (const term of terms) code.push(...value(term), SET, ...local(term));
  outputs.forEach((field, k) => {
    code.push(
      GET,
      AT,
      ...get(results[k]),
      ...(lanes === 2 ? access(STORE, field) : [...access(STORE_ONE, field), 0]),
    );
  });
  return code;
}

function functionOf(
  outputs: readonly Float64Array[],
  results: readonly Term[],
  terms: readonly Term[],
): number[] {
  const size = outputs[0].length;
  const pairedBytes = 16 * Math.floor(size / 2);
  const advance = [
    GET,
    AT,
    I32_CONST,
    16,
    I32_ADD,
    TEE,
    AT,
    I32_CONST,
    ...integer(pairedBytes, true),
    I32_LESS,
    BRANCH_IF,
    0,
  ];
  return [2, 1, I32, ...integer(terms.length), V128].concat(
    size > 1 ? [LOOP, NO_RESULT].concat(bodyOf(outputs, results, terms, 2), advance, END) : [],
    size % 2 === 1 ? bodyOf(outputs, results, terms, 1) : [],
    END,
  );
}

function moduleOf(code: readonly number[], shared: boolean): Uint8Array<ArrayBuffer> {
  const section = (id: number, entry: readonly number[]): number[] => [id].concat(sized([1].concat(entry)));
  const limits = shared ? [3, 0, ...integer(2 ** 16)] : [0, 0];
  return Uint8Array.from(
    [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0].concat(
      section(1, [0x60, 0, 0]),
      section(2, [...named("env"), ...named("memory"), 2, ...limits]),
      section(3, [0]),
      section(7, [...named("run"), 0, 0]),
      section(10, sized(code)),
    ),
  );
}

/** Null unless the engine holds all the fields. */
export function simdLoop(
  engine: Engine,
  outputs: readonly Float64Array[],
  results: readonly Term[],
): (() => void) | null {
  const terms = inOrder(results);
  const inputs = terms.filter((term) => term instanceof Float64Array);
  if (!engine.holdsAll([...outputs, ...inputs], outputs[0].length)) return null;
  const { memory } = engine;
  const bytes = moduleOf(functionOf(outputs, results, terms), !(memory.buffer instanceof ArrayBuffer));
  const module = modules.get(bytes.join(), () => new WebAssembly.Module(bytes));
  return new WebAssembly.Instance(module, { env: { memory } }).exports.run as () => void;
}
