/** The Rankine-Hugoniot conditions of a perfect gas. */

export interface GasState {
  density: number;
  velocity: number;
  pressure: number;
}

export function soundSpeed({ density, pressure }: GasState, gamma: number): number {
  return density > 0 ? Math.sqrt((gamma * pressure) / density) : 0;
}

/** The state behind a shock at rest, into which `upstream` flows at a supersonic speed of either sign. */
export function behindShock(upstream: GasState, gamma: number): GasState {
  const machSquared = (upstream.velocity / soundSpeed(upstream, gamma)) ** 2;
  const compression = ((gamma + 1) * machSquared) / ((gamma - 1) * machSquared + 2);
  return {
    density: upstream.density * compression,
    velocity: upstream.velocity / compression,
    pressure: upstream.pressure * (1 + ((2 * gamma) / (gamma + 1)) * (machSquared - 1)),
  };
}

/** The upstream Mach number of the shock that raises the pressure by this factor. */
export function shockMach(pressureRatio: number, gamma: number): number {
  return Math.sqrt(1 + ((gamma + 1) / (2 * gamma)) * (pressureRatio - 1));
}

/** A share of the way through that shock in velocity, at the same mass flux and total enthalpy. */
export function withinShock(upstream: GasState, gamma: number, share: number): GasState {
  const { density, velocity: speed, pressure } = upstream;
  const velocity = (1 - share) * speed + share * behindShock(upstream, gamma).velocity;
  const temperature = pressure / density + ((gamma - 1) / (2 * gamma)) * (speed ** 2 - velocity ** 2);
  const compressed = (density * speed) / velocity;
  return { density: compressed, velocity, pressure: compressed * temperature };
}
