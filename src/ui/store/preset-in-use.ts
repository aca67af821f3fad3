/** Which preset a cell is named after: of those that it still agrees with, the one that leaves least unexplained. */
import { isObject, own } from "../../input/json.ts";
import type { CellPreset } from "../../notebook/cell.ts";
import type { Preset } from "../../problems/problem.ts";
import { agrees, type Field } from "./fields.ts";

const wantedAt = (options: unknown, path: readonly string[]): unknown =>
  path.reduce((within, key) => (isObject(within) ? own(within, key) : undefined), options);

/** Whether every value that `options` name is still in place. */
function holds(options: object, fields: readonly Field[]): boolean {
  return fields.every(({ path, value }) => {
    const wanted = wantedAt(options, path);
    return wanted === undefined || agrees(value, wanted);
  });
}

/** How many fields are not as `options` would leave them. */
function departures(options: object, fields: readonly Field[]): number {
  return fields.filter(({ path, value, option }) => !agrees(value, wantedAt(options, path) ?? option.default))
    .length;
}

function nearest<P>(presets: P[], optionsOf: (preset: P) => object, fields: readonly Field[]): P | undefined {
  const distances = presets.map((preset) => departures(optionsOf(preset), fields));
  return presets[distances.indexOf(Math.min(...distances))];
}

/** It outlasts a change of view, and of a scheme that it does not name. One with no params is the problem as it comes. */
export function problemPresetOf(presets: readonly Preset[], fields: readonly Field[]): Preset | undefined {
  const untouched =
    departures(
      {},
      fields.filter(({ path }) => path[0] === "params"),
    ) === 0;
  const agreeing = presets.filter(
    ({ params, scheme }) =>
      holds({ params, scheme }, fields) && (untouched || Object.keys(params).length > 0),
  );
  return nearest(agreeing, (preset) => preset, fields);
}

/** A preset that sets nothing holds only while nothing is changed. */
export function cellPresetOf(
  presets: readonly CellPreset[],
  fields: readonly Field[],
): CellPreset | undefined {
  const settings = fields.filter(({ option }) => !option.display);
  const agreeing = presets.filter(({ options }) =>
    Object.keys(options).length > 0 ? holds(options, fields) : departures(options, settings) === 0,
  );
  return nearest(agreeing, ({ options }) => options, fields);
}
