/** The equations du/dt = f(u, t) that a stepper advances. */
export interface System {
  size: number;
  /** Writes f into `out`, and leaves `state` alone. */
  rate(state: Float64Array, time: number, out: Float64Array): void;
  /** Imposes boundary values in place. It is applied to every stage and to the end of the step. */
  constrain?(state: Float64Array, time: number): void;
  /** Whether `rate` and `constrain` are linear in the state, sources aside. It speeds implicit steps. */
  linear?: boolean;
  /**
   * Solves (I - shift J) out = rightSide, where J is the Jacobian of f. It serves as a preconditioner:
   * an approximate solve makes implicit steps slower, but no less accurate.
   */
  solveShifted?(shift: number, rightSide: Float64Array, out: Float64Array): void;
}
