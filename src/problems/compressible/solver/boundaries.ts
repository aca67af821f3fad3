/** The common boundary conditions. Each serves the methods that use ghost cells and those that overwrite end nodes. */
import type { Site } from "./faces.ts";
import type { BoundaryCondition, Primitive } from "./parts.ts";

export function copyState(from: Primitive, to: Primitive): void {
  to.density = from.density;
  to.pressure = from.pressure;
  for (let j = 0; j < to.velocity.length; j++) to.velocity[j] = from.velocity[j] ?? 0;
  for (let k = 0; to.scalars && k < to.scalars.length; k++) to.scalars[k] = from.scalars?.[k] ?? 0;
}

function imposed(stateAt: (site: Site) => Primitive): BoundaryCondition {
  const impose = (state: Primitive, site: Site): void => copyState(stateAt(site), state);
  return { ghost: impose, node: impose };
}

/** Keeps the initial state. */
export const held: BoundaryCondition = imposed(({ initial }) => initial);

export function given(stateAt: (position: readonly number[], time: number) => Primitive): BoundaryCondition {
  return imposed(({ position, gas }) => stateAt(position, gas.time));
}

/** Copies the nearest node inside. */
export const outflow: BoundaryCondition = {
  ghost: (state, { gas, node }) => gas.read(node, state),
  node: (state, { gas, node, inward }) => gas.read(node + inward, state),
};

function removeNormal({ velocity }: Primitive, normal: readonly number[], times: number): void {
  let speed = 0;
  for (let j = 0; j < normal.length; j++) speed += velocity[j] * normal[j];
  for (let j = 0; j < normal.length; j++) velocity[j] -= times * speed * normal[j];
}

/** A wall node copies its neighbour or keeps its own state, as the method prefers, less the normal velocity. */
export const slipWall: BoundaryCondition = {
  wall: true,
  ghost: (state, { normal }) => removeNormal(state, normal, 2),
  node(state, { gas, node, inward, normal }) {
    if (!gas.method.evolvesWalls) gas.read(node + inward, state);
    removeNormal(state, normal, 1);
  },
};

/** Adiabatic, unless it is given a temperature. The pressure has no normal gradient. */
export function noSlipWall(temperature?: number): BoundaryCondition {
  return {
    wall: true,
    ghost(state, { gas }) {
      for (let j = 0; j < state.velocity.length; j++) state.velocity[j] = -state.velocity[j];
      // The wall's temperature is the geometric mean of the two sides', which keeps the ghost's positive.
      if (temperature !== undefined)
        state.density *= (gas.equationOfState.temperature(state) / temperature) ** 2;
    },
    node(state, { gas, node, inward }) {
      gas.read(node + inward, state);
      state.velocity.fill(0);
      if (temperature !== undefined) state.density *= gas.equationOfState.temperature(state) / temperature;
    },
  };
}

/** One condition where `test` holds, and another on the rest of the face. */
export function either(
  test: (position: readonly number[]) => boolean,
  first: BoundaryCondition,
  second: BoundaryCondition,
): BoundaryCondition {
  return {
    ghost: (state, site) => (test(site.position) ? first : second).ghost(state, site),
    node: (state, site) => (test(site.position) ? first : second).node?.(state, site),
  };
}
