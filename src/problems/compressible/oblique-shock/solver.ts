/** The stream starts uniform, and the incident shock grows from the jump that is imposed where it enters. */
import { formatNumber } from "../../../figures/notation.ts";
import { nearestIndex } from "../../../figures/range.ts";
import { InputError } from "../../../input/errors.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { heldLayers } from "../plane/held-layers.ts";
import { simulatePlane } from "../plane/simulation.ts";
import { given, outflow, slipWall } from "../solver/boundaries.ts";
import type { Gas } from "../solver/gas.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { GasCase, Primitive } from "../solver/parts.ts";
import { rightShare } from "../tube/line-case.ts";
import type { Params } from "./problem.ts";
import { regularReflection, type Stream } from "./reflection.ts";

/** The left side and the top. */
const ENTRIES = [
  { axis: 0, side: 0 },
  { axis: 1, side: 1 },
];

function between(ahead: Stream, behind: Stream, share: number): Primitive {
  const mix = (name: keyof Stream): number => (1 - share) * ahead[name] + share * behind[name];
  return { density: mix("density"), velocity: [mix("u"), mix("v")], pressure: mix("pressure") };
}

/** The mean pressure over the middle third of a stretch of the grid line nearest to `y`. */
function plateau({ mesh: { axes }, pressure }: Gas, y: number, from: number, to: number): number {
  const row = nearestIndex(axes[1], y) * axes[0].length;
  const inside = pressure
    .subarray(row, row + axes[0].length)
    .filter((_, i) => Math.abs(axes[0][i] - (from + to) / 2) <= (to - from) / 6);
  return inside.reduce((sum, value) => sum + value, 0) / inside.length;
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { mach, nodes, domain, foot, cutHeight, smoothing, gamma, endTime } = setup.params;
  const [[left, right], [wall, top]] = domain;
  if (!(foot > left && foot < right))
    throw new InputError(
      `The shock must meet the wall inside the domain. Put "foot" between ${left} and ${right}.`,
    );
  if (cutHeight >= top - wall)
    throw new InputError(
      `The cut must lie inside the domain. Make "cutHeight" less than ${formatNumber(top - wall)}.`,
    );
  const angle = (setup.params.angle * Math.PI) / 180;
  const inflow = { density: gamma, u: mach, v: 0, pressure: 1 };
  const { incident, reflected, reflectedAngle } = regularReflection(inflow, angle, gamma);
  const spacing = (right - left) / (nodes[0] - 1);
  const [fall, rise] = [angle, reflectedAngle].map(Math.tan);
  const incidentAt = (y: number): number => foot - (y - wall) / fall;
  const reflectedAt = (y: number): number => foot + (y - wall) / rise;
  const entering = ([x, y]: readonly number[]): Primitive =>
    between(inflow, incident, rightShare((x - incidentAt(y)) * Math.sin(angle), spacing, smoothing));
  const imposed = given(entering);
  const gasCase: GasCase = {
    nodes,
    domain,
    boundaries: [
      [imposed, outflow],
      [slipWall, imposed],
    ],
    equationOfState: idealGas(gamma),
    initial: () => between(inflow, incident, 0),
    corrections: [heldLayers(setup.params.heldLayers, ENTRIES, entering)],
    endTime,
  };
  const cut = wall + cutHeight;
  const exactPressure = ([x, y]: readonly number[]): number =>
    (x > reflectedAt(y) ? reflected : x > incidentAt(y) ? incident : inflow).pressure;
  const trapped = `The reflected shock meets the top at $x$ = ${formatNumber(reflectedAt(top), 3)}, where the state is held. End the domain before that, or raise its top.`;
  return simulatePlane(setup, gasCase, {
    leading: ["pressure"],
    exact: { field: "pressure", at: exactPressure },
    measure: ({ gas }) => ({
      incidentPressure: plateau(gas, cut, Math.max(incidentAt(cut), left), Math.min(reflectedAt(cut), right)),
      reflectedPressure: plateau(gas, cut, reflectedAt(cut), right),
      exactIncidentPressure: incident.pressure,
      exactReflectedPressure: reflected.pressure,
    }),
    columns: {
      incidentPressure: "$p_2$",
      exactIncidentPressure: "Exact $p_2$",
      reflectedPressure: "$p_3$",
      exactReflectedPressure: "Exact $p_3$",
    },
    maps: { cut: [left, cut, right, cut] },
    warnings: reflectedAt(top) < right ? [trapped] : [],
    summary: ({ incidentPressure, reflectedPressure }) =>
      `The pressure rises to ${formatNumber(incidentPressure, 4)} behind the incident shock` +
      (Number.isFinite(reflectedPressure)
        ? `, and to ${formatNumber(reflectedPressure, 4)} behind the reflected one.`
        : "."),
  });
}
