/** How a method declares itself. The declaration is light; its parts load on demand. */
import type { Options, ValuesOf } from "../../../input/options.ts";
import type { GasCase, Method } from "../solver/parts.ts";

export interface MethodModule<O extends Options = Options> {
  /** Throws `InputError`, with the reason, for a case that the method cannot run. */
  build(constants: ValuesOf<O>, gasCase: GasCase): Method;
}

export interface MethodEntry<O extends Options = Options> {
  /** A paper's key, or a name. It is also the name of the param that holds the constants. */
  id: string;
  /** Plain text. */
  name: string;
  /** A sentence of notation. */
  summary: string;
  constants: O;
  /** Its order on a smooth flow, on a uniform mesh and with a short time step. */
  order: number;
  /** The constants with which it has that order, if not the defaults. */
  smooth?: Partial<ValuesOf<O>>;
  load(): Promise<MethodModule<O>>;
}
