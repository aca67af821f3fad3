import { describe, expect, it } from "vitest";
import { InputError } from "../input/errors.ts";
import { factorsAt } from "./amplification.ts";
import { integrators, resolveIntegrator } from "./catalogue.ts";
import { isImplicit, type Integrator } from "./integrator.ts";
import { createStepper, type System } from "./stepper.ts";

const ORDERS: Record<string, number> = {
  euler: 1,
  rk2: 2,
  rk3: 3,
  rk4: 4,
  lsrk54: 4,
  "backward-euler": 1,
  "crank-nicolson": 2,
  ab2: 2,
  leapfrog: 2,
};

function march(integrator: Integrator, system: System, state: Float64Array, steps: number[]): Float64Array {
  const stepper = createStepper(integrator, system);
  let time = 0;
  for (const dt of steps) {
    stepper.step(state, time, dt);
    time += dt;
  }
  return state;
}

function repeat(count: number, dt: number): number[] {
  return new Array<number>(count).fill(dt);
}

/** u' = u² cos t, which is neither linear nor autonomous. From u(0) = 1/2, u = 1/(2 - sin t). */
const riccati: System = {
  size: 1,
  rate: (state, time, out) => void (out[0] = state[0] ** 2 * Math.cos(time)),
};

function riccatiError(integrator: Integrator, steps: number[]): number {
  return Math.abs(march(integrator, riccati, Float64Array.of(0.5), steps)[0] - 1 / (2 - Math.sin(1)));
}

/** u' = λu for complex λ. */
function spiral(re: number, im: number): System {
  return {
    size: 2,
    linear: true,
    rate: ([x, y], _, out) => out.set([re * x - im * y, im * x + re * y]),
  };
}

/** u_t + u_x = 0 by central differences with h = 1. */
function periodicLine(size: number): System {
  return {
    size,
    linear: true,
    rate(state, _, out) {
      for (let i = 0; i < size; i++) out[i] = (state[(i + size - 1) % size] - state[(i + 1) % size]) / 2;
    },
  };
}

function inflowLine(size: number, inflow: (time: number) => number): System {
  return {
    size,
    linear: true,
    rate(state, time, out) {
      periodicLine(size).rate(state, time, out);
      out[0] = state[0] - state[1];
      out[size - 1] = state[size - 2] - state[size - 1];
    },
    constrain: (state, time) => void (state[0] = inflow(time)),
  };
}

function largestGap(left: Float64Array, right: Float64Array): number {
  return Math.max(...left.map((value, i) => Math.abs(value - right[i])));
}

describe.each(integrators)("$id", (integrator) => {
  it("converges at its order", () => {
    const [coarse, fine] = [80, 160].map((count) => riccatiError(integrator, repeat(count, 1 / count)));
    expect(Math.log2(coarse / fine)).toBeCloseTo(ORDERS[integrator.id], 1);
  });

  it("keeps its order when the step changes", () => {
    const [coarse, fine] = [80, 160].map((count) =>
      riccatiError(integrator, [...repeat(count, 0.5 / count), ...repeat(2 * count, 0.25 / count)]),
    );
    expect(Math.log2(coarse / fine)).toBeGreaterThan(ORDERS[integrator.id] - 0.1);
  });

  it("multiplies a mode by its amplification factors", () => {
    const [re, im] = [-0.2, 0.7];
    const [u1, u2, u3] = [1, 2, 3].map((count) =>
      march(integrator, spiral(re, im), Float64Array.of(1, 0), repeat(count, 1)),
    );
    const [first, second = { re: 0, im: 0 }] = factorsAt(integrator, re, im);
    // (shift - G_1)(shift - G_2) annihilates any mixture of the two modes.
    const remove = (
      g: typeof first,
      [x, y]: ArrayLike<number> & Iterable<number>,
      next: ArrayLike<number>,
    ): number[] => [next[0] - (g.re * x - g.im * y), next[1] - (g.im * x + g.re * y)];
    const left = remove(second, remove(first, u1, u2), remove(first, u2, u3));
    expect(Math.hypot(...left)).toBeLessThan(1e-14);
  });

  it("carries a linear profile exactly through an inflow boundary", () => {
    const profile = (time: number): Float64Array =>
      Float64Array.from({ length: 40 }, (_, x) => (x - time) / 40);
    const dt = isImplicit(integrator) ? 50 : 0.2;
    const state = march(
      integrator,
      inflowLine(40, (time) => -time / 40),
      profile(0),
      repeat(4, dt),
    );
    expect(largestGap(state, profile(4 * dt))).toBeLessThan(1e-12);
  });
});

describe.each(integrators.filter(isImplicit))("implicit $id", (integrator) => {
  it.each([0.5, 5, 50])("equals G^n for every wave of a periodic line at N_c = %d", (cfl) => {
    const [size, steps] = [128, 5];
    const solution = (count: number): Float64Array => {
      const sum = new Float64Array(size);
      for (let wave = 1; wave < size / 2; wave++) {
        const kh = (2 * Math.PI * wave) / size;
        const [{ re, im }] = factorsAt(integrator, 0, -cfl * Math.sin(kh));
        const [amplitude, phase] = [Math.hypot(re, im) ** count, count * Math.atan2(im, re)];
        for (let x = 0; x < size; x++) sum[x] += amplitude * Math.cos(kh * x + wave ** 2 + phase);
      }
      return sum;
    };
    const state = march(integrator, periodicLine(size), solution(0), repeat(steps, cfl));
    expect(largestGap(state, solution(steps))).toBeLessThan(1e-10);
  });

  it("needs only a few rates with an exact shifted solve", () => {
    const decay = Float64Array.from({ length: 200 }, (_, i) => 1 + i * i);
    let calls = 0;
    const system: System = {
      size: decay.length,
      linear: true,
      rate(state, _, out) {
        calls++;
        out.set(state.map((value, i) => -decay[i] * value));
      },
      solveShifted: (shift, rightSide, out) =>
        out.set(rightSide.map((value, i) => value / (1 + shift * decay[i]))),
    };
    const state = march(
      integrator,
      system,
      decay.map(() => 1),
      [1],
    );
    expect(
      largestGap(
        state,
        decay.map((rate) => factorsAt(integrator, -rate, 0)[0].re),
      ),
    ).toBeLessThan(1e-10);
    expect(calls).toBeLessThan(20);
  });

  it("solves a line too long to factor", () => {
    const [size, cfl] = [2100, 5];
    const state = new Float64Array(size).fill(1, 500, 1000);
    const before = state.slice();
    const [rateBefore, rateAfter] = [new Float64Array(size), new Float64Array(size)];
    periodicLine(size).rate(before, 0, rateBefore);
    periodicLine(size).rate(march(integrator, periodicLine(size), state, [cfl]), cfl, rateAfter);
    const share = integrator.id === "backward-euler" ? 1 : 1 / 2;
    const stepped = before.map(
      (value, i) => value + cfl * (share * rateAfter[i] + (1 - share) * rateBefore[i]),
    );
    expect(largestGap(state, stepped)).toBeLessThan(1e-12);
  });

  it("starts from rest when only the inflow drives the line", () => {
    const state = march(integrator, inflowLine(60, Math.sin), new Float64Array(60), repeat(3, 5));
    expect(state[0]).toBe(Math.sin(15));
    expect(Math.abs(state[3])).toBeGreaterThan(1e-3);
  });

  it("says so when the step has no solution", () => {
    const blowUp: System = { size: 1, rate: (state, _, out) => void (out[0] = state[0] ** 2) };
    const step = (): unknown => march(integrator, blowUp, Float64Array.of(1), [10]);
    expect(step).toThrow(InputError);
    expect(step).toThrow(/did not converge.*smaller time step/);
  });

  it("hands a diverged state back instead of throwing", () => {
    expect(march(integrator, spiral(0, 1), Float64Array.of(Infinity, 0), [1])[0]).toBeNaN();
  });
});

it("starts a three-level integrator with RK4, or with the method given", () => {
  const firstStep = (start?: Integrator): number => {
    const state = Float64Array.of(1, 0);
    createStepper(resolveIntegrator("leapfrog"), spiral(1, 0), { start }).step(state, 0, 1);
    return state[0];
  };
  expect(firstStep()).toBeCloseTo(1 + 1 + 1 / 2 + 1 / 6 + 1 / 24, 14);
  expect(firstStep(resolveIntegrator("euler"))).toBe(2);
});
