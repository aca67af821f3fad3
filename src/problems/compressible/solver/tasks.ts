import type { Task } from "./parts.ts";

export function inTurn(tasks: readonly Task[]): Task {
  return () => {
    for (let index = 0; index < tasks.length; index++) tasks[index]();
  };
}
