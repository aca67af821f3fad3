/** Runs presets in the built app, and saves a small picture of each for the gallery. */
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, parse } from "node:path";
import { errors, type Page } from "@playwright/test";
import { Command, InvalidArgumentError } from "commander";
import { format, resolveConfig } from "prettier";
import { withApp, type App } from "../../bench/browser.ts";
import { visit } from "../../e2e/visit.ts";
import { messageOf } from "../../src/input/errors.ts";
import { exhibits } from "../../src/ui/gallery/presets.ts";
import { thumbnailPath } from "../../src/ui/gallery/thumbnail.ts";
import { root } from "../project.mjs";
import { chooseFrame } from "./frame.ts";
import { takePictures, THEMES } from "./picture.ts";
import { makeSheets, takeScreen } from "./screens.ts";

const LIST = join(root, "src/ui/gallery/pictured.json");
/** The cap never cuts a run off before it has drawn anything. */
const FIRST_PICTURE_MS = 60_000;

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Give a positive number of seconds.");
  return Number(text);
}

const command = new Command("npm run thumbnails --")
  .description("Makes the gallery's missing thumbnails, or those named.")
  .argument("[names...]", "presets such as riemann-1d.sod, or whole problems or kinds of cell")
  .option("--all", "make every thumbnail anew")
  .option("--cap <seconds>", "stop a run after this long, and use the frames that it has", seconds, 15)
  .option("--screens <directory>", "also save a screenshot of each cell there, and contact sheets of them")
  .parse();
const { all, cap, screens } = command.opts<{ all?: boolean; cap: number; screens?: string }>();

const fileOf = (id: string, theme: (typeof THEMES)[number]): string =>
  join(root, "public", thumbnailPath(id, theme));
const isPictured = (id: string): boolean => THEMES.every((theme) => existsSync(fileOf(id, theme)));

function wantedIds(names: string[]): string[] {
  if (names.length === 0)
    return exhibits
      .map(({ id }) => id)
      .filter((id) => all || !isPictured(id) || (screens && !existsSync(join(screens, `${id}.png`))));
  return names.flatMap((name) => {
    const named = exhibits.filter(({ id, subject }) => id === name || subject.id === name);
    if (named.length === 0) command.error(`No preset, problem or kind of cell is called ${name}.`);
    return named.map(({ id }) => id);
  });
}

/** Whether the run ended by itself. */
async function finish(page: Page, milliseconds: number): Promise<boolean> {
  try {
    await page
      .locator('[data-activity="idle"]')
      .waitFor({ state: "attached", timeout: Math.max(milliseconds, 500) });
    return true;
  } catch (error) {
    if (!(error instanceof errors.TimeoutError)) throw error;
    await page.evaluate(() => document.querySelector<HTMLElement>('.activity [aria-label="Stop"]')?.click());
    return false;
  }
}

async function picture(page: Page, id: string): Promise<string> {
  const begun = Date.now();
  const { drawn, errors: faults } = await visit(
    page,
    `?preset=${id}`,
    Math.max(FIRST_PICTURE_MS, 1000 * cap),
  );
  if (!drawn) throw new Error(faults.join(" ") || "Nothing was drawn.");
  const finished = await finish(page, begun + 1000 * cap - Date.now());
  const frame = await chooseFrame(page);
  if (screens) await takeScreen(page, screens, id);
  const pictures = await takePictures(page);
  for (const [index, theme] of THEMES.entries()) {
    mkdirSync(dirname(fileOf(id, theme)), { recursive: true });
    writeFileSync(fileOf(id, theme), pictures[index]);
  }
  const notes = [
    `${((Date.now() - begun) / 1000).toFixed(1)} s`,
    `${(pictures[0].length / 1000).toFixed(1)} kB`,
    frame,
    !finished && "capped",
    ...(await page.locator(".message.diverged").allInnerTexts()),
  ];
  return notes.filter(Boolean).join(", ");
}

/** Removes the pictures of presets that are gone, and lists the rest for the gallery. */
async function takeStock(): Promise<void> {
  const ids = exhibits.map(({ id }) => id);
  for (const folder of THEMES.map((theme) => dirname(fileOf("any", theme))).filter(existsSync))
    for (const file of readdirSync(folder)) if (!ids.includes(parse(file).name)) rmSync(join(folder, file));
  const text = JSON.stringify(ids.filter(isPictured).sort());
  writeFileSync(LIST, await format(text, { ...(await resolveConfig(LIST)), filepath: LIST }));
}

async function openApp(app: App): Promise<Page> {
  const page = await app.newPage();
  page.on(
    "console",
    (message) => message.type() === "error" && console.error(`  console: ${message.text()}`),
  );
  page.on("pageerror", (error) => console.error(`  uncaught: ${error.message}`));
  // Films then stand still.
  await page.emulateMedia({ reducedMotion: "reduce", colorScheme: "light" });
  await page.goto(`${app.url}?page=gallery`);
  await page.locator(".card").first().waitFor();
  return page;
}

const wanted = wantedIds(command.args);
await withApp(async (app) => {
  let page = await openApp(app);
  for (const [index, id] of wanted.entries()) {
    try {
      console.log(`${index + 1}/${wanted.length} ${id}: ${await picture(page, id)}`);
    } catch (error) {
      console.error(`${index + 1}/${wanted.length} ${id} FAILED: ${messageOf(error)}`);
      process.exitCode = 1;
      await page.close();
      page = await openApp(app);
    }
  }
  await page.close();
  await takeStock();
  if (screens)
    await makeSheets(
      await app.newPage(),
      screens,
      exhibits.map(({ id }) => id),
    );
});
