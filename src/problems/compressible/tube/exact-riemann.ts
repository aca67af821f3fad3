/** The exact solution of the Riemann problem of a perfect gas, by Godunov's pressure function. Vacuum is allowed. */
import { tightestBracket } from "../../../numerics/bisection.ts";
import { type GasState, shockMach, soundSpeed } from "../normal-shock.ts";

/** The wave that runs into one of the two initial states. */
export interface Wave {
  kind: "shock" | "fan";
  /** -1 for the left wave and 1 for the right. */
  side: -1 | 1;
  ahead: GasState;
  /** Beside the contact. At a vacuum its velocity is that of the gas's edge. */
  behind: GasState;
  /** The speeds of its outer and inner edges, which for a shock are one. */
  head: number;
  tail: number;
}

export interface RiemannSolution {
  left: Wave;
  right: Wave;
  /** Whether empty space takes the place of the contact. */
  vacuum: boolean;
  /** The state at x/t = `speed`. A point on a jump belongs to its left. */
  at(speed: number): GasState;
}

/** The velocity that `ahead` gains, in the direction of the wave, as its pressure changes by exp(`logRatio`). */
export function velocityGain(ahead: GasState, logRatio: number, gamma: number): number {
  const sound = soundSpeed(ahead, gamma);
  if (logRatio > 0) return (sound * Math.expm1(logRatio)) / (gamma * shockMach(Math.exp(logRatio), gamma));
  return ((2 * sound) / (gamma - 1)) * Math.expm1(((gamma - 1) / (2 * gamma)) * logRatio);
}

/** The logarithm of the middle pressure. Bisecting it to the last bit serves any strength, and near-vacuum too. */
function middleLogPressure(left: GasState, right: GasState, gamma: number): number {
  const [logLeft, logRight] = [Math.log(left.pressure), Math.log(right.pressure)];
  const gap = (logPressure: number): number =>
    velocityGain(left, logPressure - logLeft, gamma) +
    velocityGain(right, logPressure - logRight, gamma) +
    (right.velocity - left.velocity);
  if (gap(logLeft) === 0) return logLeft;
  let [low, high] = [Math.min(logLeft, logRight), Math.max(logLeft, logRight)];
  for (let reach = 1; gap(low) > 0 && Number.isFinite(low); reach *= 2) low -= reach;
  for (let reach = 1; gap(high) < 0; reach *= 2) high += reach;
  [low, high] = tightestBracket(gap, low, high);
  return (low + high) / 2;
}

export function waveInto(
  ahead: GasState,
  side: -1 | 1,
  logRatio: number,
  velocity: number,
  gamma: number,
): Wave {
  const sound = soundSpeed(ahead, gamma);
  const ratio = Math.exp(logRatio);
  const pressure = ahead.pressure * ratio;
  if (logRatio > 0) {
    const density = (ahead.density * ((gamma + 1) * ratio + gamma - 1)) / ((gamma - 1) * ratio + gamma + 1);
    const speed = ahead.velocity + side * sound * shockMach(ratio, gamma);
    return { kind: "shock", side, ahead, behind: { density, velocity, pressure }, head: speed, tail: speed };
  }
  return {
    kind: "fan",
    side,
    ahead,
    behind: { density: ahead.density * Math.exp(logRatio / gamma), velocity, pressure },
    head: ahead.velocity + side * sound,
    tail: velocity + side * sound * Math.exp(((gamma - 1) / (2 * gamma)) * logRatio),
  };
}

export function stateIn({ side, ahead, behind, head, tail }: Wave, speed: number, gamma: number): GasState {
  if (side < 0 ? speed <= head : speed > head) return ahead;
  if (side * (speed - tail) <= 0) return behind;
  const outerSound = soundSpeed(ahead, gamma);
  const sound = Math.max(0, (2 * outerSound + side * (gamma - 1) * (speed - ahead.velocity)) / (gamma + 1));
  const thinning = (sound / outerSound) ** (2 / (gamma - 1));
  return {
    density: ahead.density * thinning,
    velocity: speed - side * sound,
    pressure: ahead.pressure * thinning ** gamma,
  };
}

/** A state has a positive density and pressure, or is a vacuum, with neither. */
export function solveRiemann(left: GasState, right: GasState, gamma: number): RiemannSolution {
  const leftEdge = left.velocity - velocityGain(left, -Infinity, gamma);
  const rightEdge = right.velocity + velocityGain(right, -Infinity, gamma);
  const vacuum = left.density === 0 || right.density === 0 || leftEdge <= rightEdge;
  let waves: [Wave, Wave];
  if (vacuum) {
    // An empty side has no wave of its own: it begins where the other side's gas ends.
    const edgeOf = (state: GasState, side: -1 | 1, own: number, other: number): Wave =>
      state.density > 0
        ? waveInto(state, side, -Infinity, own, gamma)
        : waveInto({ ...state, velocity: other }, side, -Infinity, other, gamma);
    waves = [edgeOf(left, -1, leftEdge, rightEdge), edgeOf(right, 1, rightEdge, leftEdge)];
  } else {
    const logPressure = middleLogPressure(left, right, gamma);
    const [logLeft, logRight] = [left, right].map(({ pressure }) => logPressure - Math.log(pressure));
    const gains = velocityGain(right, logRight, gamma) - velocityGain(left, logLeft, gamma);
    const velocity = (left.velocity + right.velocity + gains) / 2;
    waves = [waveInto(left, -1, logLeft, velocity, gamma), waveInto(right, 1, logRight, velocity, gamma)];
  }
  const [leftWave, rightWave] = waves;
  return {
    left: leftWave,
    right: rightWave,
    vacuum,
    at(speed: number): GasState {
      if (speed <= leftWave.behind.velocity) return stateIn(leftWave, speed, gamma);
      if (speed >= rightWave.behind.velocity) return stateIn(rightWave, speed, gamma);
      // Empty space has no velocity; x/t joins those of its two edges.
      return { density: 0, velocity: speed, pressure: 0 };
    },
  };
}

/** The rate at which the total of ρ ln(p/ρ^γ) grows, which only the shocks add to. */
export function entropyProduction({ left, right }: RiemannSolution, gamma: number): number {
  const across = ({ kind, ahead, behind, head }: Wave): number => {
    if (kind === "fan") return 0;
    const rise =
      Math.log(behind.pressure / ahead.pressure) - gamma * Math.log(behind.density / ahead.density);
    return ahead.density * Math.abs(head - ahead.velocity) * rise;
  };
  return across(left) + across(right);
}
