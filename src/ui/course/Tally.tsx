import type { ReactElement } from "react";

/** A dot for each of a lesson's tasks, filled once it is done. */
export function Tally({ done }: { done: readonly boolean[] }): ReactElement {
  const count = done.filter(Boolean).length;
  const words =
    count === 0
      ? `${done.length} tasks`
      : count === done.length
        ? "Finished"
        : `${count} of ${done.length} done`;
  return (
    <span className="tally">
      <span aria-hidden="true">
        {done.map((isDone, index) => (
          <i key={index} data-done={isDone} />
        ))}
      </span>
      {words}
    </span>
  );
}
