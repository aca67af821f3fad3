/** Work that waits until its subject has stopped changing, so that it takes nothing from a drag or a film. */

/** Longer than the gap between two frames of the slowest film. */
const STILL_MS = 400;

let lastDrag = -Infinity;
addEventListener("input", ({ target, timeStamp }) => {
  if (target instanceof HTMLInputElement && target.type === "range") lastDrag = timeStamp;
});
addEventListener("pointermove", ({ buttons, timeStamp }) => {
  if (buttons !== 0) lastDrag = timeStamp;
});

export const sinceDrag = (): number => performance.now() - lastDrag;

const waiting = new Map<object, { task(): void; since: number }>();
let timer: ReturnType<typeof setTimeout> | undefined;

function runDue(): void {
  const due = [...waiting].filter(
    ([, { since }]) => performance.now() - Math.max(since, lastDrag) >= STILL_MS,
  );
  for (const [subject] of due) waiting.delete(subject);
  timer = waiting.size > 0 ? setTimeout(runDue, STILL_MS / 2) : undefined;
  for (const [, { task }] of due) task();
}

/** A later call for the same subject replaces the task, and starts the wait afresh. */
export function whenStill(subject: object, task: () => void): void {
  waiting.set(subject, { task, since: performance.now() });
  timer ??= setTimeout(runDue, STILL_MS);
}
