/** What sets the waves going in a run, and the exact solution where there is one. */
import { axisWeights } from "../../../analysis/shear-waves.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { extent, nearestIndex } from "../../../figures/range.ts";
import { InputError } from "../../../input/errors.ts";
import { type Named, readFormula } from "../../../numerics/expression/formula.ts";
import { type Line, wrap } from "../../line.ts";
import { maxNorm } from "../../norms.ts";
import { COORDINATES, embed, type Medium } from "./medium.ts";
import type { PlaneParams } from "./problems.ts";
import type { Forcing, Propagator } from "./propagator.ts";
import { delayOf, pointSource } from "./source.ts";

export interface Scene {
  params: PlaneParams;
  lines: Line[];
  medium: Medium;
  /** What formulas may name. */
  values: Named;
  dt: number;
}

export interface Excitation {
  /** About how large the waves will be. */
  size: number;
  forcing?: Forcing;
  /** A fresh array. */
  exact?(time: number): Float64Array;
}

function uniformSpeed({ velocity }: Medium): number | undefined {
  const [least, greatest] = extent(velocity);
  return least === greatest ? least : undefined;
}

/** Its first two levels are exact. */
function planeWave({ params, lines, medium, dt }: Scene, propagator: Propagator): Excitation {
  const speed = uniformSpeed(medium);
  if (speed === undefined || medium.layer > 0) {
    throw new InputError(
      "A plane wave needs a periodic boundary and a constant velocity. Set both, or use a pulse or a point source.",
    );
  }
  if (!params.waves.every(Number.isInteger) || params.waves.every((count) => count === 0)) {
    throw new InputError('"waves" must be whole, and not all zero, for the wave to fit the periodic domain.');
  }
  const [kx, kz = 0] = lines.map(
    ({ domain }, axis) => (2 * Math.PI * params.waves[axis]) / (domain[1] - domain[0]),
  );
  const [weight] = axisWeights(lines.length, medium.anisotropy);
  const omega = speed * Math.sqrt(weight * kx * kx + kz * kz);
  const [{ x }, down] = lines;
  const phases = medium.velocity.map(
    (_, node) => kx * x[node % x.length] + (down ? kz * down.x[Math.floor(node / x.length)] : 0),
  );
  const [cosines, sines] = [phases.map(Math.cos), phases.map(Math.sin)];
  const exact = (time: number): Float64Array => {
    const [cosine, sine] = [Math.cos(omega * time), Math.sin(omega * time)];
    const field = new Float64Array(phases.length);
    for (let node = 0; node < field.length; node++) field[node] = cosines[node] * cosine + sines[node] * sine;
    return field;
  };
  propagator.current.set(exact(0));
  propagator.previous.set(exact(-dt));
  return { size: 1, exact };
}

function pulse({ params, lines, medium, values }: Scene, propagator: Propagator): Excitation {
  const formula = readFormula(params.initial, { coordinates: COORDINATES.slice(0, lines.length), values });
  const initial = formula.sample(...lines.map(({ x }) => x));
  embed(medium, initial, propagator.current);
  propagator.holdStill();
  const size = maxNorm(initial) || 1;
  const speed = uniformSpeed(medium);
  if (lines.length > 1 || speed === undefined) return { size };
  const [line] = lines;
  const [from, to] = line.domain;
  const shape = (x: number): number =>
    line.periodic || (x >= from && x <= to) ? formula.evaluate([wrap(line, x)]) : 0;
  // D'Alembert's solution.
  return {
    size,
    exact: (time) => line.x.map((x) => (shape(x - speed * time) + shape(x + speed * time)) / 2),
  };
}

function source({ params, lines, medium, dt }: Scene): Excitation {
  const { frequency } = params;
  const node = lines.map(({ x, domain: [from, to] }, axis) => {
    const position = params.source[axis];
    if (position >= from && position <= to) return nearestIndex(x, position);
    const place = `${COORDINATES[axis]} = ${formatNumber(position)}`;
    throw new InputError(
      `The source at ${place} lies outside the domain. Put it between ${formatNumber(from)} and ${formatNumber(to)}.`,
    );
  });
  const forcing = pointSource(medium, node, frequency, dt);
  // The wave's size a few wavelengths away.
  if (lines.length > 1) return { size: 0.06, forcing };
  const speed = medium.velocity[node[0]];
  const size = speed / (2 * Math.PI * frequency * Math.sqrt(2 * Math.E));
  if (medium.layer === 0 || uniformSpeed(medium) === undefined) return { size, forcing };
  const [{ x }] = lines;
  // v/2 times the integral of the wavelet.
  const wave = (lag: number): number => (speed / 2) * lag * Math.exp(-((Math.PI * frequency * lag) ** 2));
  const exact = (time: number): Float64Array =>
    x.map((position) => wave(time - delayOf(frequency) - Math.abs(position - x[node[0]]) / speed));
  return { size, forcing, exact };
}

export function excite(scene: Scene, propagator: Propagator): Excitation {
  return { plane: planeWave, pulse, source }[scene.params.wave](scene, propagator);
}
