/** From what a script hands to `plot` to an ordinary figure. */
import { z } from "zod";
import { roundLevels } from "../../figures/field-scale.ts";
import type { Axis, LineFigure, MapFigure, PlotFigure } from "../../figures/figure.ts";
import { extent, roundOutward } from "../../figures/range.ts";
import { InputError } from "../../input/errors.ts";
import { isObject } from "../../input/json.ts";
import { intervalSchema } from "../../input/options.ts";
import type * as Api from "./api.ts";
import { requireAtMost, SCRIPT_LIMITS } from "./limits.ts";

const LARGEST_VALUE = 1e300;
const MOST_LEVELS = 50;

const label = z.string("must be text").max(200, "must have at most 200 characters").optional();
const numbers = z
  .custom<ArrayLike<number | null>>(
    (value) =>
      value instanceof Float64Array ||
      (Array.isArray(value) && value.every((item) => typeof item === "number" || item === null)),
    "must be an array of numbers",
  )
  .transform((list) => Float64Array.from(list, (item) => (Number.isFinite(item) ? Number(item) : NaN)));
const increasing = numbers.refine(
  (list) => list.length > 1 && list.every((item, index) => index === 0 || item > list[index - 1]),
  "must be two or more increasing numbers",
);

const axis = z.preprocess(
  (given) => (typeof given === "string" ? { label: given } : given),
  z
    .strictObject({ label, range: intervalSchema.optional(), log: z.boolean().optional() })
    .refine(
      ({ log, range }) => !log || !range || range[0] > 0,
      "is logarithmic, so its range must be above 0",
    ),
);
const optionsSchema = z.strictObject({
  title: label,
  x: axis.optional(),
  y: axis.optional(),
}) satisfies z.ZodType<Api.PlotOptions>;

const curveSchema = z
  .strictObject({
    x: numbers,
    y: numbers,
    label,
    style: z
      .enum(["line", "points", "line-points", "exact"], "must be line, points, line-points or exact")
      .optional(),
  })
  .refine(
    ({ x, y }) => x.length === y.length,
    'must have "x" and "y" of one length',
  ) satisfies z.ZodType<Api.Curve>;

const mapSchema = z
  .strictObject({
    x: increasing,
    y: increasing,
    values: numbers,
    label,
    levels: increasing
      .refine(({ length }) => length <= MOST_LEVELS, `must be at most ${MOST_LEVELS}`)
      .optional(),
    centre: z.number("must be a number").optional(),
  })
  .refine(
    ({ x, y, values }) => values.length === x.length * y.length,
    'must have one of its "values" for each pair of "x" and "y"',
  ) satisfies z.ZodType<Api.ColourMap>;

function check<T>(schema: z.ZodType<T>, given: unknown, what: string): T {
  const parsed = schema.safeParse(given, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `cannot have ${JSON.stringify(issue.keys[0].slice(0, 60))}`
        : issue.path?.includes("range")
          ? "must be two numbers [a, b] with a < b"
          : `must be ${issue.expected === "boolean" ? "true or false" : "an object in braces { }"}`,
  });
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`In plot, ${path.length ? `"${path.join(".")}" of ` : ""}${what} ${message}.`);
}

function levelsOf(values: Float64Array): number[] {
  const range = extent(values);
  if (range[0] < -LARGEST_VALUE || range[1] > LARGEST_VALUE) {
    throw new InputError('In plot, the values of the map are too large. Give "levels".');
  }
  const isFlat = !(range[1] - range[0] > 1e-10 * Math.abs(range[1]) + 1 / LARGEST_VALUE);
  const level = Number.isFinite(range[1]) ? range[1] : 0;
  return roundLevels(isFlat ? roundOutward([level, level]) : range);
}

type Content<Figure> = Omit<Figure, "id" | "title" | "x" | "y">;

function mapOf(data: unknown): Content<MapFigure> {
  const { x, y, values, label = "", levels, centre } = check(mapSchema, data, "the map");
  const scale = { label, levels: levels ? Array.from(levels) : levelsOf(values), centre };
  return { kind: "map", xs: x, ys: y, values, scale, series: [] };
}

function linesOf(data: unknown): Content<LineFigure> {
  const curves: unknown[] = Array.isArray(data) ? data : [data];
  requireAtMost(curves.length, SCRIPT_LIMITS.curves, "curves in a plot");
  const series = curves.map((curve, index) => {
    const { label = `Curve ${index + 1}`, ...rest } = check(curveSchema, curve, `curve ${index + 1}`);
    return { label, ...rest };
  });
  return { kind: "lines", series };
}

export function plotOf(id: string, data: unknown, options: unknown): PlotFigure {
  const content = isObject(data) && "values" in data ? mapOf(data) : linesOf(data);
  const { title = "", x, y } = check(optionsSchema, options, "the options");
  const axisOf = (given: Api.Axis = {}): Axis => ({ label: "", ...given });
  return { ...content, id, title, x: axisOf(x), y: axisOf(y) };
}
