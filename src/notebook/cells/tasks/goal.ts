/** The cell that sets conditions for the reader to meet, by changing variables or a typed scheme. */
import { z } from "zod";
import { InputError, quote } from "../../../input/errors.ts";
import type { ValuesOf } from "../../../input/options.ts";
import type { CellContext, CellKind, CellOutput } from "../../cell.ts";
import { numbersIn, quantityOf, runMeasure } from "./measured.ts";
import {
  explanationOption,
  hintOption,
  measureOption,
  nameOption,
  panelOption,
  promptOption,
} from "./options.ts";

export const MOST_CONDITIONS: number = 8;

const bound = z.number().nullable().default(null);
const conditionSchema = z.strictObject({
  value: z.string(),
  label: z.string().default(""),
  min: bound,
  max: bound,
});

/** `value` is a formula in the measure's values, and `label` is in notation. A null bound is no bound. */
export type Condition = z.infer<typeof conditionSchema>;

const options = {
  name: nameOption("goal"),
  prompt: promptOption("Change the scheme until it is of sixth order."),
  measure: measureOption({ kind: "wavenumber", schemes: ["cd2"] }),
  conditions: panelOption<Condition[]>(
    {
      label: "Conditions",
      help: "Bounds on the measure's values, which must all hold at once.",
      default: [{ value: "order.0", label: "Order", min: 6, max: null }],
    },
    z.array(conditionSchema).min(1).max(MOST_CONDITIONS),
    `a list of 1 to ${MOST_CONDITIONS} conditions, such as [{"value": "absG", "max": 1}]`,
  ),
  hint: hintOption,
  explanation: explanationOption,
};

export type Goal = ValuesOf<typeof options>;

/** Lets |G| = 1 meet a bound of 1. */
const ROUND_OFF = 1e-12;

function isMet({ value, min, max }: Condition, reached: number): boolean {
  if (min === null && max === null) throw new InputError(`Give ${quote(value)} a "min", a "max" or both.`);
  if (min !== null && max !== null && min > max)
    throw new InputError(`The "min" of ${quote(value)} is above its "max". Swap them.`);
  const slack = ROUND_OFF * Math.abs(reached);
  return reached + slack >= (min ?? -Infinity) && reached - slack <= (max ?? Infinity);
}

async function evaluate({ name, conditions }: Goal, context: CellContext): Promise<CellOutput> {
  const { status, values } = await runMeasure(context);
  const diverged = status === "diverged";
  const numbers = numbersIn(values);
  const reached = conditions.map(({ value }) => (diverged ? NaN : quantityOf(value, numbers)));
  const met = conditions.map((condition, index) => isMet(condition, reached[index]));
  const correct = met.every(Boolean);
  return {
    values: { name, correct, met, reached: reached.map((value) => (Number.isFinite(value) ? value : null)) },
    details: { paths: [...numbers.keys()] },
    summary: correct ? "Reached." : diverged ? "Not yet: the run blows up." : "Not yet.",
  };
}

export const goalCell: CellKind<typeof options> = {
  kind: "goal",
  name: "Goal",
  purpose: "Conditions for the reader to meet, by changing the notebook's variables or a typed scheme.",
  lengthy: true,
  measures: true,
  options: () => options,
  evaluate,
};
