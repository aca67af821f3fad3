import type { Report, Sweep } from "./cell.ts";

/** Returns a function that takes the progress of one job, and reports that of the cell whose sweep it is in. */
export function trackProgress(
  { jobs, costs = jobs.map(() => 1), span: [from, to] = [0, 1] }: Sweep,
  report: (report: Report) => void,
): (index: number, progress: number) => void {
  const total = costs.reduce((sum, cost) => sum + cost, 0);
  const done = new Float64Array(jobs.length);
  return (index, progress) => {
    done[index] = Math.max(done[index], progress * costs[index]);
    report({ progress: from + (to - from) * (done.reduce((sum, cost) => sum + cost, 0) / total) });
  };
}
