import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { CellRunner } from "./cell-runner.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

function setUp() {
  const tasks = [];
  const run = (job, _, report) => {
    const task = { job, report, signal: vi.fn() };
    task.result = new Promise((resolve) => (task.resolve = resolve));
    tasks.push(task);
    return task;
  };
  const finish = async (index, change = {}) => {
    tasks[index].resolve({ status: "ok", figures: [tasks[index].job], summary: "", warnings: [], ...change });
    await vi.advanceTimersByTimeAsync(0);
  };
  const runner = new CellRunner({ run }, false);
  return { tasks, finish, runner, state: runner.store.getState };
}

it("skips to the latest job when several come during one computation", async () => {
  const { tasks, finish, runner, state } = setUp();
  for (const job of ["a", "b", "c"]) runner.submit(job, 0);
  await finish(0);
  await finish(1);
  expect(tasks.map(({ job }) => job)).toEqual(["a", "c"]);
  expect(state()).toMatchObject({ figures: ["c"], activity: "idle" });
});

it("stops slow work that was overtaken, and drops whatever it still sends", async () => {
  const { tasks, finish, runner, state } = setUp();
  runner.submit("slow", 0);
  runner.submit("new", 0);
  await vi.advanceTimersByTimeAsync(200);
  expect(tasks[0].signal).toHaveBeenCalledWith("stop");
  await finish(1);
  tasks[0].report({ progress: 0.5, warnings: ["stale"] });
  await finish(0);
  expect(state()).toMatchObject({ figures: ["new"], warnings: [] });
});

it("keeps the last good figures through an error", async () => {
  const { finish, runner, state } = setUp();
  runner.submit("good", 0);
  await finish(0);
  runner.submit("bad", 0);
  await finish(1, { status: "error", message: "No.", figures: [] });
  expect(state()).toMatchObject({ figures: ["good"], fault: { message: "No." } });
});

it("shows a draft, and gives up refining it as soon as there is a newer job", async () => {
  const { tasks, finish, runner, state } = setUp();
  runner.submit("a", 0);
  runner.submit("b", 0);
  tasks[0].report({ progress: 0.1, figures: ["draft of a"] });
  expect(state()).toMatchObject({ figures: ["draft of a"], activity: "working" });
  tasks[1].report({ progress: 0.1, figures: ["draft of b"] });
  runner.submit("c", 0);
  expect(tasks.map(({ signal }) => signal.mock.calls.length)).toEqual([1, 1, 0]);
  await finish(2);
  expect(state()).toMatchObject({ figures: ["c"], activity: "idle" });
});

it("holds back a quick run's frames, until it proves slow", async () => {
  const { tasks, runner, state } = setUp();
  runner.quick = true;
  runner.submit("a", 0);
  tasks[0].report({ progress: 0, head: {}, frames: [1] });
  expect(state().film).toBeUndefined();
  await vi.advanceTimersByTimeAsync(500);
  tasks[0].report({ progress: 0.5, frames: [2] });
  expect(state().film.frames).toEqual([1, 2]);
});
