/** The options that questions, exercises and goals share. Their panel edits all but the name. */
import { z } from "zod";
import { isObject, type JsonObject } from "../../../input/json.ts";
import { option, textOption, type Described, type Option } from "../../../input/options.ts";

export function panelText(label: string, help: string, fallback: string = ""): Option<string> {
  return textOption({ label, help, default: fallback, inPanel: true });
}

/** Declared as text, so that no variable is put into it. */
export function panelOption<T>(
  spec: Described & { default: T },
  schema: z.ZodType<T>,
  expected: string,
): Option<T> {
  return option({ ...spec, inPanel: true }, { type: "text" }, schema, expected);
}

export function nameOption(fallback: string): Option<string> {
  return textOption({
    label: "Name",
    help: "What the results, and the reader's progress, call this task.",
    default: fallback,
  });
}

export function promptOption(fallback: string): Option<string> {
  return panelText("Prompt", "What is asked, in Markdown and TeX.", fallback);
}

export const hintOption: Option<string> = panelText("Hint", "Shown when the reader asks for it.");

export const explanationOption: Option<string> = panelText(
  "Explanation",
  "Hidden until the reader has committed to a choice, or has solved the task.",
);

export function measureOption(fallback: JsonObject): Option<JsonObject> {
  return panelOption(
    {
      label: "Measure",
      help: "A cell that is computed unseen. It may read the notebook's variables and name its schemes.",
      default: fallback,
    },
    z.custom<JsonObject>((value) => isObject(value) && typeof value.kind === "string"),
    'a cell, such as {"kind": "gsa"}',
  );
}
