/** The exact regular reflection of an oblique shock from a wall, in a perfect gas. */
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import { bisect } from "../../../numerics/bisection.ts";
import { behindShock, soundSpeed } from "../normal-shock.ts";

/** A uniform stream in a plane. */
export interface Stream {
  density: number;
  u: number;
  v: number;
  pressure: number;
}

export interface Reflection {
  /** Behind the incident shock, and behind the reflected one. */
  incident: Stream;
  reflected: Stream;
  /** Between the reflected shock and the wall, in radians. */
  reflectedAngle: number;
}

const DEGREE = Math.PI / 180;

/** Behind a shock at rest whose unit normal points downstream. The velocity along the shock passes unchanged. */
function behindObliqueShock(ahead: Stream, [nx, ny]: readonly number[], gamma: number): Stream {
  const normal = ahead.u * nx + ahead.v * ny;
  const { density, velocity, pressure } = behindShock({ ...ahead, velocity: normal }, gamma);
  return { density, pressure, u: ahead.u + (velocity - normal) * nx, v: ahead.v + (velocity - normal) * ny };
}

/** `inflow` runs along the wall y = 0, and meets a shock that comes down on it at `angle` radians. */
export function regularReflection(inflow: Stream, angle: number, gamma: number): Reflection {
  const machAngle = (stream: Stream): number =>
    Math.asin(soundSpeed({ ...stream, velocity: 0 }, gamma) / Math.hypot(stream.u, stream.v));
  if (!(angle > machAngle(inflow))) {
    throw new InputError(
      `No shock leans less than the Mach angle, here ${formatNumber(machAngle(inflow) / DEGREE, 3)}°. ` +
        'Raise "angle" or "mach".',
    );
  }
  const incident = behindObliqueShock(inflow, [Math.sin(angle), Math.cos(angle)], gamma);
  const behind = (lean: number): Stream =>
    behindObliqueShock(incident, [Math.sin(lean), -Math.cos(lean)], gamma);
  // The weak solution is the first, from the Mach angle up, that turns the stream parallel to the wall.
  let low = machAngle(incident) + Math.atan2(incident.v, incident.u);
  let high = low;
  for (; high < Math.PI / 2 && behind(high).v < 0; high += DEGREE / 20) low = high;
  if (!(high < Math.PI / 2)) {
    throw new InputError(
      "No reflected shock can turn this stream back along the wall, so the reflection is not regular. " +
        'Lower "angle", or run the double Mach reflection.',
    );
  }
  const reflectedAngle = bisect((lean) => !(behind(lean).v < 0), low, high, 50);
  return { incident, reflected: behind(reflectedAngle), reflectedAngle };
}
