/** The notebook as a document. Only its envelope is checked here: a bad cell is that cell's error. */
import { z } from "zod";
import { InputError, quote, unknownName } from "../input/errors.ts";
import { isObject, type Json, type JsonObject } from "../input/json.ts";
import { parseJson } from "./parse-json.ts";

export const FORMAT = 1;

export type Cell = JsonObject & { kind: string };

export type Slider = { min: number; max: number; step?: number };

export interface Notebook {
  format: typeof FORMAT;
  title: string;
  variables: Record<string, Json>;
  sliders: Record<string, Slider>;
  cells: Cell[];
}

/** A notebook as a person writes it: only the cells are required. */
export interface NotebookInput {
  format?: number;
  title?: string;
  variables?: Readonly<Record<string, unknown>>;
  sliders?: Readonly<Record<string, Slider>>;
  cells: readonly Readonly<Record<string, unknown>>[];
}

export const LIMITS = { cells: 500, variables: 500, characters: 8_000_000, nesting: 32 } as const;

/** Keys that any cell may carry for the page's sake. They are no options, so they never alter a result. */
const PRESENTATION_KEYS: readonly string[] = ["title", "width"];
export const CELL_WIDTHS = ["full", "wide", "half", "narrow"] as const;
export type CellWidth = (typeof CELL_WIDTHS)[number];

const ENVELOPE_KEYS = ["format", "title", "variables", "sliders", "cells"];

/** Entry `n` rewrites a notebook of format `n + 1` as the next format. Raising `FORMAT` adds one. */
const MIGRATIONS: readonly ((older: JsonObject) => JsonObject)[] = [];

const sliderSchema = z
  .strictObject({ min: z.number(), max: z.number(), step: z.number().positive().optional() })
  .refine(({ min, max }) => min < max);

export function newerFormat(what: string, format: number | string): InputError {
  return new InputError(
    `This ${what} has format ${format}, so a newer Stencilscope made it; this one reads format ${FORMAT}. ` +
      "Reload the page or update Stencilscope.",
  );
}

export function tooLarge(): InputError {
  return new InputError(
    `This notebook is too large: the limit is ${LIMITS.characters / 1e6} million characters. ` +
      "Split it into smaller notebooks.",
  );
}

/** Refuses what would not survive being written out and read back, before anything else recurses into it. */
function checkValues(value: unknown, depth: number): void {
  if (typeof value === "number" && !Number.isFinite(value)) {
    throw new InputError(
      `This notebook holds the number ${value}. Use finite numbers, below 1.8e308 in size.`,
    );
  }
  if (typeof value === "bigint" || typeof value === "function" || typeof value === "symbol") {
    throw new InputError(`This notebook holds a ${typeof value}. Use only what JSON can hold.`);
  }
  if (typeof value !== "object" || value === null) return;
  if (depth > LIMITS.nesting) {
    throw new InputError(`This notebook nests brackets more than ${LIMITS.nesting} deep. Flatten it.`);
  }
  for (const inner of Object.values(value)) checkValues(inner, depth + 1);
}

function migrate(json: JsonObject): JsonObject {
  const { format = FORMAT } = json;
  if (typeof format !== "number" || !Number.isInteger(format) || format < 1) {
    throw new InputError(`"format" must be the number ${FORMAT}, without quotes.`);
  }
  if (format > FORMAT) throw newerFormat("notebook", format);
  return MIGRATIONS.slice(format - 1).reduce((older, step) => step(older), json);
}

function readTable(value: Json, key: string, example: string): JsonObject {
  if (!isObject(value)) throw new InputError(`"${key}" must be an object, such as ${example}.`);
  if (Object.keys(value).length > LIMITS.variables) {
    throw new InputError(`A notebook holds at most ${LIMITS.variables} ${key}. Remove some.`);
  }
  return value;
}

function readSliders(value: Json): Notebook["sliders"] {
  const given = readTable(value, "sliders", '{"cfl": {"min": 0, "max": 2}}');
  const entries = Object.entries(given).map(([name, slider]): [string, Slider] => {
    const parsed = sliderSchema.safeParse(slider);
    if (parsed.success) return [name, parsed.data];
    throw new InputError(
      `The slider ${quote(name)} must have the numbers "min" and "max" with min < max, and may have a "step" above 0.`,
    );
  });
  return Object.fromEntries(entries);
}

/** Whatever stands in the list becomes a cell, so that its content is kept and its neighbours still run. */
function readCell(value: Json): Cell {
  if (!isObject(value)) return { kind: "", content: value };
  if (typeof value.kind === "string") return value as Cell;
  return { ...value, kind: JSON.stringify(value.kind) ?? "" };
}

export function readNotebook(json: unknown): Notebook {
  const shape =
    'A notebook is a JSON object with a list of cells, such as {"format": 1, "cells": [{"kind": "gsa"}]}.';
  if (!isObject(json)) throw new InputError(`This is not a notebook. ${shape}`);
  checkValues(json, 1);
  const current = migrate(json);
  const { title = "Untitled", variables = {}, sliders = {}, cells } = current;
  if (!Array.isArray(cells)) throw new InputError(`There is no list named "cells". ${shape}`);
  const stray = Object.keys(current).find((key) => !ENVELOPE_KEYS.includes(key));
  if (stray !== undefined) throw unknownName("notebook key", stray, ENVELOPE_KEYS);
  if (typeof title !== "string") throw new InputError('"title" must be text in quotes.');
  if (cells.length > LIMITS.cells) {
    throw new InputError(`This notebook has ${cells.length} cells; the limit is ${LIMITS.cells}. Split it.`);
  }
  if (JSON.stringify(current).length > LIMITS.characters) throw tooLarge();
  return {
    format: FORMAT,
    title,
    variables: readTable(variables, "variables", '{"cfl": 0.5}'),
    sliders: readSliders(sliders),
    cells: cells.map(readCell),
  };
}

/** A file may be longer than the notebook in it, since indentation does not count. */
export const LONGEST_FILE: number = 8 * LIMITS.characters;

export function parseNotebook(text: string): Notebook {
  if (text.length > LONGEST_FILE) throw tooLarge();
  return readNotebook(parseJson(text));
}

export function optionsOf(cell: Cell): JsonObject {
  const entries = Object.entries(cell).filter(([key]) => key !== "kind" && !PRESENTATION_KEYS.includes(key));
  return Object.fromEntries(entries);
}
