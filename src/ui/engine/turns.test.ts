import { afterEach, beforeEach, expect, it, vi } from "vitest";
import { CellRunner } from "./cell-runner.ts";
import { Turns } from "./turns.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const tick = () => vi.advanceTimersByTimeAsync(10);

async function open(count, isVisible, isLengthy) {
  const turns = new Turns(1);
  const tasks = new Map();
  const run = (job) => {
    const task = { signal: vi.fn() };
    task.result = new Promise((resolve) => (task.resolve = resolve));
    tasks.set(job.index, task);
    return task;
  };
  const runners = Array.from({ length: count }, (_, index) => new CellRunner({ run }, isLengthy(index)));
  const leave = runners.map((runner) => turns.join(runner));
  runners.forEach((runner, index) => {
    turns.see(runner, isVisible(index));
    runner.submit({ index }, isVisible(index) ? 0 : 5);
  });
  await tick();
  const finish = (index) => {
    tasks.get(index).resolve({ status: "ok", figures: [], summary: "", warnings: [] });
    return tick();
  };
  return { turns, runners, tasks, leave, finish, started: () => [...tasks.keys()] };
}

it.each([false, true])(
  "computes the cells in sight first, then the rest in turn (lengthy: %s)",
  async (lengthy) => {
    const { started, finish, runners } = await open(
      50,
      (index) => index === 30 || index === 31,
      () => lengthy,
    );
    await finish(30);
    expect(started()).toEqual([30, 31]);
    for (let count = 2; count < 50; count++) {
      await finish(started().at(-1));
      expect(started()).toHaveLength(count + 1);
    }
    await finish(49);
    expect(runners.every(({ store }) => store.getState().activity === "idle")).toBe(true);
  },
);

it("starts a cell that is scrolled to, and suspends the one left behind until it is done", async () => {
  const { turns, runners, tasks, started, finish } = await open(
    5,
    (index) => index === 0,
    () => true,
  );
  turns.see(runners[0], false);
  turns.see(runners[4], true);
  await tick();
  expect(started()).toEqual([0, 4]);
  expect(tasks.get(0).signal.mock.calls).toEqual([["pause"]]);
  await finish(4);
  expect(tasks.get(0).signal.mock.calls).toEqual([["pause"], ["resume"]]);
});

it("keeps no quick cell waiting for a long run", async () => {
  const { started } = await open(
    3,
    (index) => index === 0,
    (index) => index < 2,
  );
  expect(started()).toEqual([0, 2]);
});

it("passes the turn on from a cell that is paused or deleted, and never resumes a reader's pause", async () => {
  const { turns, runners, tasks, leave, started } = await open(
    3,
    (index) => index === 0,
    () => true,
  );
  runners[0].pause(true);
  await tick();
  leave[1]();
  for (const visible of [false, true]) {
    turns.see(runners[0], visible);
    await tick();
  }
  expect(started()).toEqual([0, 1, 2]);
  expect(tasks.get(0).signal).not.toHaveBeenCalledWith("resume");
});
