/** Puts a case's and a method's parts together into the task that writes `gas.rate`. */
import { pointwise } from "../../../numerics/pointwise/loop.ts";
import { add, div, dot, mul, type Term } from "../../../numerics/pointwise/terms.ts";
import { centralFlux, differentiated, inviscidFlux } from "./central-flux.ts";
import { facesOf, metricAt } from "./faces.ts";
import type { Gas } from "./gas.ts";
import type { Flux, Task } from "./parts.ts";
import { inTurn } from "./tasks.ts";
import { diffusiveFlux, expandedAlong } from "./viscous.ts";

function scaled(fields: readonly Float64Array[], factor: Term): Task {
  return pointwise(...fields.map((field) => [field, mul(field, factor)] as const));
}

/** Runs a task, and keeps in `share` what it adds to the rate at some nodes. */
function recorded(
  { rate }: Gas,
  task: Task,
  nodes: readonly number[],
  share: readonly Float64Array[],
  perVolume: Term,
): Task {
  return () => {
    for (let k = 0; k < share.length; k++) for (const node of nodes) share[k][node] = rate[k][node];
    task();
    for (let k = 0; k < share.length; k++)
      for (const node of nodes) share[k][node] = (rate[k][node] - share[k][node]) * metricAt(perVolume, node);
  };
}

export function rateOf(gas: Gas): Task {
  const { method, mesh, rate } = gas;
  const { viscous = "conservative" } = method;
  const through = (flux: Term[][] | undefined, axis: number): Term[] =>
    rate.map((_, k) => dot(flux?.[k] ?? [], mesh.areas[axis]));
  const tasks: Task[] = [() => gas.rates.fill(0)];
  const diffusive = viscous === "in-flux" ? undefined : diffusiveFlux(gas);
  const further = gas.case.fluxes?.(gas);
  const expanded: Task[][] = gas.along.map(() => []);
  const others = gas.along.map((_, axis) => {
    let flux = through(diffusive, axis);
    if (viscous === "expanded") {
      const { task, rest } = expandedAlong(gas, axis, flux);
      expanded[axis].push(task);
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
    gas.diffusion = others.map(() => []);
    alongAll(differentiated(gas, others)).forEach((task, axis) => {
      if (expanded[axis].length === 0 && others[axis].every((term) => term === 0)) return;
      const nodes = rewritten.flatMap((face) => (face.axis === axis ? [...face.nodes] : []));
      if (nodes.length > 0) gas.diffusion[axis] = gas.fields(rate.length);
      tasks.push(recorded(gas, inTurn([...expanded[axis], task]), nodes, gas.diffusion[axis], perVolume));
    });
    tasks.push(scaled(rate, perVolume));
    gas.convection.forEach((share, axis) => {
      tasks.push(scaled(share, 0), () => convect(axis, share), scaled(share, perVolume), gas.adding(share));
    });
  } else if (method.flux) {
    tasks.push(
      ...expanded.flat(),
      ...alongAll(method.flux(gas)),
      ...alongAll(differentiated(gas, others)),
      scaled(rate, perVolume),
    );
  } else {
    // One derivative serves the inviscid and the diffusive flux.
    const totals = others.map((flux, axis) => inviscidFlux(gas, axis).map((term, k) => add(term, flux[k])));
    tasks.push(...expanded.flat(), ...alongAll(differentiated(gas, totals)), scaled(rate, perVolume));
  }
  const sources = [...(gas.case.sources ?? []), ...(method.sources ?? [])].map((source) => source(gas));
  return inTurn([
    ...tasks,
    ...sources,
    ...rewritten.flatMap((face) => face.condition.rewrite?.(gas, face) ?? []),
  ]);
}
