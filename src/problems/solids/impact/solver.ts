import { formatNumber } from "../../../figures/notation.ts";
import { l1Error } from "../../compressible/tube/measures.ts";
import { uniformLine } from "../../line.ts";
import type { Simulation } from "../../simulation.ts";
import type { SolidCase, SolidSetup } from "../model/solver.ts";
import { type Fields, type Moment, simulateSolid } from "../simulation.ts";
import { named } from "../views.ts";
import { CONTACT, impactCase, impedanceRatio, mixingFor, SIDES } from "./case.ts";
import { type ExactImpact, exactImpact, type Sample } from "./exact.ts";
import type { Params } from "./problem.ts";

const EXACT: readonly (keyof Sample)[] = ["density", "velocity", "stress", "pressure", "deviator", "energy"];
/** About as many as a plot has pixels, so that the jumps are sharp. */
const EXACT_POINTS = 801;
/** A plateau whose stress is further than this share of its jump from the exact one is warned of. */
const PLATEAU_TOLERANCE = 0.02;
/** Of impedances. Copper's is 25 times water's, and water's 4,000 times air's. */
const GREAT_CONTRAST = 100;

function fieldsOf(samples: readonly Sample[]): Fields {
  return Object.fromEntries(
    EXACT.map((name) => [named("exact", name), Float64Array.from(samples, (sample) => sample[name])]),
  );
}

/** The exact solution is self-similar, so it is sampled once and stretched with time. */
function exactCurves(exact: ExactImpact, fronts: readonly number[]): (time: number) => Fields {
  const reach = 1.01 * Math.max(...fronts.map(Math.abs), Math.abs(exact.velocity)) || 1;
  const speeds = uniformLine([-reach, reach], EXACT_POINTS, false).x;
  let samples: Sample[] | undefined;
  return (time) => {
    const all = (samples ??= Array.from(speeds, exact.at));
    const inside = [...speeds.keys()].filter((index) => Math.abs(speeds[index] * time) <= CONTACT);
    const [first, last] = [all[inside[0]], all[inside[inside.length - 1]]];
    return {
      exactX: Float64Array.of(0, ...inside.map((index) => CONTACT + speeds[index] * time), 1),
      ...fieldsOf([first, ...inside.map((index) => all[index]), last]),
    };
  };
}

/** The larger miss of the two plateaus' stresses, as a share of the exact jump. */
function plateauError(exact: ExactImpact, pressure: number, values: Record<string, number>): number {
  const jump = Math.abs(exact.stress + pressure);
  const misses = SIDES.map((side) => Math.abs(values[named(side, "stress")] - exact.stress));
  return jump > 0 ? Math.max(...misses) / jump : NaN;
}

function causeOfMiss({ pair, mixing }: SolidCase): string {
  if (mixing === "temperature" && mixingFor(pair) === "strain")
    return 'In the interface the materials share one temperature, so the softer gives way more than it would alone and cushions the blow. Set "mixing" to "strain".';
  const contrast = Math.max(impedanceRatio(pair), 1 / impedanceRatio(pair));
  return contrast > GREAT_CONTRAST
    ? `One impedance is ${formatNumber(contrast, 2)} times the other, so the least ripple in the stiffer material is a large stress. Trust the exact curve.`
    : "The fronts and the interface are a few cells thick, and ripples follow them. Use more nodes.";
}

export function start(setup: SolidSetup<Params>): Simulation {
  const { params } = setup;
  const solid = impactCase(params);
  const velocities = SIDES.map((side) => params[side].velocity);
  const exact = exactImpact(solid.pair, velocities);
  const inLaboratory = (side: number, speed: number): number => velocities[side] + (2 * side - 1) * speed;
  const fronts = exact.sides.map(({ waves }, side) => inLaboratory(side, waves[0]?.head ?? 0));
  const arrival = CONTACT / Math.max(...fronts.map(Math.abs));
  const curvesAt = exactCurves(exact, fronts);
  const spacing = 1 / (params.nodes - 1);

  /** The exact values of each side, and the computed ones midway between the contact and the last wave. */
  function plateaus({ time, field }: Moment): Record<string, number> {
    const entries = exact.sides.flatMap(({ waves, state }, side) => {
      const speed = (exact.velocity + inLaboratory(side, waves.at(-1)?.tail ?? 0)) / 2;
      const node = Math.min(Math.max(Math.round((CONTACT + speed * time) / spacing), 0), params.nodes - 1);
      const [own, truth] = [SIDES[side], named("exact", SIDES[side])];
      const { density } = params[own];
      const [precursor] = waves.length === 2 ? waves : [];
      return [
        ...["density", "stress", "deviator"].map((name) => [named(own, name), field(name)[node]]),
        [`${truth}Density`, density * state.compression],
        [`${truth}Speed`, waves.at(-1)?.head ?? NaN],
        [`${truth}PrecursorSpeed`, precursor?.head ?? NaN],
        [`${truth}PrecursorDensity`, precursor ? density * precursor.behind.compression : NaN],
        [`${truth}PrecursorStress`, precursor ? precursor.behind.deviator - precursor.behind.pressure : NaN],
      ];
    });
    return Object.fromEntries(entries) as Record<string, number>;
  }

  return simulateSolid(setup, solid, {
    leading: "stress",
    exact: EXACT,
    columns: {
      exactContactStress: "Exact $σ_{11}$",
      leftStress: "Left $σ_{11}$",
      rightStress: "Right $σ_{11}$",
      leftDensity: "Left $ρ$",
      rightDensity: "Right $ρ$",
    },
    warnings:
      params.endTime > arrival
        ? [
            `A wave reaches a held end at $t$ = ${formatNumber(arrival, 3)}, and the exact solution has no ends.`,
          ]
        : [],
    measure(moment, forFrame) {
      const { time, grid, field } = moment;
      const onPlateaus = plateaus(moment);
      const values = {
        exactContactStress: exact.stress,
        exactContactVelocity: exact.velocity,
        ...onPlateaus,
        plateauError: plateauError(exact, params.pressure, onPlateaus),
      };
      if (forFrame) return { fields: curvesAt(time), values };
      const fields = fieldsOf(Array.from(grid.x, (x) => exact.at(x === CONTACT ? 0 : (x - CONTACT) / time)));
      const errors = ["density", "velocity", "stress"].map((name): [string, number] => [
        named("l1", name),
        l1Error(field(name), fields[named("exact", name)], spacing),
      ]);
      return { fields, values: { ...values, ...Object.fromEntries(errors) } };
    },
    lateWarnings: ({ plateauError: error }) =>
      params.endTime > 0 && params.endTime <= arrival && error > PLATEAU_TOLERANCE
        ? [
            `The stress on a plateau is ${formatNumber(100 * error, 2)}% from the exact one. ${causeOfMiss(solid)}`,
          ]
        : [],
    summary: () =>
      `Left: ${exact.sides[0].structure}. Right: ${exact.sides[1].structure}. ` +
      `The exact contact has $u$ = ${formatNumber(exact.velocity)} and $σ_{11}$ = ${formatNumber(exact.stress)}.`,
  });
}
