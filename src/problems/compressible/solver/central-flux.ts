/** The flux at the nodes, differentiated by the method's scheme. */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { add, dot, mul, type Term } from "../../../numerics/pointwise/terms.ts";
import type { Gas } from "./gas.ts";
import type { Flux } from "./parts.ts";

/** Euler's flux of each variable through the area vector of an axis. */
export function inviscidFlux(
  gas: Gas,
  axis: number,
  flow: Pick<Gas, "conserved" | "velocity" | "pressure"> = gas,
): Term[] {
  const { conserved, velocity, pressure } = flow;
  const { dimensions } = gas;
  const area = gas.mesh.areas[axis];
  const speed = dot(area, velocity);
  return conserved.map((variable, k) => {
    if (k === 0) return mul(variable, speed);
    if (k <= dimensions) return add(mul(variable, speed), mul(area[k - 1], pressure));
    if (k === dimensions + 1) return mul(add(variable, pressure), speed);
    return gas.case.scalars?.[k - dimensions - 2].bare ? 0 : mul(variable, speed);
  });
}

/** `fluxes` are by axis and then by variable. */
export function differentiated(gas: Gas, fluxes: readonly (readonly Term[])[]): ReturnType<Flux> {
  const work = gas.scratch(gas.conserved.length);
  const present = fluxes.map((flux) => flux.flatMap((term, k) => (term === 0 ? [] : [k])));
  const loops = fluxes.map((flux, axis) =>
    pointwise(...present[axis].map((k) => [work[k], flux[k]] as const)),
  );
  return (axis, rate) => {
    loops[axis]();
    for (const k of present[axis]) gas.along[axis].accumulate(work[k], rate[k], -1);
  };
}

export const centralFlux: Flux = (gas) =>
  differentiated(
    gas,
    gas.along.map((_, axis) => inviscidFlux(gas, axis)),
  );
