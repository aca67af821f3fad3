/** Womersley's flow between walls at y = ±1, with unit density and the bulk velocity 1 + amplitude sin ωt. */

export interface Pulsation {
  reynolds: number;
  womersley: number;
  amplitude: number;
}

export interface Womersley {
  frequency: number;
  bulk(time: number): number;
  velocity(y: number, time: number): number;
  pressureGradient(time: number): number;
}

type Complex = readonly [re: number, im: number];

function quotient([a, b]: Complex, [c, d]: Complex): Complex {
  const size = c * c + d * d;
  return [(a * c + b * d) / size, (b * c - a * d) / size];
}

/** The oscillation is Im[(1 - cosh λy/cosh λ)/(1 - tanh λ/λ) exp(iωt)], with λ = Wo √i. */
export function womersleyFlow({ reynolds, womersley, amplitude }: Pulsation): Womersley {
  const frequency = womersley ** 2 / reynolds;
  const rate = womersley / Math.SQRT2;
  /** exp(λ (y - 1)) ± exp(-λ (y + 1)), which cannot overflow. */
  const hyperbolic = (y: number, sign: number): Complex => {
    const [near, far] = [rate * (y - 1), -rate * (y + 1)];
    return [
      Math.exp(near) * Math.cos(near) + sign * Math.exp(far) * Math.cos(far),
      Math.exp(near) * Math.sin(near) + sign * Math.exp(far) * Math.sin(far),
    ];
  };
  const fromOne = ([re, im]: Complex): Complex => [1 - re, -im];
  const atWall = hyperbolic(1, 1);
  const mean = fromOne(quotient(quotient(hyperbolic(1, -1), atWall), [rate, rate]));
  const oscillation = (shape: Complex, time: number): number => {
    const [re, im] = quotient(shape, mean);
    return amplitude * (re * Math.sin(frequency * time) + im * Math.cos(frequency * time));
  };
  return {
    frequency,
    bulk: (time) => 1 + amplitude * Math.sin(frequency * time),
    velocity: (y, time) => 1.5 * (1 - y * y) + oscillation(fromOne(quotient(hyperbolic(y, 1), atWall)), time),
    pressureGradient: (time) => -3 / reynolds + oscillation([0, -frequency], time),
  };
}
