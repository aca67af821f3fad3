/**
 * What an inlet or an outlet controls, and the incoming waves that change it by a given amount (Nicoud, (69)-(80)).
 * Controlled values are laid out as a rate is: a temperature, a vector, the pressure, the scalars. For a mass flux the
 * first two are T_t and ρu; otherwise they are T and u.
 */
import type { Local, Vector } from "./local.ts";

export type Quantity = "pressure" | "velocity" | "massFlux";

function heatCapacityOf({ equationOfState }: Local): number {
  return equationOfState.gamma * equationOfState.heatCapacity;
}

export function controlledValues(local: Local, quantity: Quantity, out: Float64Array): void {
  const { density, velocity, pressure, scalars } = local.state;
  const isFlux = quantity === "massFlux";
  out[0] = local.temperature;
  for (let j = 0; j < velocity.length; j++) {
    out[1 + j] = isFlux ? density * velocity[j] : velocity[j];
    if (isFlux) out[0] += (0.5 * velocity[j] * velocity[j]) / heatCapacityOf(local);
  }
  out[local.pressureAt] = pressure;
  for (let k = 0; k < scalars.length; k++) out[local.pressureAt + 1 + k] = scalars[k];
}

/** The one controlled value that an outlet heeds. */
export function outletValue(local: Local, quantity: Quantity, normal: Vector, values: Vector): number {
  return quantity === "pressure" ? values[local.pressureAt] : local.along(values, normal);
}

/** How fast a rate changes that value. */
export function outletChange(local: Local, quantity: Quantity, normal: Vector, rate: Vector): number {
  const change = outletValue(local, quantity, normal, rate);
  return quantity === "massFlux" ? local.state.density * change + local.speedAlong(normal) * rate[0] : change;
}

/** The change of that value for dW₅ = 1. */
export function outletResponse(local: Local, quantity: Quantity, normal: Vector): number {
  if (quantity === "pressure") return 0.5 * local.impedance;
  if (quantity === "velocity") return -0.5;
  return -0.5 * local.state.density * (1 - local.speedAlong(normal) / local.sound);
}

/** Writes the rate whose outgoing wave is dW₄ = `outgoing`, and which changes all that an inlet controls by `change`. */
export function inletRate(
  local: Local,
  quantity: Quantity,
  normal: Vector,
  change: Vector,
  outgoing: number,
  out: Float64Array,
): void {
  const { pressureAt, warming, sound, impedance } = local;
  const { density, velocity } = local.state;
  let heating = change[0];
  for (let k = pressureAt + 1; k < out.length; k++) heating -= warming[k] * (out[k] = change[k]);
  if (quantity !== "massFlux") {
    for (let j = 1; j < pressureAt; j++) out[j] = change[j];
    out[pressureAt] = impedance * (outgoing - local.along(change, normal));
    out[0] = (heating - warming[pressureAt] * out[pressureAt]) / warming[0];
    return;
  }
  // With du = (dm - u dρ)/ρ and dp = ρc (dW₄ - du·n), the change of T_t is linear in dρ.
  const pressure = impedance * outgoing - sound * local.along(change, normal);
  const pressurePerDensity = sound * local.speedAlong(normal);
  const capacity = density * heatCapacityOf(local);
  let heatingPerDensity = warming[0] + warming[pressureAt] * pressurePerDensity;
  for (let j = 0; j < velocity.length; j++) {
    heating -= (velocity[j] * change[1 + j]) / capacity;
    heatingPerDensity -= (velocity[j] * velocity[j]) / capacity;
  }
  out[0] = (heating - warming[pressureAt] * pressure) / heatingPerDensity;
  out[pressureAt] = pressure + pressurePerDensity * out[0];
  for (let j = 0; j < velocity.length; j++) out[1 + j] = (change[1 + j] - velocity[j] * out[0]) / density;
}
