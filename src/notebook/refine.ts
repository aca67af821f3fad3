/** Paints a heavy cell coarse first, and then finer. */
import type { CellOutput, Host } from "./cell.ts";

/** How long work may hold its thread before it lets a pause or a stop in. */
const BREATH_MS = 8;

/** Await it in the outer loop of a pass, with the share of that pass that is done. It mostly returns at once. */
export type Tick = (share: number) => Promise<void> | undefined;

/**
 * Runs `pass` at each of `sizes`, the points along a side of a map from coarse to fine, and returns the last output.
 * The figures of the others are shown as drafts, and skipped if nobody is looking.
 */
export async function refine(
  host: Host,
  sizes: readonly number[],
  pass: (size: number, tick: Tick) => CellOutput | Promise<CellOutput>,
): Promise<CellOutput> {
  const finest = sizes[sizes.length - 1];
  const passes = host.wantsFrames ? [...sizes.filter((size) => size < finest), finest] : [finest];
  const total = passes.reduce((sum, size) => sum + size * size, 0);
  let [done, rested] = [0, performance.now()];
  let output: CellOutput = {};
  for (const size of passes) {
    const rest = async (share: number): Promise<void> => {
      host.report?.({ progress: (done + share * size * size) / total });
      await host.breathe?.();
      rested = performance.now();
    };
    output = await pass(size, (share) => (performance.now() - rested > BREATH_MS ? rest(share) : undefined));
    done += size * size;
    if (size === finest) break;
    // A report gives its arrays away, and the next pass may still need some of them.
    host.report?.({ progress: done / total, figures: structuredClone(output.figures) });
    await rest(0);
  }
  return output;
}
