/** The option by which any compressible case is given other boundaries, face by face. */
import { InputError, unknownName } from "../../../input/errors.ts";
import { isObject } from "../../../input/json.ts";
import { choiceOption, expressionOption, optionalNumber, type Option } from "../../../input/options.ts";
import {
  FACE_NAMES,
  HOLDS,
  KINDS,
  type CONSTANTS,
  type FaceName,
  type Hold,
  type Kind,
  type Setting,
  type TARGETS,
} from "./kinds.ts";

/** Only what was given. Targets are formulas of x, y, z and t. */
export type FaceChoice = { kind: Kind | "periodic"; hold?: Hold } & Partial<
  Record<(typeof CONSTANTS)[number], number> & Record<(typeof TARGETS)[number], string>
>;
export type Faces = Partial<Record<FaceName, FaceChoice>>;

const target = (label: string, help: string): Option<string> =>
  expressionOption({ label, help, default: "" });
const constant = (label: string, help: string, unset: string, max: number): Option<number | null> =>
  optionalNumber({ label, help, unset, min: 0, max });

export const faceKindOption: Option<FaceChoice["kind"]> = choiceOption({
  label: "Condition",
  help: "What holds on the face.",
  choices: [
    ...Object.entries(KINDS).map(([value, { label }]) => ({ value: value as Kind, label })),
    { value: "periodic", label: "Periodic" },
  ],
  default: "outflow",
});

export const faceSettings: Readonly<Record<Setting, Option<unknown>>> = {
  hold: choiceOption({
    label: "Target",
    help: "Approached at each node, met at once, or approached by the mean over the face.",
    choices: HOLDS.map((value) => ({ value, label: value })),
    default: "relaxed",
  }),
  beta: constant("$β$", "The share of the transverse terms that is kept.", "auto", 1),
  sigma: constant("$σ$", "Relaxation of the pressure.", "0.28", 1e3),
  eta: constant("$η$", "Relaxation of the velocity, temperature and scalars.", "3.58", 1e3),
  rate: constant("$α$", "The rate of relaxation, per unit time.", "auto", 1e12),
  pressure: target("$p$", "The pressure."),
  u: target("$u$", "The velocity along x."),
  v: target("$v$", "The velocity along y."),
  w: target("$w$", "The velocity along z."),
  temperature: target("$T$", "The temperature."),
  massFlux: target("$ρu_n$", "The mass flux: inwards at an inlet, outwards at an outlet."),
  totalTemperature: target("$T_t$", "The total temperature."),
  scalar: target("$Y$", "The first scalar."),
  transverse: target("Steady term", "The transverse term of a known steady flow."),
};

function readFace(value: unknown, face: string): FaceChoice {
  const { kind: named = "", ...given } = isObject(value) ? value : { kind: value };
  const kind = faceKindOption.read(named, `${face} condition`);
  const known: readonly Setting[] = kind === "periodic" ? [] : KINDS[kind].settings;
  const settings = Object.entries(given).flatMap(([name, setting]) => {
    const found = known.find((each) => each === name);
    if (!found) {
      const offered = known.length > 0 ? `It takes ${known.join(", ")}.` : "It takes none.";
      throw new InputError(
        `The ${face} face is "${kind}", which has no setting "${name.slice(0, 40)}". ${offered}`,
      );
    }
    return setting === null || setting === "" ? [] : [[name, faceSettings[found].read(setting, name)]];
  });
  return { kind, ...Object.fromEntries(settings) } as FaceChoice;
}

export const facesOption: Option<Faces> = {
  label: "Boundaries",
  help: "Characteristic conditions in place of the case's own. Targets are formulas of $x$, $y$, $z$ and $t$, and default to the initial state.",
  default: {},
  control: { type: "faces" },
  read(value: unknown, name: string): Faces {
    if (!isObject(value)) throw new InputError(`"${name}" must be an object, such as {"right": "outflow"}.`);
    const entries = Object.entries(value).map(([face, choice]) => {
      if (!FACE_NAMES.some((known) => known === face)) throw unknownName("face", face, FACE_NAMES);
      return [face, readFace(choice, face)];
    });
    return Object.fromEntries(entries) as Faces;
  },
};
