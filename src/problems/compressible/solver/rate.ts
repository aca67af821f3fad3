/** Puts a case's and a method's parts together into the task that writes `gas.rate`. */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { add, div, dot, mul, type Term } from "../../../numerics/pointwise/terms.ts";
import { centralFlux, differentiated, inviscidFlux } from "./central-flux.ts";
import { facesOf } from "./faces.ts";
import type { Gas } from "./gas.ts";
import type { Flux, Task } from "./parts.ts";
import { inTurn } from "./tasks.ts";
import { diffusiveFlux, expandedAlong } from "./viscous.ts";

function scaled(fields: readonly Float64Array[], factor: Term): Task {
  return pointwise(...fields.map((field) => [field, mul(field, factor)] as const));
}

export function rateOf(gas: Gas): Task {
  const { method, mesh, rate } = gas;
  const { viscous = "conservative" } = method;
  const through = (flux: Term[][] | undefined, axis: number): Term[] =>
    rate.map((_, k) => dot(flux?.[k] ?? [], mesh.areas[axis]));
  const tasks: Task[] = [() => gas.rates.fill(0)];
  const diffusive = viscous === "in-flux" ? undefined : diffusiveFlux(gas);
  const further = gas.case.fluxes?.(gas);
  const others = gas.along.map((_, axis) => {
    let flux = through(diffusive, axis);
    if (viscous === "expanded") {
      const { task, rest } = expandedAlong(gas, axis, flux);
      tasks.push(task);
      flux = rest;
    }
    return through(further, axis).map((term, k) => add(term, flux[k]));
  });
  const alongAll = (subtract: ReturnType<Flux>): Task[] =>
    others.map((_, axis) => () => subtract(axis, rate));
  const perVolume = gas.fixed(div(1, mesh.jacobian));
  const rewritten = facesOf(gas).filter(({ condition }) => condition.rewrite);

  if (rewritten.length > 0) {
    const convect = (method.flux ?? centralFlux)(gas);
    gas.convection = others.map(() => gas.fields(rate.length));
    tasks.push(...alongAll(differentiated(gas, others)), scaled(rate, perVolume));
    gas.convection.forEach((share, axis) => {
      tasks.push(scaled(share, 0), () => convect(axis, share), scaled(share, perVolume), gas.adding(share));
    });
  } else if (method.flux) {
    tasks.push(
      ...alongAll(method.flux(gas)),
      ...alongAll(differentiated(gas, others)),
      scaled(rate, perVolume),
    );
  } else {
    // One derivative serves the inviscid and the diffusive flux.
    const totals = others.map((flux, axis) => inviscidFlux(gas, axis).map((term, k) => add(term, flux[k])));
    tasks.push(...alongAll(differentiated(gas, totals)), scaled(rate, perVolume));
  }
  const sources = [...(gas.case.sources ?? []), ...(method.sources ?? [])].map((source) => source(gas));
  return inTurn([
    ...tasks,
    ...sources,
    ...rewritten.flatMap((face) => face.condition.rewrite?.(gas, face) ?? []),
  ]);
}
