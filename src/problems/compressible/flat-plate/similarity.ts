/**
 * The laminar boundary layer on an adiabatic flat plate, in Illingworth's variables:
 * (C f'')' + f f'' = 0 and (C g'/Pr)' + f g' + (γ - 1) M² C f''² = 0, with f' = u/U, g = T/T∞ and C = μ/(μ∞ g).
 */
export interface PlateFlow {
  mach: number;
  gamma: number;
  prandtl: number;
  /** Of T/T∞, over that of the free stream. */
  viscosity(temperature: number): number;
}

export interface Similarity {
  /** y √Re_x / x. */
  height: Float64Array;
  velocity: Float64Array;
  temperature: Float64Array;
  /** C_f √Re_x. */
  friction: number;
}

const POINTS = 2001;

/** Each equation is linear in its highest derivative, so quadratures with the last profiles improve them. */
export function similarityOf({ mach, gamma, prandtl, viscosity }: PlateFlow): Similarity {
  const step = 8 / Math.sqrt(Math.min(prandtl, 1)) / (POINTS - 1);
  const last = POINTS - 1;
  /** The running integral of y' = source - decay y from y = 0, by the trapezoidal rule. */
  const integral = (source: Float64Array, decay?: Float64Array): Float64Array => {
    const sum = new Float64Array(POINTS);
    for (let at = 1; at < POINTS; at++) {
      const [before, after] = decay ? [(step * decay[at - 1]) / 2, (step * decay[at]) / 2] : [0, 0];
      sum[at] = (sum[at - 1] * (1 - before) + (step * (source[at - 1] + source[at])) / 2) / (1 + after);
    }
    return sum;
  };
  let velocity: Float64Array = Float64Array.from({ length: POINTS }, (_, at) => Math.tanh((at * step) / 2));
  let temperature: Float64Array = new Float64Array(POINTS).fill(1);
  let wallShear = 0;
  for (let iteration = 0, change = 1; iteration < 200 && change > 1e-11; iteration++) {
    const chapman = temperature.map((g) => viscosity(g) / g);
    const decay = integral(velocity).map((f, at) => f / chapman[at]);
    const shear = integral(decay).map((exponent) => Math.exp(-exponent));
    const rise = integral(shear.map((value, at) => value / chapman[at]));
    change = Math.abs(wallShear - 1 / rise[last]);
    wallShear = 1 / rise[last];
    velocity = rise.map((value) => value / rise[last]);
    const heating = shear.map((value, at) => ((gamma - 1) * (mach * value * wallShear) ** 2) / chapman[at]);
    const heatFlux = integral(
      heating,
      decay.map((value) => prandtl * value),
    );
    const fall = integral(heatFlux.map((value, at) => (prandtl * value) / chapman[at]));
    temperature = fall.map((value) => 1 + fall[last] - value);
  }
  const height = integral(temperature).map((value) => Math.SQRT2 * value);
  return { height, velocity, temperature, friction: Math.SQRT2 * wallShear };
}
