/** Lodato et al., section 4.4. */
import { capitalised, formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { Interval } from "../../../input/options.ts";
import type { MethodSetup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import type { GasCase, Sides } from "../solver/parts.ts";
import { air, airAt, ATMOSPHERE, SIDE, SOUND_SPEED } from "./air.ts";
import { type Outlet, outletOf } from "./conditions.ts";
import { exactPulse } from "./exact-pulse.ts";
import type { PulseParams } from "./problems.ts";
import type { Judged } from "./scene.ts";
import { simulateExit } from "./simulation.ts";
import { historyOf } from "./views.ts";

const AMPLITUDE = 1e-3 * ATMOSPHERE;
const RADIUS = 0.05 * SIDE;
const BEST_BETA = 0.5;
/** Nodes in all the cubes of one track, which then hold about a gigabyte. */
const MOST_NODES = 81 ** 3;

function checkSize({ nodes, dimensions, scan, condition }: PulseParams): void {
  if (nodes % 2 === 0)
    throw new InputError(
      `"nodes" must be odd, so that each face has a node at its centre. Try ${nodes + 1}.`,
    );
  const boxes = scan && condition === "lodato" ? 12 : 1;
  if (boxes * nodes ** dimensions <= MOST_NODES) return;
  const most = 2 * Math.floor(((MOST_NODES / boxes) ** (1 / dimensions) - 1) / 2 + 1e-9) + 1;
  throw new InputError(
    `In ${dimensions} dimensions${boxes > 1 ? ", with a scan," : ""} "nodes" may be at most ${most}, but it is ${nodes}.`,
  );
}

export function start(setup: MethodSetup<PulseParams>): Simulation {
  checkSize(setup.params);
  const { dimensions, nodes, sigma, passages } = setup.params;
  const perAxis = <T>(value: T): T[] => Array.from({ length: dimensions }, () => value);
  const exactAt = (distance: number, time: number): number =>
    AMPLITUDE * exactPulse(dimensions, distance / RADIUS, (SOUND_SPEED * time) / RADIUS);

  function caseOf(outlet: Outlet, widths: number): GasCase {
    const open = outletOf(outlet, { pressure: ATMOSPHERE, sigma, length: SIDE });
    return {
      nodes: perAxis(widths * (nodes - 1) + 1),
      domain: perAxis<Interval>([(-widths * SIDE) / 2, (widths * SIDE) / 2]),
      boundaries: perAxis<Sides>([open, open]),
      equationOfState: air,
      initial: (position) =>
        airAt(ATMOSPHERE + AMPLITUDE * Math.exp(-((Math.hypot(...position) / RADIUS) ** 2) / 2), perAxis(0)),
      endTime: (passages * SIDE) / SOUND_SPEED,
    };
  }

  const exact: Judged["exact"] = (time, { mesh: { positions } }, into) => {
    const [x, y, z] = positions;
    for (let node = 0; node < into.length; node++)
      into[node] = exactAt(Math.sqrt(x[node] ** 2 + y[node] ** 2 + z[node] ** 2), time);
  };

  // A probe is at the high end of its first `ends` axes, and in the middle of the others.
  const probes = (dimensions === 3 ? ["face", "edge", "corner"] : ["face", "corner"]).map((name, index) => {
    const ends = index + 1;
    const node = perAxis(nodes - 1).reduce(
      (sum, last, axis) => sum + nodes ** axis * (axis < ends ? last : last / 2),
      0,
    );
    return { name, node, distance: (SIDE / 2) * Math.sqrt(ends) };
  });
  const named = probes.flatMap(({ name }) => [name, `${name}Exact`]);

  return simulateExit(setup, {
    caseWith: (outlet) => caseOf(outlet, 1),
    reference: dimensions === 2 ? caseOf({ condition: "lodato", beta: BEST_BETA }, 2) : undefined,
    beta: BEST_BETA,
    speeds: { flow: 0, sound: SOUND_SPEED },
    judged: {
      name: "overpressure",
      title: "Pressure",
      label: "$p - p_∞$ (Pa)",
      errorLabel: "$p - p_{ref}$ (Pa)",
      of: ({ pressure }) => pressure,
      level: ATMOSPHERE,
      unit: 1,
      exact,
    },
    maps: [],
    measure: ({ time }, overpressure) =>
      Object.fromEntries(
        probes.flatMap(({ name, node, distance }) => [
          [name, overpressure[node]],
          [`${name}Exact`, exactAt(distance, time)],
        ]),
      ),
    peaks: Object.fromEntries(named.map((name) => [name, `${name}Peak`])),
    views: probes.map(({ name }) =>
      historyOf(name, capitalised(name), `$p - p_∞$ (Pa) at the ${name}`, name, {
        name: `${name}Exact`,
        label: "Exact",
        style: "exact",
      }),
    ),
    columns: {
      ...Object.fromEntries(probes.map(({ name }) => [`${name}Peak`, `${capitalised(name)} peak`])),
      peakRmsError: "RMS error",
    },
    summary: ({ cornerPeak, cornerExactPeak, peakRmsError }) =>
      `The corner saw ${formatNumber(cornerPeak, 3)} Pa where the exact pulse has ${formatNumber(cornerExactPeak, 3)}, and the RMS error reached ${formatNumber(peakRmsError, 3)} Pa.`,
  });
}
