/** The state of a computation as named arrays, from which it can go on as if it had never stopped. */
import { InputError } from "../input/errors.ts";

export type Saved = Record<string, Float64Array>;

export interface Resumable {
  /** Copies. It must not alter the computation. */
  save(): Saved;
  /** Called on a freshly built twin of what was saved. Throws `Mismatch` if it is not one. */
  restore(saved: Saved): void;
}

/** An array of fixed length, a list that grows, or an owner of state, which may have none to save. */
export type Kept = Float64Array | number[] | Partial<Resumable>;

export class Mismatch extends InputError {}

function arrayNamed(saved: Saved, name: string, length?: number): Float64Array {
  if (!Object.hasOwn(saved, name)) throw new Mismatch(`it lacks "${name}"`);
  const array = saved[name];
  if (length === undefined || array.length === length) return array;
  throw new Mismatch(`its "${name}" has ${array.length} numbers where ${length} are needed`);
}

/** Every name of `saved`, put under `owner`. */
function savedUnder(owner: string, saved: Saved): Saved {
  return Object.fromEntries(Object.entries(saved).map(([name, array]) => [`${owner}.${name}`, array]));
}

/** Undoes `savedUnder`. */
function savedBy(owner: string, saved: Saved): Saved {
  const own = Object.entries(saved).filter(([name]) => name.startsWith(`${owner}.`));
  return Object.fromEntries(own.map(([name, array]) => [name.slice(owner.length + 1), array]));
}

/** Saves `parts`, and restores them in place. `refresh` then recomputes whatever follows from them. */
export function resumable(parts: Record<string, Kept>, refresh?: () => void): Resumable {
  return {
    save(): Saved {
      const saved: Saved = {};
      for (const [name, part] of Object.entries(parts)) {
        if (part instanceof Float64Array || Array.isArray(part)) saved[name] = Float64Array.from(part);
        else Object.assign(saved, savedUnder(name, part.save?.() ?? {}));
      }
      return saved;
    },
    restore(saved: Saved): void {
      for (const [name, part] of Object.entries(parts)) {
        if (part instanceof Float64Array) part.set(arrayNamed(saved, name, part.length));
        else if (Array.isArray(part)) {
          part.length = 0;
          for (const value of arrayNamed(saved, name)) part.push(value);
        } else part.restore?.(savedBy(name, saved));
      }
      refresh?.();
    },
  };
}

/** The numbers of `owner` that have these names. */
export function numbersIn<K extends string>(owner: Record<NoInfer<K>, number>, ...names: K[]): Resumable {
  return {
    save: () => Object.fromEntries(names.map((name) => [name, Float64Array.of(owner[name])])),
    restore(saved: Saved): void {
      for (const name of names) owner[name] = arrayNamed(saved, name, 1)[0];
    },
  };
}
