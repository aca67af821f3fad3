/** A case with the boundaries that its params ask for. */
import { InputError } from "../../../input/errors.ts";
import { readFormula, type Named } from "../../../numerics/expression/formula.ts";
import type { Setup } from "../../problem.ts";
import { COORDINATES } from "../solver/mesh.ts";
import type { GasCase, Sides } from "../solver/parts.ts";
import { openFace } from "./face.ts";
import { FACE_NAMES, TARGETS, type FaceSpec, type Kind, type Target } from "./kinds.ts";
import type { FaceChoice, Faces } from "./option.ts";

function targetOf(text: string, dimensions: number, values: Named): Target {
  const formula = readFormula(text, { coordinates: [...COORDINATES.slice(0, dimensions), "t"], values });
  return formula.mentions("t")
    ? (position, time) => formula.at(...position, time)
    : (position) => formula.at(...position, 0);
}

function specFrom(choice: FaceChoice, kind: Kind, face: string, gasCase: GasCase, values: Named): FaceSpec {
  const dimensions = gasCase.nodes.length;
  const lacking = [...["u", "v", "w"].slice(dimensions), ...(gasCase.scalars?.length ? [] : ["scalar"])];
  const { hold, beta, sigma, eta, rate } = choice;
  const spec: FaceSpec = { kind, hold, beta, sigma, eta, rate };
  for (const name of TARGETS) {
    const text = choice[name];
    if (text === undefined) continue;
    if (lacking.includes(name))
      throw new InputError(
        `The ${face} face is given "${name}", which this case does not have. Leave it out.`,
      );
    const target = targetOf(text, dimensions, values);
    if (name === "scalar") spec.scalars = [target];
    else spec[name] = target;
  }
  return spec;
}

function sidesAlong(gasCase: GasCase, axis: number, faces: Faces, values: Named): Sides {
  const own = gasCase.boundaries[axis];
  const names = FACE_NAMES.slice(2 * axis, 2 * axis + 2);
  const [low, high] = names.map((name, side) => {
    const choice = faces[name];
    if (!choice) return own === "periodic" ? own : own[side];
    const { kind } = choice;
    return kind === "periodic" ? kind : openFace(specFrom(choice, kind, name, gasCase, values));
  });
  if (low !== "periodic" && high !== "periodic") return [low, high];
  if (low !== high) {
    const [alone, other] = low === "periodic" ? names : [...names].reverse();
    throw new InputError(
      `The ${alone} face is periodic and the ${other} face is not, but what leaves by one must enter by the other. Make both periodic, or give both a condition.`,
    );
  }
  if (own !== "periodic" && gasCase.map) {
    throw new InputError(
      `The ${names.join(" and ")} faces of this curvilinear mesh need not match, so they cannot be periodic. Give them other conditions.`,
    );
  }
  return "periodic";
}

export function withFaces(
  gasCase: GasCase,
  { params: { faces }, variables }: Pick<Setup<{ faces: Faces }>, "params" | "variables">,
): GasCase {
  const count = 2 * gasCase.nodes.length;
  const stray = FACE_NAMES.slice(count).find((name) => faces[name]);
  if (stray) {
    throw new InputError(
      `This case has no ${stray} face. Its faces are ${FACE_NAMES.slice(0, count).join(", ")}.`,
    );
  }
  return {
    ...gasCase,
    boundaries: gasCase.boundaries.map((_, axis) => sidesAlong(gasCase, axis, faces, variables)),
  };
}
