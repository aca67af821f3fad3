/** The options of a data cell. */
import { z } from "zod";
import { InputError, quote } from "../../../input/errors.ts";
import {
  choiceOption,
  option,
  textOption,
  toggleOption,
  type Option,
  type ValuesOf,
} from "../../../input/options.ts";
import { schemeOption } from "../../../schemes/choice.ts";

/** In characters. A notebook is saved, and compared, whole at every edit. */
export const LONGEST_TABLE: number = 2_000_000;

export function tableTooLong(): InputError {
  return new InputError(
    `A data cell holds ${LONGEST_TABLE / 1e6} million characters. Keep fewer rows or columns, ` +
      "or use the command stencilscope differentiate.",
  );
}

function columnOption(name: string): Option<string> {
  const help = `The column of ${name}: its name, or its number from 1. If empty it is found from the header.`;
  const schema = z.union([z.string(), z.number().transform(String)]);
  const spec = { label: `Column of $${name}$`, help, default: "", inPanel: true };
  return option(spec, { type: "text" }, schema, "a column's name or number");
}

/** All that decides which points a data cell holds. */
export const readingOptions = {
  table: textOption({
    label: "Table",
    help: "The text of the table, as in a CSV file.",
    default: "",
    inPanel: true,
  }),
  x: columnOption("x"),
  u: columnOption("u"),
  decimal: choiceOption({
    label: "Decimal mark",
    help: "Needed only where the numbers leave it open, as 1,234 does.",
    default: "auto",
    inPanel: true,
    choices: [
      { value: "auto", label: "Detect" },
      { value: "point", label: "Point" },
      { value: "comma", label: "Comma" },
    ],
  }),
  skip: toggleOption({
    label: "Skip incomplete rows",
    help: "Leaves out rows that lack a number, such as a footer. A gap that this leaves is still reported.",
    default: false,
    inPanel: true,
  }),
  ends: choiceOption({
    label: "Ends",
    help: "Periodic data list each point of one period once; closed data repeat the first at the end.",
    default: "bounded",
    common: true,
    choices: [
      { value: "bounded", label: "Bounded" },
      { value: "periodic", label: "Periodic" },
      { value: "closed", label: "Closed" },
    ],
  }),
};

const nameText = textOption({
  label: "Name",
  help: "Other cells use the data under this name: in a formula, as in measured(x), or as an overlay.",
  default: "measured",
  common: true,
});

export const dataOptions = {
  name: {
    ...nameText,
    read(value: unknown, path: string): string {
      const name = nameText.read(value, path);
      if (/^[\p{L}_][\p{L}\d_]{0,39}$/u.test(name)) return name;
      throw new InputError(
        `${quote(name)} cannot be a name in formulas. Use up to 40 letters, digits and _, a letter first.`,
      );
    },
  },
  scheme: schemeOption({
    label: "Scheme",
    help: "The scheme that differentiates the data.",
    default: "lele6",
    common: true,
  }),
  derivative: choiceOption({
    label: "Derivative",
    help: "Which derivative to take.",
    default: 1,
    common: true,
    choices: [
      { value: 1, label: "First" },
      { value: 2, label: "Second" },
    ],
  }),
  ...readingOptions,
};

export type DataValues = ValuesOf<typeof dataOptions>;
