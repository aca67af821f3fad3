/** The methods, and the params by which every case chooses among them. */
import {
  choiceOption,
  groupOption,
  optionalNumber,
  type Option,
  type ValuesOf,
} from "../../../input/options.ts";
import { labelAmong, OWN_LABEL, switchesOption, type Race } from "../../race.ts";
import { facesOption } from "../open/option.ts";
import type { MethodEntry } from "./entry.ts";
import { fernandez } from "./fernandez/entry.ts";
import { fiorinaLele } from "./fiorina-lele/entry.ts";
import { fico } from "./fico/entry.ts";
import { jainMoin } from "./jain-moin/entry.ts";
import { fuMa } from "./fu-ma/entry.ts";
import { kawaiLele } from "./kawai-lele/entry.ts";
import { park } from "./park/entry.ts";
import { weno5 } from "./weno5/entry.ts";
import { nicoud } from "./nicoud/entry.ts";

export const methods: readonly MethodEntry[] = [
  kawaiLele,
  fiorinaLele,
  fernandez,
  fico,
  jainMoin,
  nicoud,
  fuMa,
  park,
  weno5,
];

const choices = methods.map(({ id, name }) => ({ value: id, label: name }));

/** Spread into every case's `Problem`. Until the user names them, each method uses those of its paper. */
export const methodsOwnNumerics = { scheme: null, integrator: null } as const;

const sharedOptions = {
  method: choiceOption({
    label: "Method",
    help: "How shocks and contacts are captured.",
    choices,
    default: "kawai-lele",
    common: true,
  }),
  rivals: switchesOption({ label: "Race against", help: "Other methods to run beside it." }, choices),
  faces: facesOption,
  cfl: optionalNumber({
    label: "CFL number",
    help: "The convective limit of the automatic time step.",
    unset: "the method's",
    above: 0,
    max: 100,
  }),
  dt: optionalNumber({
    label: "Time step",
    help: "A fixed step in place of the automatic one.",
    unset: "automatic",
    above: 0,
  }),
};

/** Spread into every case's params. Each method's constants are a group under its id. */
export const methodOptions: typeof sharedOptions = {
  ...sharedOptions,
  ...Object.fromEntries(
    methods
      .filter(({ constants }) => Object.keys(constants).length > 0)
      .map(({ id, name, summary, constants }): [string, Option<unknown>] => [
        id,
        groupOption({ label: name, help: summary, common: true }, constants),
      ]),
  ),
};

export type MethodParams = ValuesOf<typeof sharedOptions>;

/** For a preset's params: `{ method: "kawai-lele", ...constantsOf("kawai-lele", { bulk: 0 }) }`. */
export function constantsOf(id: string, constants: Record<string, unknown>): Partial<MethodParams> {
  return Object.fromEntries([[id, constants]]) as Partial<MethodParams>;
}

/** A track's label, which names its scheme unless that is the problem's `usual` one. */
export function withScheme(label: string, scheme: string, usual: string = "Lele 6"): string {
  return scheme === usual ? label : `${label}, ${scheme}`;
}

export const methodRace: Race<MethodParams> = {
  param: "method",
  labelOf: ({ method }, scheme) => withScheme(labelAmong(choices, method), scheme, OWN_LABEL),
};

/** For a preset's `rivals`. */
export const everyMethod: MethodParams["rivals"] = Object.fromEntries(methods.map(({ id }) => [id, true]));

/** For `Problem.unused`: the form shows the constants only of the methods that run. */
export function unusedByMethod({ method, dt }: MethodParams): string[] {
  const others = methods.map(({ id }) => id).filter((id) => id !== method && id in methodOptions);
  return dt === null ? others : [...others, "cfl"];
}
