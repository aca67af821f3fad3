/** The cell that asks for a number, and checks it against one that the engine computes. */
import { z } from "zod";
import { InputError, quote } from "../../../input/errors.ts";
import { numberOption, type ValuesOf } from "../../../input/options.ts";
import { readFormula } from "../../../numerics/expression/formula.ts";
import type { CellContext, CellKind, CellOutput } from "../../cell.ts";
import { numbersIn, quantityOf, runMeasure } from "./measured.ts";
import {
  explanationOption,
  hintOption,
  measureOption,
  nameOption,
  panelOption,
  panelText,
  promptOption,
} from "./options.ts";

const options = {
  name: nameOption("exercise"),
  prompt: promptOption("Up to what $N_c$ is `cd2` with `rk4` stable?"),
  measure: measureOption({ kind: "gsa", scheme: "cd2", integrator: "rk4" }),
  value: panelText("Value", "The answer: one of the measure's values, or a formula in them.", "criticalCfl"),
  tolerance: numberOption({
    label: "Tolerance",
    help: "How far off an answer may be.",
    default: 0.01,
    min: 0,
    inPanel: true,
  }),
  hint: hintOption,
  explanation: explanationOption,
  answer: panelOption(
    { label: "Answer", help: "The reader's number, or a formula such as 2/pi.", default: "" },
    z.union([z.string(), z.number().transform(String)]),
    "a number, or a formula in quotes",
  ),
};

export type Exercise = ValuesOf<typeof options>;

export interface ExerciseDetails {
  /** The answer that was judged. */
  answer: string;
  /** The paths that `value` may name. */
  paths: string[];
}

/** An answer this many tolerances off is on the right track. */
const NEAR = 5;
/** Lets an answer at the very edge of the tolerance pass, and an exact one pass a tolerance of 0. */
const ROUND_OFF = 1e-12;

/** NaN if it is no number. A lone comma between digits is a decimal mark. */
function readAnswer(answer: string): number {
  const text = answer.trim().replace(/^([-+−]?\d+),(\d+)$/, "$1.$2");
  try {
    return readFormula(text, { coordinates: [] }).evaluate([]);
  } catch (error) {
    if (error instanceof InputError) return NaN;
    throw error;
  }
}

function verdictOn(given: number, expected: number, tolerance: number): string {
  if (!Number.isFinite(given))
    return "That is not a number. Write one such as 0.25, or a formula such as 2/pi.";
  if (Math.abs(given + expected) <= tolerance) return "Not yet: check the sign.";
  if (Math.abs(given - expected) <= NEAR * tolerance) return "Close, but not within the tolerance.";
  return "Not yet.";
}

async function evaluate(exercise: Exercise, context: CellContext): Promise<CellOutput> {
  const { name, value, tolerance, answer } = exercise;
  const numbers = numbersIn((await runMeasure(context)).values);
  const expected = quantityOf(value, numbers);
  if (!Number.isFinite(expected))
    throw new InputError(
      `${quote(value)} has no value for this measure. Ask for another, or change the measure.`,
    );
  const answered = answer.trim() !== "";
  const given = answered ? readAnswer(answer) : NaN;
  const correct = Math.abs(given - expected) <= tolerance + ROUND_OFF * Math.abs(expected);
  const details: ExerciseDetails = { answer, paths: [...numbers.keys()] };
  return {
    values: { name, answered, correct, expected },
    details,
    summary: correct ? "Right." : answered ? verdictOn(given, expected, tolerance) : "Not answered.",
  };
}

export const exerciseCell: CellKind<typeof options> = {
  kind: "exercise",
  name: "Exercise",
  purpose: "Asks for a number, and checks it against one that is computed.",
  lengthy: true,
  measures: true,
  options: () => options,
  evaluate,
};
