/** Rewrites the rate at the nodes of the characteristic faces, at every stage. */
import { valuesOf } from "../../../numerics/pointwise/loop.ts";
import { div } from "../../../numerics/pointwise/terms.ts";
import { metricAt } from "../solver/faces.ts";
import type { Gas } from "../solver/gas.ts";
import type { Task } from "../solver/parts.ts";
import { inTurn } from "../solver/tasks.ts";
import { Junction } from "./junction.ts";
import type { Local } from "./local.ts";
import { load, localOf, type Patch } from "./patch.ts";
import { rimOf, type RimSide } from "./rim.ts";
import { targetAt } from "./targets.ts";
import { viscousConditions } from "./viscous.ts";

function largestMachSquared({ velocity, soundSpeed, size }: Gas): number {
  let largest = 0;
  for (let node = 0; node < size; node++) {
    let speed = 0;
    for (let j = 0; j < velocity.length; j++) speed += velocity[j][node] * velocity[j][node];
    const sound = soundSpeed[node] * soundSpeed[node];
    if (speed > largest * sound) largest = speed / sound;
  }
  return largest;
}

/** (∂ area/∂ξ)/J by axis and component: how the faces of the cells turn and grow along the grid lines. */
function flareOf({ mesh, along, size }: Gas): Float64Array[][] {
  return mesh.areas.map((row, axis) =>
    row.map((area) => {
      const change = new Float64Array(size);
      along[axis].apply(valuesOf(area, size), change);
      return valuesOf(div(change, mesh.jacobian), size);
    }),
  );
}

/** A flared cell gives each axis a share even in a uniform stream. That is no wave, so it is taken out. */
function removeFlare(gas: Gas, flare: readonly Float64Array[], node: number, share: Float64Array): void {
  const { conserved, velocity, dimensions } = gas;
  const pressure = gas.pressure[node];
  let speed = 0;
  for (let j = 0; j < dimensions; j++) {
    speed += flare[j][node] * velocity[j][node];
    share[1 + j] += flare[j][node] * pressure;
  }
  for (let k = 0; k < share.length; k++) share[k] += speed * conserved[k][node];
  share[dimensions + 1] += speed * pressure;
}

function divergenceWithin(
  gas: Gas,
  slopes: Float64Array[][],
  { patch, normal }: RimSide,
  node: number,
): number {
  let divergence = 0;
  for (let axis = 0; axis < gas.dimensions; axis++) {
    if (axis === patch.face.axis) continue;
    let tilt = 0;
    let normalSlope = 0;
    for (let j = 0; j < gas.dimensions; j++) {
      const metric = metricAt(gas.mesh.normals[axis][j], node);
      divergence += metric * slopes[j][axis][node];
      tilt += metric * normal[j];
      normalSlope += slopes[j][axis][node] * normal[j];
    }
    divergence -= tilt * normalSlope;
  }
  return divergence;
}

/** The function fills in what a side needs of the fields at its node. */
function sideReader(
  gas: Gas,
  patches: readonly Patch[],
  local: Local,
): (side: RimSide, node: number) => void {
  const flare = gas.mesh.curvilinear ? flareOf(gas) : undefined;
  const needsDivergence = ({ law }: Patch): boolean => law.kind === "hirsch" || law.kind === "giles";
  const slopes = patches.some(needsDivergence) ? gas.velocity.map((field) => gas.slopesOf(field)) : [];
  return (side, node) => {
    const { patch, share } = side;
    const { axis } = patch.face;
    for (let k = 0; k < share.length; k++) share[k] = gas.convection[axis][k][node];
    if (flare) removeFlare(gas, flare[axis], node, share);
    local.toPrimitive(share);
    if (needsDivergence(patch)) side.divergence = divergenceWithin(gas, slopes, side, node);
    side.steadyTransverse = targetAt(patch.spec.transverse, patch.sites[side.index], gas.time, 0);
  };
}

function addShares(rate: Float64Array, shares: readonly Float64Array[], node: number): void {
  for (let k = 0; k < shares.length; k++) rate[k] += shares[k][node];
}

export function rewriting(gas: Gas, patches: readonly Patch[]): Task {
  const local = localOf(gas);
  const junction = new Junction(local);
  const rim = rimOf(gas, patches, local);
  const readSide = sideReader(gas, patches, local);
  const viscous = inTurn(patches.map((patch) => viscousConditions(gas, patch)));
  const needsMach = patches.some(({ law }) => law.kind === "outflow" || law.kind === "inflow");
  const [rate, rest] = [local.vector(), local.vector()];
  return () => {
    viscous();
    const machSquared = needsMach ? largestMachSquared(gas) : 0;
    for (const patch of patches) patch.update(machSquared);
    for (const { node, sides, blocked } of rim) {
      load(local, gas, node);
      rate.fill(0);
      for (const shares of gas.convection) addShares(rate, shares, node);
      // Diffusion across an inflow has no condition of its own, so the entering waves must cancel it: Lodato et al. (23)-(27).
      for (const { patch } of sides)
        if (patch.law.kind === "inflow") addShares(rate, gas.diffusion[patch.face.axis], node);
      for (let k = 0; k < rate.length; k++) rest[k] = gas.rate[k][node] - rate[k];
      local.toPrimitive(rate);
      local.toPrimitive(rest);
      for (const side of sides) readSide(side, node);
      junction.solve(sides, rate, rest);
      for (let k = 0; k < rate.length; k++) rate[k] += rest[k];
      for (const direction of blocked) local.addAlong(rate, direction, -local.along(rate, direction));
      local.toConserved(rate);
      for (let k = 0; k < rate.length; k++) gas.rate[k][node] = rate[k];
    }
  };
}
