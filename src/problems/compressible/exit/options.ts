/** The options that the cases of something leaving its domain share. */
import {
  choiceOption,
  numberOption,
  type Option,
  optionalNumber,
  toggleOption,
  type ValuesOf,
} from "../../../input/options.ts";
import { type FilterChoice, filterOption } from "../../../schemes/filter.ts";
import { labelAmong, type Race, switchesOption } from "../../race.ts";
import { facesOption } from "../open/option.ts";

const CONDITIONS = [
  { value: "lodato", label: "Transverse NSCBC" },
  { value: "nscbc", label: "Standard NSCBC" },
  { value: "thompson", label: "Thompson" },
  { value: "poinsot-lele", label: "Poinsot-Lele" },
  { value: "hirsch", label: "Hirsch" },
  { value: "giles", label: "Giles" },
] as const;

export type Condition = (typeof CONDITIONS)[number]["value"];
export type Exit = "right" | "top" | "left" | "bottom";

export const exitOption: Option<Exit> = choiceOption({
  label: "Leaves by",
  help: "Turns the whole case, so that the stream leaves by this face.",
  choices: [
    { value: "right", label: "Right" },
    { value: "top", label: "Top" },
    { value: "left", label: "Left" },
    { value: "bottom", label: "Bottom" },
  ],
  default: "right",
});

export function exitFilterOption(filter: Partial<FilterChoice>): Option<FilterChoice> {
  return filterOption({ label: "Filter", help: "Applied after each step.", default: filter });
}

export const exitOptions = {
  condition: choiceOption({
    label: "Outlet",
    help: "What sets the wave that comes back in. The two NSCBC conditions also relax the pressure.",
    choices: CONDITIONS,
    default: "lodato",
    common: true,
  }),
  rivals: switchesOption({ label: "Race against", help: "Other outlets to run beside it." }, CONDITIONS),
  faces: facesOption,
  beta: optionalNumber({
    label: "$β$",
    help: "Transverse NSCBC keeps 1 - β of the transverse terms. The mean Mach number suits a vortex, and 0.5 suits sound.",
    unset: "the case's",
    min: 0,
    max: 1,
    common: true,
  }),
  sigma: numberOption({
    label: "$σ$",
    help: "How hard the two NSCBC conditions pull the pressure to its far value.",
    default: 0.28,
    min: 0,
    max: 20,
  }),
  scan: toggleOption({
    label: "Scan $β$",
    help: "Runs transverse NSCBC eleven more times, and plots its error against β.",
    default: false,
  }),
  cfl: numberOption({
    label: "CFL number",
    help: "It fixes the time step, which the run and its reference share.",
    default: 0.7,
    above: 0,
    max: 10,
  }),
  filter: exitFilterOption({ id: "f8", alpha: 0.495 }),
};

export type ExitParams = ValuesOf<typeof exitOptions>;

export const conditionRace: Race<ExitParams> = {
  param: "condition",
  labelOf: ({ condition }, scheme) =>
    labelAmong(CONDITIONS, condition) + (["Lele 6", "CD2"].includes(scheme) ? "" : `, ${scheme}`),
};

export function unusedByCondition({ condition, rivals }: ExitParams): string[] {
  if (condition === "lodato" || rivals.lodato) return [];
  return condition === "nscbc" || rivals.nscbc ? ["beta", "scan"] : ["beta", "scan", "sigma"];
}
