/**
 * The states that plane waves can leave in a material at rest, by their compression η = ρ/ρ₀. With b = (g₁/g₂)^⅔ the law
 * of Ghaisas et al. is s₁₁ = -⅔ μ η φ(b), φ = b⁴ - b² - b⁻² + b⁻¹. While it is elastic b = η^⅔, and then μ η |φ| = σ_Y.
 */
import { bisect } from "../../../numerics/bisection.ts";
import { isFluid, type Material } from "../model/material.ts";

/** Velocities and speeds are in the direction of the wave, relative to the undisturbed material. */
export interface Uniaxial {
  compression: number;
  velocity: number;
  pressure: number;
  /** s₁₁ */
  deviator: number;
  /** Per unit mass, with the elastic. */
  energy: number;
  /** b */
  distortion: number;
}

export interface Wave {
  kind: "shock" | "rarefaction";
  plastic: boolean;
  /** The same for a shock. */
  head: number;
  tail: number;
  ahead: Uniaxial;
  behind: Uniaxial;
}

/** The steps in ln η by which a rarefaction is integrated, and where it is given up for a void. */
const STRIDE = 0.004;
const LEAST_COMPRESSION = 1e-4;
/** A wave weaker than this is round-off. */
const NO_WAVE = 1e-11;

const phi = (b: number): number => b ** 4 - b * b - 1 / (b * b) + 1 / b;
const phiSlope = (b: number): number => 4 * b ** 3 - 2 * b + 2 / b ** 3 - 1 / (b * b);

function distortionAt(target: number): number {
  let b = 1;
  for (let count = 0, change = 1; count < 200 && Math.abs(change) > 1e-15 * b; count++) {
    change = (phi(b) - target) / phiSlope(b);
    b = Math.min(Math.max(b - change, b / 2), 2 * b);
  }
  return b;
}

/** -σ₁₁ */
export function thrustOf({ pressure, deviator }: Uniaxial): number {
  return pressure - deviator;
}

export class WaveCurve {
  readonly material: Material;
  readonly rest: Uniaxial;
  /** The compressions at which it yields, in tension and in compression. */
  private readonly limits: [number, number];
  /** States along the rarefaction, the elastic limit among them. It is found when first needed. */
  private table: Uniaxial[] | undefined;

  constructor(material: Material, pressure: number) {
    const { shearModulus, yieldStress } = material;
    const yields = (eta: number): boolean =>
      shearModulus * eta * Math.abs(phi(Math.cbrt(eta * eta))) >= yieldStress;
    const limit = (far: number): number =>
      yields(far) ? far ** bisect((power) => yields(far ** power), 0, 1) : far;
    this.material = material;
    this.limits = isFluid(material) ? [1, 1] : [limit(LEAST_COMPRESSION), limit(1 / LEAST_COMPRESSION)];
    this.rest = this.stateOf(1, pressure, 0);
  }

  /** The most rarefied state. */
  get weakest(): Uniaxial {
    const table = this.rarefaction();
    return table[table.length - 1];
  }

  /** No shock, or pair of them, compresses further. */
  get mostCompression(): number {
    const { gamma } = this.material;
    return (this.limits[1] * (gamma + 1)) / (gamma - 1);
  }

  /** The pressure is infinite at a compression that no shock reaches. */
  behind(eta: number): Uniaxial {
    if (eta >= 1) return this.shocks(eta).at(-1)?.behind ?? this.rest;
    const table = this.rarefaction();
    let index = Math.min(table.length - 1, Math.floor(-Math.log(eta) / STRIDE) + 2);
    while (table[index].compression < eta) index--;
    return this.expanded(table[index], eta);
  }

  /** The fastest first. */
  waves(eta: number): Wave[] {
    if (Math.abs(eta - 1) < NO_WAVE) return [];
    if (eta > 1) return this.shocks(eta);
    const [limit] = this.limits;
    const stops = limit < 1 && eta < limit ? [1, limit, eta] : [1, eta];
    return stops.slice(1).map((stop, index) => {
      const [ahead, behind, plastic] = [this.behind(stops[index]), this.behind(stop), stop < limit];
      const [head, tail] = [ahead, behind].map((state) => this.characteristic(state, plastic));
      return { kind: "rarefaction", plastic, head, tail, ahead, behind };
    });
  }

  /** The state inside a rarefaction that travels at `speed`. */
  within({ ahead, behind, plastic }: Wave, speed: number): Uniaxial {
    const isSlower = (eta: number): boolean => this.characteristic(this.behind(eta), plastic) <= speed;
    return this.behind(bisect(isSlower, ahead.compression, behind.compression));
  }

  private stateOf(eta: number, pressure: number, velocity: number): Uniaxial {
    const { density, gamma, pInfinity, shearModulus, yieldStress } = this.material;
    const elastic = eta >= this.limits[0] && eta <= this.limits[1];
    const b = isFluid(this.material)
      ? 1
      : elastic
        ? Math.cbrt(eta * eta)
        : distortionAt((Math.sign(eta - 1) * yieldStress) / (shearModulus * eta));
    const stored = (shearModulus / (4 * density)) * ((b * b - 1) ** 2 + 2 * (1 / b - 1) ** 2);
    const energy = (pressure + gamma * pInfinity) / ((gamma - 1) * density * eta) + stored;
    const deviator = 0 - (2 / 3) * shearModulus * eta * phi(b);
    return { compression: eta, velocity, pressure, deviator, energy, distortion: b };
  }

  /** Hugoniot's relation, e - e_a = ½ (σ + σ_a)(v - v_a), is linear in the pressure. */
  private shock(ahead: Uniaxial, eta: number): Wave {
    const { density, gamma } = this.material;
    const volume = 1 / (density * eta);
    const squeeze = 1 / (density * ahead.compression) - volume;
    const trial = this.stateOf(eta, ahead.pressure, 0);
    const shortfall = ahead.energy + ((thrustOf(trial) + thrustOf(ahead)) * squeeze) / 2 - trial.energy;
    const room = volume / (gamma - 1) - squeeze / 2;
    const pressure = room > 0 ? ahead.pressure + shortfall / room : Infinity;
    const rise = Math.max(0, pressure - trial.deviator - thrustOf(ahead));
    const massFlux = squeeze > 0 ? Math.sqrt(rise / squeeze) : 0;
    const speed = ahead.velocity + massFlux / (density * ahead.compression);
    const behind = this.stateOf(eta, pressure, ahead.velocity + massFlux * squeeze);
    return { kind: "shock", plastic: eta > this.limits[1], head: speed, tail: speed, ahead, behind };
  }

  /** A plastic shock that would overtake its elastic precursor swallows it. */
  private shocks(eta: number): Wave[] {
    const limit = this.limits[1];
    if (limit === 1 || eta <= limit) return [this.shock(this.rest, eta)];
    const precursor = this.shock(this.rest, limit);
    const plastic = this.shock(precursor.behind, eta);
    return plastic.head < precursor.head ? [precursor, plastic] : [this.shock(this.rest, eta)];
  }

  /** dp/d ln η and the speed of sound along de = σ₁₁ dv, in which plastic work turns to heat. */
  private slopes(
    { compression: eta, pressure, deviator, distortion: b }: Uniaxial,
    plastic: boolean,
  ): number[] {
    const { density, gamma, pInfinity, shearModulus } = this.material;
    const heating = plastic ? (shearModulus * eta * phi(b) ** 2) / (b * phiSlope(b)) - deviator : 0;
    const stiffness = gamma * (pressure + pInfinity) + (gamma - 1) * heating;
    const shear = plastic ? 0 : (4 / 9) * shearModulus * eta * b * phiSlope(b) - deviator;
    return [stiffness, Math.sqrt((stiffness + shear) / (density * eta))];
  }

  private characteristic(state: Uniaxial, plastic: boolean): number {
    return state.velocity + this.slopes(state, plastic)[1];
  }

  /** One step of the classical Runge-Kutta method, which must not cross the elastic limit. */
  private expanded(from: Uniaxial, eta: number): Uniaxial {
    const [step, plastic] = [Math.log(eta / from.compression), eta < this.limits[0]];
    let [pressure, velocity, slopes] = [from.pressure, from.velocity, [0, 0]];
    for (const [share, weight] of [
      [0, 1],
      [0.5, 2],
      [0.5, 2],
      [1, 1],
    ]) {
      const stage = this.stateOf(
        from.compression * Math.exp(share * step),
        from.pressure + share * step * slopes[0],
        0,
      );
      slopes = this.slopes(stage, plastic);
      pressure += (step * weight * slopes[0]) / 6;
      velocity += (step * weight * slopes[1]) / 6;
    }
    return this.stateOf(eta, pressure, velocity);
  }

  /** It ends where the pressure reaches -p∞ or the characteristics no longer fan out. */
  private rarefaction(): Uniaxial[] {
    if (this.table) return this.table;
    const table = [this.rest];
    const [limit] = this.limits;
    for (let last = this.rest; last.compression > LEAST_COMPRESSION; table.push(last)) {
      const eta = Math.max(last.compression * Math.exp(-STRIDE), last.compression > limit ? limit : 0);
      const [next, plastic] = [this.expanded(last, eta), eta < limit];
      const fans = this.characteristic(next, plastic) < this.characteristic(last, plastic);
      if (!(fans && next.pressure + this.material.pInfinity > 0 && thrustOf(next) < thrustOf(last))) break;
      last = next;
    }
    return (this.table = table);
  }
}
