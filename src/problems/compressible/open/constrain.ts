/** What the faces fix in the state itself, after every stage and every filter, so that nothing imposed drifts. */
import type { Gas } from "../solver/gas.ts";
import type { Task } from "../solver/parts.ts";
import { controlledValues, inletRate, outletResponse, outletValue } from "./controls.ts";
import type { Local } from "./local.ts";
import { load, localOf, type Patch } from "./patch.ts";
import { rimOf, type RimSide } from "./rim.ts";

/** Newton's method takes one or two, unless the start is far from the target. */
const MOST_ITERATIONS = 30;
/** A correction this small, relative to the state, leaves an error of its square. */
const SETTLED = 1e-8;
/** The largest relative change of one iteration, which keeps the state positive. */
const BOLDEST = 0.3;

/** Moves the state to the targets by incoming waves alone. */
function impose(local: Local, { law, normal, patch, index }: RimSide, [gap, change]: Float64Array[]): void {
  const { quantity, role } = law;
  if (role === "outlet" && local.speedAlong(normal) >= local.sound) return;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    controlledValues(local, quantity, gap);
    for (let k = 0; k < gap.length; k++) gap[k] = patch.targets[index][k] - gap[k];
    if (role === "inlet") inletRate(local, quantity, normal, gap, 0, change);
    else {
      const incoming = outletValue(local, quantity, normal, gap) / outletResponse(local, quantity, normal);
      local.addSound(change.fill(0), normal, 0, incoming);
    }
    const size = Math.max(
      Math.abs(change[0]) / local.state.density,
      Math.abs(change[local.pressureAt]) / (local.impedance * local.sound),
    );
    if (size > BOLDEST) for (let k = 0; k < change.length; k++) change[k] *= BOLDEST / size;
    local.shift(change);
    local.linearise();
    if (size < SETTLED) return;
  }
}

/** Nicoud (66): keeps p/ρ^γ and u·n + 2c/(γ - 1), and gives u·n - 2c/(γ - 1) its far value. */
function resetInvariant(local: Local, { normal, patch, index }: RimSide): void {
  const { state, sound } = local;
  const { gamma, gasConstant } = local.equationOfState;
  const speed = local.speedAlong(normal);
  if (speed >= sound) return;
  const far = patch.targets[index];
  const half = (gamma - 1) / 2;
  const farSound = Math.sqrt(gamma * gasConstant * far[0]);
  const gap = local.along(far, normal) - speed - (farSound - sound) / half;
  const ratio = 1 - (half * gap) / (2 * sound);
  const compression = ratio ** (1 / half);
  state.density *= compression;
  state.pressure *= compression * ratio * ratio;
  for (let j = 0; j < state.velocity.length; j++) state.velocity[j] += 0.5 * gap * normal[j];
  local.linearise();
}

function fixesState({ law }: Pick<Patch, "law">): boolean {
  return law.role === "wall" || law.hold === "imposed" || law.kind === "riemann";
}

export function constraining(gas: Gas, patches: readonly Patch[]): Task {
  const local = localOf(gas);
  const work = [local.vector(), local.vector()];
  const fixing = patches.filter(fixesState);
  const rim = rimOf(gas, patches, local)
    .map(({ node, sides, blocked }) => {
      // An inlet rules its edges, but for what walls forbid.
      const inlet = sides.find(({ law }) => law.role === "inlet");
      const open = inlet ? [inlet] : sides.filter(({ law }) => law.role === "outlet");
      const heated = sides.find(
        ({ law, patch }) => law.role === "wall" && patch.spec.temperature !== undefined,
      );
      const isStill = sides.some(({ law }) => law.kind === "no-slip-wall");
      const fixed = open.filter(
        (side) =>
          fixesState(side) && !(isStill && (side.law.quantity !== "pressure" || side.law.kind === "riemann")),
      );
      return { node, blocked, heated, fixed };
    })
    .filter(({ blocked, fixed }) => blocked.length + fixed.length > 0);
  return () => {
    const { state } = local;
    for (const patch of fixing) patch.aim();
    for (const { node, blocked, heated, fixed } of rim) {
      load(local, gas, node);
      for (const side of fixed) {
        if (side.law.kind === "riemann") resetInvariant(local, side);
        else impose(local, side, work);
      }
      for (const direction of blocked) {
        const speed = local.speedAlong(direction);
        for (let j = 0; j < state.velocity.length; j++) state.velocity[j] -= speed * direction[j];
      }
      if (heated)
        state.pressure +=
          (heated.patch.targets[heated.index][0] - local.temperature) / local.warming[local.pressureAt];
      gas.write(node, state);
    }
  };
}
