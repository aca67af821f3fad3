import { deflateRawSync } from "node:zlib";
import { sealLink } from "../src/notebook/link.ts";
import { cellOf, expect, hashOf, inkOf, open, test, type } from "./app.ts";

const mine = { title: "Mine", cells: [{ kind: "wavenumber" }] };
const sealed = (text) => `#${sealLink(deflateRawSync(text, { level: 9 }))}`;

const badLinks = {
  truncated: [() => hashOf({ cells: [{ kind: "gsa" }] }).slice(0, -40), /cut|incomplete|truncated/i],
  "of a newer format": [() => sealed('{"format": 7, "cells": []}'), /newer/],
  "that inflates without end": [() => sealed(Buffer.alloc(300_000_000, " ")), /too large/],
};

for (const [name, [hash, message]] of Object.entries(badLinks)) {
  test(`a link ${name} is refused, and the open notebook kept`, async ({ page }) => {
    await open(page, mine);
    await page.evaluate((next) => void (location.hash = next), hash());
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.getByLabel("Notebook title")).toHaveValue("Mine");
    await page.reload();
    await expect(page.getByLabel("Notebook title")).toHaveValue("Mine");
  });
}

test("a bad link on a cold load says so over the playground", async ({ page }) => {
  await page.goto(`./${badLinks.truncated[0]()}`);
  await expect(page.getByRole("alert")).toContainText(badLinks.truncated[1]);
  await expect(page.locator("canvas[data-paints]")).toHaveCount(6);
});

test("each bad cell explains itself, and its neighbour lives", async ({ page }) => {
  const faults = [
    [{ kind: "gsa", scheme: "lele7" }, /Did you mean "lele6"/],
    [{ kind: "run", scheme: "cd20", params: { nodes: 6 } }, /at least \d+/],
    [{ kind: "run", params: { nodes: 1e9 } }, /at most/],
    [{ kind: "run", scheme: "mine" }, /singular/i],
    [{ kind: "gsa", cfl: "$nothing" }, /no variable "nothing"/],
    [{ kind: "gas" }, /Did you mean "gsa"/],
  ];
  const singular = {
    kind: "scheme",
    name: "mine",
    source: "1/2 f'[-1] + f'[0] + 1/2 f'[1] = (f[1] - f[-1])/h",
  };
  await open(page, { cells: [...faults.map(([cell]) => cell), { kind: "wavenumber" }, singular] });
  for (const [index, [, message]] of faults.entries()) {
    await expect(page.locator(".cell").nth(index).getByRole("alert")).toContainText(message);
  }
  await expect(cellOf(page, "wavenumber").locator("canvas[data-paints]")).toHaveCount(2);
});

test("a malformed formula is pointed at, and the last good plot stays", async ({ page }) => {
  await open(page);
  const run = cellOf(page, "run");
  await type(run.locator("input.expression"), "exp(-x^2) sinn(x)");
  await expect(run.locator(".excerpt mark")).toHaveText("sinn");
  expect(await inkOf(run.locator("canvas"))).toBeGreaterThan(0.005);
  await type(run.locator("input.expression"), "sin(2pi x)");
  await expect(run.getByRole("alert")).toHaveCount(0);
});
