/**
 * A script's own interpreter: QuickJS in a WebAssembly instance that is made for one run. It shares no object with us,
 * and its only door is one function that takes and returns a packet of text and numbers.
 */
import variant from "@jitl/quickjs-singlefile-browser-release-sync";
import {
  newQuickJSWASMModuleFromVariant,
  newVariant,
  type QuickJSContext,
  type QuickJSHandle,
  type VmCallResult,
} from "quickjs-emscripten-core";
import { transform } from "sucrase";
import { InputError, messageOf } from "../../input/errors.ts";
import { faultAt, lineOf, OUT_OF_MEMORY, SCRIPT_FILE, TOO_DEEP, wordsFor } from "./faults.ts";
import { pack, unpack, type Answer } from "./guest.ts";
import guestText from "./guest.ts?raw";
import { requireAtMost, SCRIPT_LIMITS } from "./limits.ts";

const PAGES_PER_MEGABYTE = 16;
/** Small enough that the interpreter notices a runaway recursion before the engine under it does. */
const STACK_BYTES = 160 * 1024;
const LONGEST_MESSAGE = 1000;

const guestCode = transform(guestText, {
  transforms: ["typescript", "imports"],
  disableESTransforms: true,
}).code;

function stripTypes(source: string): string {
  try {
    return transform(source, { transforms: ["typescript"], disableESTransforms: true }).code;
  } catch (error) {
    if (error instanceof RangeError) throw new InputError(TOO_DEEP);
    const { loc } = error as { loc?: { line: number } };
    throw faultAt(source, loc?.line, `SyntaxError: ${messageOf(error).replace(/ \(\d+:\d+\)$/, "")}`);
  }
}

interface Setup {
  source: string;
  /** Answers a call of the library. What it throws becomes an error inside the script. */
  serve(name: unknown, inputs: unknown[]): unknown;
  /** The seconds that the script may use, with those of the cells that it evaluates. */
  timeLimit: number;
}

/** Nothing in it is freed piece by piece at the end: the whole instance goes with the last reference to it. */
export class Sandbox {
  private readonly vm: QuickJSContext;
  private readonly setup: Setup;
  private readonly memory: WebAssembly.Memory;
  private settler?: QuickJSHandle;
  private completion?: QuickJSHandle;
  private secondsLeft: number;
  private deadline: number = Infinity;

  static async create(setup: Setup): Promise<Sandbox> {
    // The interpreter's own count of its memory misses much, so the limit is that of the instance.
    const memory = new WebAssembly.Memory({
      initial: 16 * PAGES_PER_MEGABYTE,
      maximum: SCRIPT_LIMITS.megabytes * PAGES_PER_MEGABYTE,
    });
    const module = await newQuickJSWASMModuleFromVariant(newVariant(variant, { wasmMemory: memory }));
    return new Sandbox(module.newContext(), memory, setup);
  }

  private constructor(vm: QuickJSContext, memory: WebAssembly.Memory, setup: Setup) {
    this.vm = vm;
    this.memory = memory;
    this.setup = setup;
    this.secondsLeft = setup.timeLimit;
    vm.runtime.setMaxStackSize(STACK_BYTES);
    vm.runtime.setInterruptHandler(() => this.isLate());
  }

  /** Runs the script until it ends or waits for a cell. */
  start(): void {
    const { vm } = this;
    const code = stripTypes(this.setup.source);
    this.enter(() => {
      const loader = `((exports) => {${guestCode}\nreturn exports.install;})({})`;
      const install = this.valueOf(vm.evalCode(loader, "library", { type: "global" }));
      const send = vm.newFunction("send", (text, numbers) => {
        const reply = vm.newArray();
        this.packet(this.answer(text, numbers)).forEach((part, index) =>
          part.consume((handle) => vm.setProp(reply, index, handle)),
        );
        return reply;
      });
      this.settler = this.valueOf(vm.callFunction(install, vm.undefined, send));
      this.completion = this.valueOf(vm.evalCode(code, SCRIPT_FILE, { type: "module" }));
    });
  }

  /** Settles the oldest `evaluate`, which took `seconds`, and lets the script go on. */
  settle(answer: Answer, seconds: number): void {
    this.secondsLeft -= seconds;
    this.enter(() => {
      const { vm, settler = vm.undefined } = this;
      const parts = this.packet(answer);
      this.valueOf(vm.callFunction(settler, vm.undefined, ...parts)).dispose();
      for (const part of parts) part.dispose();
    });
  }

  /** Whether the script has passed its last line. Throws if it has failed. */
  hasEnded(): boolean {
    const state = this.vm.getPromiseState(this.completion ?? this.vm.undefined);
    if (state.type === "rejected") throw this.faultOf(state.error);
    return state.type === "fulfilled";
  }

  private isLate(): boolean {
    return performance.now() > this.deadline;
  }

  private enter(work: () => void): void {
    this.deadline = performance.now() + 1000 * this.secondsLeft;
    try {
      work();
      // A few at a time, since an interruption ends one promise job and not a chain of them.
      while (this.vm.runtime.hasPendingJob() && !this.isLate()) {
        const { error } = this.vm.runtime.executePendingJobs(100);
        if (error) throw this.faultOf(error);
      }
      this.hasEnded();
    } catch (error) {
      if (error instanceof InputError) throw error;
      if (this.isFull()) throw new InputError(OUT_OF_MEMORY);
      if (/call stack|recursion/.test(messageOf(error))) throw new InputError(TOO_DEEP);
      throw error;
    }
    if (this.isLate()) throw this.overtime();
    this.secondsLeft = (this.deadline - performance.now()) / 1000;
  }

  private isFull(): boolean {
    return this.memory.buffer.byteLength > 0.9 * SCRIPT_LIMITS.megabytes * 2 ** 20;
  }

  private overtime(): InputError {
    const { timeLimit } = this.setup;
    const remedy = 'Check that every loop ends, or raise "timeLimit".';
    return new InputError(`The script was stopped at its time limit of ${timeLimit} s. ${remedy}`);
  }

  private answer(text: QuickJSHandle, numbers: QuickJSHandle): Answer {
    try {
      if (this.isLate()) throw this.overtime();
      const json = this.vm.getString(text);
      requireAtMost(json.length, SCRIPT_LIMITS.characters, "characters in one call");
      const bytes = this.vm.getArrayBuffer(numbers).consume(({ value }) => value.slice());
      requireAtMost(bytes.length / 8, SCRIPT_LIMITS.numbers, "numbers in one call");
      const [name, ...inputs] = unpack([json, bytes.buffer]) as unknown[];
      return { value: this.setup.serve(name, inputs) ?? null };
    } catch (error) {
      return { fault: messageOf(error) };
    }
  }

  private packet(answer: Answer): QuickJSHandle[] {
    const [text, numbers] = pack(answer);
    if (numbers.byteLength > 8 * SCRIPT_LIMITS.numbers) {
      return this.packet({ fault: "This result holds too many numbers for a script. Use a coarser grid." });
    }
    return [this.vm.newString(text), this.vm.newArrayBuffer(numbers)];
  }

  private valueOf(result: VmCallResult<QuickJSHandle>): QuickJSHandle {
    if (result.error) throw this.faultOf(result.error);
    return result.value;
  }

  private faultOf(error: QuickJSHandle): InputError {
    const { vm } = this;
    const read = (key: string): string | undefined => {
      const part = vm.getProp(error, key);
      return vm.typeof(part) === "string" ? vm.getString(part).slice(0, LONGEST_MESSAGE) : undefined;
    };
    const message = read("message") ?? vm.getString(error).slice(0, LONGEST_MESSAGE);
    const thrown = { name: read("name") ?? "", message, stack: read("stack") ?? "" };
    if (this.isLate()) return this.overtime();
    // With no room left for an error, the interpreter throws null.
    if (this.isFull() && thrown.name === "") return new InputError(OUT_OF_MEMORY);
    return faultAt(this.setup.source, lineOf(thrown), wordsFor(thrown));
  }
}
