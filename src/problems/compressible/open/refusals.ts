/** Choices of conditions that pose no problem with a solution, judged by the initial state and the targets. */
import { InputError } from "../../../input/errors.ts";
import { facesOf } from "../solver/faces.ts";
import type { Gas } from "../solver/gas.ts";
import { FACE_NAMES, KINDS } from "./kinds.ts";
import { localOf, type Patch } from "./patch.ts";
import { isUnsteady, writeTargets } from "./targets.ts";

/** How often over the run a target that varies is looked at. It is a prime, so as not to keep step with a period. */
const SAMPLES = 23;
/** A Mach number that is round-off. */
const STILL = 1e-9;

const nameOf = ({ face }: Patch): string => FACE_NAMES[2 * face.axis + face.side];

function refuse(patch: Patch, reason: string): never {
  throw new InputError(`The ${nameOf(patch)} face is "${patch.law.kind}", but ${reason}`);
}

/** The outward Mach number that the targets ask for, by time and then by node. */
function targetMachs(gas: Gas, patch: Patch): number[][] {
  const { spec, law, sites } = patch;
  const local = localOf(gas);
  const target = local.vector();
  const count = isUnsteady(spec) ? SAMPLES : 0;
  return Array.from({ length: count + 1 }, (_, sample) =>
    sites.map((site) => {
      writeTargets(local, spec, law, site, (gas.case.endTime * sample) / SAMPLES, target);
      if (!(target[0] > 0)) refuse(patch, "its temperature is not positive. Give it one above 0.");
      if (!(target[local.pressureAt] > gas.equationOfState.leastPressure))
        refuse(
          patch,
          `its pressure is not above ${gas.equationOfState.leastPressure}. Give it a higher one.`,
        );
      if (law.quantity === "massFlux") return local.along(target, site.normal) / local.impedance;
      return local.along(target, site.normal) / (local.sound * Math.sqrt(target[0] / local.temperature));
    }),
  );
}

/** Returns whether the face drives gas in, rather than to and fro. */
function judge(gas: Gas, patch: Patch): boolean {
  const { kind, role, quantity, hold } = patch.law;
  const { equationOfState } = gas;
  if (!equationOfState.ideal && (kind === "riemann" || kind === "mass-flux-inlet"))
    refuse(
      patch,
      `that holds only for one ideal gas. Choose "${role === "inlet" ? "velocity-inlet" : "outflow"}".`,
    );
  const asked = targetMachs(gas, patch);
  if (role === "wall") return false;
  const initial = patch.sites.map(
    ({ initial: state, normal }) =>
      normal.reduce((sum, value, j) => sum + value * (state.velocity[j] ?? 0), 0) /
      equationOfState.soundSpeed(state),
  );
  const entering = -[...initial, ...asked.flat()].reduce((least, mach) => Math.min(least, mach));
  if (entering >= 1) {
    refuse(
      patch,
      `gas enters there at Mach ${entering.toPrecision(3)}. No wave can then leave, and the whole state must be given. Keep the case's own boundary, or slow the flow.`,
    );
  }
  if (role === "outlet") {
    const isSteered = KINDS[kind].settings.includes("hold");
    if (isSteered && hold === "imposed" && initial.every((mach) => mach >= 1))
      refuse(patch, 'gas leaves there faster than sound, so nothing can be imposed. Choose "outflow".');
    if (isSteered && quantity !== "pressure" && asked.flat().some((mach) => mach >= 1))
      refuse(
        patch,
        'its target is supersonic, which no wave from outside can bring about. Lower it, or choose "outflow".',
      );
    return false;
  }
  const means = asked.map((machs) => patch.mean((index) => machs[index]));
  const net = means.reduce((sum, mach) => sum + mach);
  const isOneWay = Math.abs(net) > STILL + means.reduce((sum, mach) => sum + Math.abs(mach), 0) / 2;
  if (isOneWay && net > 0)
    refuse(
      patch,
      "its target carries gas out, and what leaves cannot be prescribed. Choose an outlet, or turn the target round.",
    );
  return isOneWay;
}

export function refuseIllPosed(gas: Gas, patches: readonly Patch[]): void {
  const [feeding] = patches.filter((patch) => judge(gas, patch));
  const isShut = facesOf(gas).every(
    ({ axis, side, condition }) =>
      condition.wall ??
      patches.some(({ face, law }) => face.axis === axis && face.side === side && law.role === "inlet"),
  );
  if (feeding && isShut)
    refuse(
      feeding,
      "the gas that it lets in has no way out, so the pressure would rise without end. Make another face an outlet.",
    );
}
