/** Times rivals in short turns and keeps the best of each, so that a busy machine slows none more than another. */

/** Gives the best time that it sees within `seconds`, in nanoseconds per point. */
export type Contender = (seconds: number) => number | Promise<number>;

export function contender(work: () => void, points: number): Contender {
  return (seconds) => {
    const end = performance.now() + 1000 * seconds;
    let best = Infinity;
    do {
      const start = performance.now();
      work();
      best = Math.min(best, performance.now() - start);
    } while (performance.now() < end);
    return (1e6 * best) / points;
  };
}

export async function race(
  contenders: readonly Contender[],
  rounds: number = 8,
  seconds: number = 0.02,
): Promise<number[]> {
  const best = contenders.map(() => Infinity);
  for (let round = 0; round < rounds; round++) {
    for (const [index, rival] of contenders.entries())
      best[index] = Math.min(best[index], await rival(seconds));
  }
  return best;
}
