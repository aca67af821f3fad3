/** The cell that asks the reader to predict, and keeps its explanation back until they have. */
import { z } from "zod";
import { InputError } from "../../../input/errors.ts";
import { numberOption, optionalNumber, type ValuesOf } from "../../../input/options.ts";
import type { CellKind, CellOutput } from "../../cell.ts";
import { explanationOption, nameOption, panelOption, promptOption } from "./options.ts";

export const MOST_CHOICES: number = 8;

const place = { integer: true, min: 1, inPanel: true };

const options = {
  name: nameOption("question"),
  prompt: promptOption("Which waves does a central scheme differentiate best?"),
  choices: panelOption(
    { label: "Choices", help: "Each in Markdown and TeX.", default: ["Long ones", "Short ones"] },
    z.array(z.string()).min(2).max(MOST_CHOICES),
    `a list of 2 to ${MOST_CHOICES} texts`,
  ),
  correct: numberOption({ label: "Right choice", help: "Counted from 1.", default: 1, ...place }),
  explanation: explanationOption,
  chosen: optionalNumber({ label: "Chosen", help: "The reader's choice, from 1.", unset: "none", ...place }),
};

export type Question = ValuesOf<typeof options>;

function evaluate({ name, choices, correct, chosen }: Question): CellOutput {
  for (const [key, value] of Object.entries({ correct, chosen })) {
    if (value !== null && value > choices.length)
      throw new InputError(`"${key}" is ${value}, but there are ${choices.length} choices. Count from 1.`);
  }
  const right = chosen === correct;
  return {
    values: { name, answered: chosen !== null, correct: right },
    summary: chosen === null ? "Not answered." : right ? "Right." : `The right choice is number ${correct}.`,
  };
}

export const questionCell: CellKind<typeof options> = {
  kind: "question",
  name: "Predict",
  purpose: "A question with choices. Its explanation stays hidden until the reader commits to one.",
  options: () => options,
  evaluate,
};
