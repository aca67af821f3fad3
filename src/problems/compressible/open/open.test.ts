import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { buildMethod } from "../methods/choose.ts";
import { methods } from "../methods/index.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import type { BoundaryCondition, GasCase, Method, Primitive } from "../solver/parts.ts";
import { GasSolver } from "../solver/solver.ts";
import { wavy } from "../solver/trial-cases.ts";
import { openFace } from "./face.ts";
import { HOLDS, KINDS, type FaceSpec, type Kind } from "./kinds.ts";
import { driftOf, uniformCase } from "./uniform-stream.ts";

const central: Method = {
  scheme: resolveScheme("lele6"),
  integrator: resolveIntegrator("rk3"),
  step: { ramp: false },
};
const viscous: GasCase["transport"] = [() => ({ shear: 0.01, conductivity: 0.03, species: [0.01] })];

const bent = (dimensions: number): GasCase["map"] => (dimensions > 1 ? wavy : undefined);

const specs = (Object.keys(KINDS) as Kind[]).flatMap((kind): FaceSpec[] =>
  KINDS[kind].settings.includes("hold") ? HOLDS.map((hold) => ({ kind, hold })) : [{ kind }],
);
const openSpecs = specs.filter(({ kind }) => KINDS[kind].role !== "wall");

function boxOf(nodes: number[], faces: FaceSpec[], initial: GasCase["initial"], endTime: number): GasCase {
  return {
    nodes,
    domain: nodes.map(() => [0, 1]),
    boundaries: nodes.map((_, axis) =>
      faces[2 * axis] ? [openFace(faces[2 * axis]), openFace(faces[2 * axis + 1])] : "periodic",
    ),
    equationOfState: idealGas(1.4),
    scalars: [{ name: "species" }],
    initial,
    endTime,
  };
}

function finalOf(gasCase: GasCase, method: Method = central): Record<string, Float64Array> {
  const solver = new GasSolver(gasCase, method, false).run();
  const fields = solver.fields(["density", "u", "v", "pressure", "temperature", "species"]);
  solver.dispose();
  return fields;
}

const gap = (field: Float64Array, expected: (node: number) => number): number =>
  field.reduce((most, value, node) => Math.max(most, Math.abs(value - expected(node))), 0);

describe("a uniform stream", () => {
  it.each([
    [1, 15],
    [2, 15],
    [3, 3],
  ])("stays uniform between any open faces of a viscous, bent box in %iD", (dimensions, numRuns) => {
    const faces = fc.array(fc.constantFrom(...openSpecs), {
      minLength: 2 * dimensions,
      maxLength: 2 * dimensions,
    });
    const property = fc.property(faces, (chosen) => {
      expect(
        driftOf({ ...uniformCase(chosen), map: bent(dimensions), transport: viscous }, central),
      ).toBeLessThan(1e-12);
    });
    fc.assert(property, { seed: 21, numRuns });
  });

  it.each(methods.map(({ id }) => id))("stays uniform on a bent mesh under %s", async (id) => {
    const faces: FaceSpec[] = [
      { kind: "inflow" },
      { kind: "outflow" },
      { kind: "giles" },
      { kind: "thompson" },
    ];
    const gasCase = { ...uniformCase(faces), nodes: [13, 12], map: wavy };
    expect(driftOf(gasCase, await buildMethod(id, gasCase))).toBeLessThan(1e-12);
  });
});

describe("walls", () => {
  it.each([1, 2, 3])("leave gas at rest in %iD", (dimensions) => {
    const walls = Array.from({ length: 2 * dimensions }, (_, face): FaceSpec => ({
      kind: face % 3 ? "slip-wall" : "no-slip-wall",
    }));
    expect(
      driftOf({ ...uniformCase(walls), map: bent(dimensions), transport: viscous }, central),
    ).toBeLessThan(1e-13);
  });

  it("return a standing wave after its period, to third order or better", () => {
    const errorOn = (nodes: number): number => {
      const wave = (x: number): number => 1e-7 * Math.cos(Math.PI * x);
      const initial = ([x]: readonly number[]): Primitive => ({
        density: 1.4 + 1.4 * wave(x),
        velocity: [0],
        pressure: 1 + 1.4 * wave(x),
      });
      const { u } = finalOf(boxOf([nodes], [{ kind: "slip-wall" }, { kind: "no-slip-wall" }], initial, 2));
      return gap(u, () => 0);
    };
    expect(Math.log2(errorOn(13) / errorOn(25))).toBeGreaterThan(2.8);
  });

  it.each(["conservative", "expanded"] as const)(
    "let shear and a scalar decay at their exact rates, in %s form",
    (form) => {
      const mode = (x: number, shape: (angle: number) => number, time: number): number =>
        1e-4 * shape(Math.PI * x) * Math.exp(-0.01 * Math.PI ** 2 * time);
      for (const [kind, shape] of [
        ["no-slip-wall", Math.sin],
        ["slip-wall", Math.cos],
      ] as const) {
        const initial = ([x]: readonly number[]): Primitive => ({
          density: 1,
          velocity: [0, mode(x, shape, 0)],
          pressure: 0.1,
          scalars: [mode(x, Math.cos, 0)],
        });
        const gasCase = { ...boxOf([21, 5], [{ kind }, { kind }], initial, 2), transport: viscous };
        const { v, species } = finalOf(gasCase, { ...central, viscous: form });
        // A thousandth of the amplitude, which itself falls by 18 %.
        expect(gap(v, (node) => mode((node % 21) / 20, shape, 2))).toBeLessThan(1e-7);
        expect(gap(species, (node) => mode((node % 21) / 20, Math.cos, 2))).toBeLessThan(1e-7);
      }
    },
  );

  it("hold a given temperature", () => {
    const rest = (): Primitive => ({ density: 1, velocity: [0], pressure: 1 });
    const walls: FaceSpec[] = [1, 1.1].map((temperature) => ({ kind: "no-slip-wall", temperature }));
    const transport = [() => ({ shear: 0.2, conductivity: 0.7 })];
    const { temperature } = finalOf(
      { ...boxOf([11], walls, rest, 8), transport },
      { ...central, viscous: "expanded" },
    );
    expect(gap(temperature, (node) => 1 + node / 100)).toBeLessThan(1e-4);
  });
});

describe("a turned case", () => {
  const NODES = 11;
  const spot = ([x, y]: readonly number[]): Primitive => {
    const bump = 0.02 * Math.exp(-((x - 0.7) ** 2 + (y - 0.35) ** 2) / 0.08);
    return {
      density: 1 + 2 * bump,
      velocity: [0.3 + bump * y, bump * x],
      pressure: 1 + bump,
      scalars: [bump],
    };
  };
  const outlets = specs.filter(({ kind }) => KINDS[kind].role === "outlet");
  const inlets = specs.filter(({ kind }) => KINDS[kind].role === "inlet");

  it.each(outlets.map((outlet, index) => [outlet, inlets[index % inlets.length]]))(
    "gives the turned answer for %j after %j",
    (outlet, inlet) => {
      const [wall, side]: FaceSpec[] = [{ kind: "slip-wall" }, { kind: "outflow", beta: 0.5 }];
      const run = (faces: FaceSpec[], initial: GasCase["initial"]): Record<string, Float64Array> =>
        finalOf({ ...boxOf([NODES, NODES], faces, initial, 0.3), transport: viscous });
      const right = run([inlet, outlet, wall, side], spot);
      // A quarter turn, after which it leaves through the bottom: (x, y) goes to (y, 1 - x).
      const down = run([wall, side, outlet, inlet], ([x, y]) => {
        const { velocity, ...state } = spot([1 - y, x]);
        return { ...state, velocity: [velocity[1], -velocity[0]] };
      });
      const turned = (node: number): number =>
        Math.floor(node / NODES) + NODES * (NODES - 1 - (node % NODES));
      for (const name of ["density", "pressure", "species"])
        expect(gap(right[name], (node) => down[name][turned(node)])).toBeLessThan(1e-12);
      expect(gap(right.u, (node) => -down.v[turned(node)])).toBeLessThan(1e-12);
    },
  );
});

describe("targets", () => {
  const stream = (): Primitive => ({ density: 1.4, velocity: [0.3], pressure: 1 });

  it("send in the sound of a piston that moves in time", () => {
    const piston = (time: number): number => (time > 0 ? 1e-6 * Math.sin(2 * time) ** 4 : 0);
    const inlet: FaceSpec = { kind: "velocity-inlet", hold: "imposed", u: (_, time) => 0.3 + piston(time) };
    const { u } = finalOf(boxOf([81], [inlet, { kind: "poinsot-lele" }], stream, 1.2));
    expect(gap(u, (node) => 0.3 + piston(1.2 - node / 80 / 1.3))).toBeLessThan(1e-9);
  });

  it.each(HOLDS)("of mass flux, total temperature, scalar and pressure are reached when %s", (hold) => {
    const inlet: FaceSpec = {
      kind: "mass-flux-inlet",
      hold,
      massFlux: 0.6,
      totalTemperature: 0.8,
      scalars: [1],
    };
    const gasCase = boxOf([11], [inlet, { kind: "pressure-outlet", pressure: 1.1 }], stream, 60);
    const { density, u, temperature, pressure, species } = finalOf(gasCase, {
      ...central,
      scheme: resolveScheme("cd2"),
      step: { cfl: 1 },
    });
    expect([density[0] * u[0], temperature[0] + u[0] ** 2 / 7, species[0], pressure[10]]).toEqual(
      [0.6, 0.8, 1, 1.1].map((value) => expect.closeTo(value, 3) as number),
    );
  });

  it("fix only the mean of an integral inlet", () => {
    const profile = (node: number): number => 0.3 + 0.05 * Math.sin((2 * Math.PI * node) / 8);
    const sheared = ([, y]: readonly number[]): Primitive => ({ ...stream(), velocity: [profile(8 * y), 0] });
    const { u } = finalOf(
      boxOf([9, 8], [{ kind: "velocity-inlet", hold: "integral", u: 0.3 }, { kind: "outflow" }], sheared, 1),
    );
    expect(gap(u, (node) => profile(Math.floor(node / 9)))).toBeLessThan(1e-12);
  });
});

it("lets no entropy or scalar in where the flow re-enters an outflow", () => {
  const ramp = ([x]: readonly number[]): Primitive => ({
    density: 1 + 0.1 * x,
    velocity: [-0.2],
    pressure: 1,
    scalars: [x],
  });
  const { density, species } = finalOf(boxOf([41], [{ kind: "outflow" }, { kind: "outflow" }], ramp, 0.5));
  expect(density[40]).toBeCloseTo(1.1, 10);
  expect(species[40]).toBeCloseTo(1, 10);
});

it("treats a gas with energy of formation as it does the same gas without", () => {
  const spot = ([x]: readonly number[]): Primitive => ({
    density: 1,
    velocity: [0.3],
    pressure: 1 + 0.01 * Math.sin(3 * x),
    scalars: [x * x],
  });
  const faces: [BoundaryCondition, BoundaryCondition] = [
    openFace({ kind: "inflow" }),
    openFace({ kind: "outflow" }),
  ];
  const plain = { ...boxOf([21], [], spot, 0.5), boundaries: [faces] };
  const { pressure } = finalOf({ ...plain, equationOfState: idealGas(1.4, 1, [5]) });
  const expected = finalOf(plain).pressure;
  expect(gap(pressure, (node) => expected[node])).toBeLessThan(1e-8);
});

it("an inflow relaxes at its own rate, whatever diffuses beside it", () => {
  const [eta, endTime, target] = [2, 0.2, 0.3];
  const faces: FaceSpec[] = [{ kind: "inflow", eta, scalars: [target] }, { kind: "outflow" }];
  const start: GasCase["initial"] = ([x]) => ({ density: 1, velocity: [0.2], pressure: 1, scalars: [x * x] });
  const { species } = finalOf({ ...boxOf([21], faces, start, endTime), transport: viscous });
  expect(species[0]).toBeCloseTo(target * (1 - Math.exp(-eta * Math.sqrt(1.4) * endTime)), 5);
});
