/** A run beside its reference: the reflected error, the case's own measures, and the greatest of each so far. */
import { extent } from "../../../figures/range.ts";
import type { Gas } from "../solver/gas.ts";
import type { GasSolver } from "../solver/solver.ts";
import type { Reference } from "./reference.ts";
import type { Pair, Scene } from "./scene.ts";

export class Comparison {
  /** The judged field and its error, in the case's unit, at the present time. */
  readonly judged: Float64Array;
  readonly error: Float64Array;
  /** The greatest size of the error, the greatest RMS error, the greatest and the least judged value, then the case's peaks. */
  readonly peaks: Float64Array;
  private readonly truth: Float64Array;
  private readonly scene: Scene;
  private readonly solver: GasSolver;
  private readonly reference: Reference | undefined;
  private maxError: number = 0;
  private rmsError: number = 0;

  constructor(scene: Scene, solver: GasSolver, reference?: Reference) {
    this.scene = scene;
    this.solver = solver;
    this.reference = reference;
    [this.judged, this.error, this.truth] = Array.from(
      { length: 3 },
      () => new Float64Array(solver.gas.size),
    );
    this.peaks = new Float64Array(4 + Object.keys(scene.peaks).length).fill(-Infinity);
    this.peaks[3] = Infinity;
    this.observe(true);
  }

  /** Call it whenever the runs have moved. The case's own measures cost more, and need not be taken at every step. */
  observe(measuring: boolean): void {
    const { peaks } = this;
    this.compare();
    const [least, greatest] = extent(this.judged);
    peaks[0] = Math.max(peaks[0], this.maxError);
    peaks[1] = Math.max(peaks[1], this.rmsError);
    peaks[2] = Math.max(peaks[2], greatest);
    peaks[3] = Math.min(peaks[3], least);
    if (!measuring) return;
    const own = this.measure();
    Object.keys(this.scene.peaks).forEach((name, k) => (peaks[4 + k] = Math.max(peaks[4 + k], own[name])));
  }

  /** The RMS error of another run of the case, at the time last observed. */
  rmsErrorOf(gas: Gas): number {
    const { of, level, unit } = this.scene.judged;
    const field = of(gas);
    let sum = 0;
    for (let node = 0; node < field.length; node++)
      sum += ((field[node] - level) / unit - this.truth[node]) ** 2;
    return Math.sqrt(sum / field.length);
  }

  values(): Record<string, number> {
    const { maxError, rmsError } = this;
    const [peakError, peakRmsError, greatest, least, ...own] = this.peaks;
    const peaks = Object.values(this.scene.peaks).map((name, k): [string, number] => [name, own[k]]);
    return {
      ...{ maxError, rmsError, peakError, peakRmsError, peakToPeak: greatest - least },
      ...this.measure(),
      ...Object.fromEntries(peaks),
    };
  }

  private compare(): void {
    const { judged, error, truth } = this;
    const { gas, pace } = this.solver;
    const { of, level, unit, exact } = this.scene.judged;
    if (this.reference) {
      this.reference.within(of, truth);
      for (let node = 0; node < truth.length; node++) truth[node] = (truth[node] - level) / unit;
    } else exact?.(pace.time, gas, truth);
    const field = of(gas);
    let [largest, sum] = [0, 0];
    for (let node = 0; node < field.length; node++) {
      judged[node] = (field[node] - level) / unit;
      const difference = (error[node] = judged[node] - truth[node]);
      largest = Math.max(largest, Math.abs(difference));
      sum += difference * difference;
    }
    this.maxError = largest;
    this.rmsError = Math.sqrt(sum / field.length);
  }

  private measure(): Record<string, number> {
    const { gas, pace } = this.solver;
    const ofReference: Pair["ofReference"] = (field) => this.reference?.within(field) ?? field(gas);
    return this.scene.measure({ gas, time: pace.time, ofReference }, this.judged, this.error);
  }
}
