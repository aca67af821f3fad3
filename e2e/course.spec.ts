import { readFileSync } from "node:fs";
import { cellOf, expect, open, test, type } from "./app.ts";

test("a student predicts, solves, and finds the progress kept", async ({ page }) => {
  await page.goto("./?lesson=modified-wavenumber");
  const question = cellOf(page, "question").first();
  await question.getByText("The steepest").click();
  await expect(question).not.toContainText("roughest function");
  await question.getByRole("button", { name: "Commit" }).click();
  await expect(question).toContainText("roughest function");

  const exercise = cellOf(page, "exercise").first();
  await type(exercise.getByLabel("Your answer"), "15");
  await expect(exercise.getByRole("status")).toHaveText("Not yet.");
  await type(exercise.getByLabel("Your answer"), "25/3");
  await expect(exercise.getByRole("status")).toContainText("Right");

  const goal = cellOf(page, "goal");
  await expect(goal.getByRole("status")).toHaveText("Not yet.");
  await type(goal.getByLabel("kh value"), "1.9");
  await expect(goal.getByRole("status")).toHaveText("Reached.");

  await page.getByRole("link", { name: /Next.*Why compact/ }).click();
  await expect(page.locator(".lesson-place")).toContainText("Lesson 3");
  await page.goto("./?page=course");
  await expect(page.getByRole("link", { name: /The modified wavenumber/ })).toContainText("3 of 6 done");
});

test("stored progress of version 1 puts the answers back", async ({ page }) => {
  const stored = readFileSync("src/ui/course/fixtures/progress-1.json", "utf8");
  await page.addInitScript((text) => localStorage.setItem("stencilscope.progress", text), stored);
  await page.goto("./?lesson=stencils");
  await expect(page.getByLabel("Your answer")).toHaveValue("2^6");
  await page.getByRole("button", { name: "Clear my answers" }).first().click();
  await expect(page.getByLabel("Your answer")).toHaveValue("");
  await expect(page.locator(".tally").first()).toHaveText("4 tasks");
});

test("a teacher sets an exercise on a cell of the notebook", async ({ page }) => {
  await open(page, { cells: [{ kind: "exercise" }, { kind: "wavenumber", schemes: ["cd6"] }] });
  const exercise = cellOf(page, "exercise");
  await exercise.getByRole("button", { name: "Edit task" }).click();
  await exercise.getByLabel("Prompt").fill("What is its order?");
  await exercise.getByLabel("Copy a cell as the measure").selectOption("1");
  await type(exercise.getByLabel("Value", { exact: true }), "order.0");
  await type(exercise.getByLabel("Your answer"), "6");
  await expect(exercise.getByRole("status")).toHaveText("Right: it is 6.");
});
