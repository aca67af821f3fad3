/** Examples 1 to 3. The paper has only figures, so the numbers are an independent calculation. */
import type { JsonObject } from "../../input/json.ts";
import type { Preset } from "../../problems/problem.ts";
import { diamond, shock, sine, step } from "../../problems/waves/conservation-law/problem.ts";
import { type Check, check, exact, independent, presetCell, valueOf } from "../check.ts";

/** One track of a preset. */
function alone(problem: string, preset: Preset, changes: JsonObject, scheme = preset.scheme): JsonObject {
  return presetCell(problem, { ...preset, scheme, compare: [] }, { rivals: {}, ...changes });
}

const LINEAR: [scheme: string, max: number, min: number, meanError: number, sineError: number][] = [
  ["cd2", 1.2767, -0.354, 0.0825, 0.254],
  ["lele6", 1.1327, -0.145, 0.0379, 2.1e-5],
  ["ucda5", 1.0919, -0.0919, 0.00961, 1.8e-4],
];

const linearChecks = LINEAR.flatMap(([scheme, max, min, meanError, sineError]) => {
  const [jump, wave] = [step, sine].map((preset) => alone("conservation-1d", preset, {}, scheme));
  return [
    check(`Example 1, ${scheme}: top of the step`, valueOf(jump, "maxU"), independent(max, 1e-4)),
    check(`Example 1, ${scheme}: bottom of the step`, valueOf(jump, "minU"), independent(min, 1e-4)),
    check(
      `Example 1, ${scheme}: mean error of the step`,
      valueOf(jump, "meanError"),
      independent(meanError, 0.01 * meanError),
    ),
    check(
      `Example 1, ${scheme}: error of the sine`,
      valueOf(wave, "maxError"),
      independent(sineError, 0.03 * sineError),
    ),
  ];
});

const [curedStep, curedSine] = [step, sine].map((preset) =>
  alone("conservation-1d", preset, { method: "analogy" }),
);

const CONTROL = {
  note: "The paper does not print its nonlinear form; ours is conservative and reduces to eq. 2.11.",
};

const CONTROLLED: [method: string, max: number, meanError: number][] = [
  ["gvc2", 0.729, 0.008],
  ["gvc4", 0.765, 0.0065],
];

const shockChecks = CONTROLLED.flatMap(([method, max, meanError]) => {
  const cell = alone("conservation-1d", shock, { method });
  const name = `Example 2, ${method.toUpperCase()}`;
  return [
    check(`${name}: drift of the mean`, valueOf(cell, "meanDrift"), exact(0, 1e-12)),
    check(`${name}: largest u`, valueOf(cell, "maxU"), independent(max, 1e-3), CONTROL),
    check(`${name}: mean error`, valueOf(cell, "meanError"), independent(meanError, 1e-4), CONTROL),
  ];
});

const [controlled, central] = ["gvc4", "linear"].map((method) =>
  alone("conservation-2d", diamond, { method }),
);
const late = alone("conservation-2d", diamond, { method: "gvc4", endTime: 16 });

export const scalarChecks: readonly Check[] = [
  ...linearChecks,
  check("Example 1, diffusion analogy: top of the step", valueOf(curedStep, "maxU"), independent(1, 1e-3)),
  check("Example 1, diffusion analogy: bottom of the step", valueOf(curedStep, "minU"), independent(0, 1e-3)),
  check(
    "Example 1, diffusion analogy: mean error of the step",
    valueOf(curedStep, "meanError"),
    independent(0.01173, 1e-4),
  ),
  check(
    "Example 1, diffusion analogy: error of the sine",
    valueOf(curedSine, "maxError"),
    independent(1.33e-3, 2e-5),
  ),
  ...shockChecks,
  check(
    "Example 2, cd4 without control: largest u",
    valueOf(alone("conservation-1d", shock, {}), "maxU"),
    independent(1.037, 1e-3),
  ),
  check(
    "Example 3, GVC4: largest u at t = 2",
    valueOf(controlled, "maxU"),
    independent(1.013, 1e-3),
    CONTROL,
  ),
  check("Example 3, GVC4: least u at t = 2", valueOf(controlled, "minU"), independent(-0.025, 1e-3), CONTROL),
  check("Example 3, GVC4: largest u at t = 16", valueOf(late, "maxU"), independent(0.865, 1e-3), {
    ...CONTROL,
    slow: true,
  }),
  check(
    "Example 3, cd4 without control: largest u at t = 2",
    valueOf(central, "maxU"),
    independent(1.4, 0.01),
  ),
];
