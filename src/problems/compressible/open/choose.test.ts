import { describe, expect, it } from "vitest";
import { InputError } from "../../../input/errors.ts";
import { resolveScheme } from "../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../time/catalogue.ts";
import { held, slipWall } from "../solver/boundaries.ts";
import type { GasCase } from "../solver/parts.ts";
import { GasSolver } from "../solver/solver.ts";
import { periodicCase, wavy } from "../solver/trial-cases.ts";
import { withFaces } from "./choose.ts";
import { facesOption } from "./option.ts";

function channel(speed: number = 0.3): GasCase {
  return {
    ...periodicCase([9, 9], () => ({ density: 1.4, velocity: [speed, 0], pressure: 1 }), 0.2),
    boundaries: [
      [held, held],
      [slipWall, slipWall],
    ],
  };
}

function solverOf(faces: unknown, gasCase: GasCase = channel()): GasSolver {
  const setup = { params: { faces: facesOption.read(faces, "faces") }, variables: { gain: 0.1 } };
  return new GasSolver(
    withFaces(gasCase, setup),
    { scheme: resolveScheme("cd2"), integrator: resolveIntegrator("rk3") },
    false,
  );
}

describe("the faces option", () => {
  it("leaves a case its own boundaries by default", () => {
    const own = channel();
    expect(withFaces(own, { params: { faces: facesOption.default }, variables: {} })).toEqual(own);
  });

  it("reads what it has written", () => {
    const faces = facesOption.read(
      { left: "inflow", right: { kind: "outflow", beta: 1, sigma: null, pressure: 2 } },
      "faces",
    );
    expect(faces).toEqual({ left: { kind: "inflow" }, right: { kind: "outflow", beta: 1, pressure: "2" } });
    expect(facesOption.read(faces, "faces")).toEqual(faces);
  });

  it("imposes a formula of place, time and variables", () => {
    const left = { kind: "velocity-inlet", hold: "imposed", u: "0.3 + gain * y * t" };
    const { gas } = solverOf({ left, right: "outflow" }).run();
    expect(gas.velocity[0][4 * 9]).toBeCloseTo(0.3 + 0.1 * 0.5 * 0.2, 13);
  });

  it("lets a piston move to and fro in a closed tube", () => {
    const left = { kind: "velocity-inlet", hold: "imposed", u: "0.01 sin(10 pi t)" };
    expect(solverOf({ left, right: "slip-wall" }, channel(0)).run().pace.finished).toBe(true);
  });

  it.each<[unknown, RegExp, GasCase?]>([
    [{ left: "inflow" }, /left face .* Mach 2\.00/, channel(2)],
    [{ left: { kind: "inflow", u: "0.3 + 10 t" } }, /Mach 2\.30/],
    [{ left: "outflow" }, /enters there at Mach/, channel(2)],
    [{ right: { kind: "pressure-outlet", hold: "imposed" } }, /faster than sound/, channel(2)],
    [{ right: { kind: "mass-flux-outlet", massFlux: 3 } }, /target is supersonic/],
    [{ right: "inflow" }, /carries gas out/],
    [{ left: "periodic" }, /left face is periodic and the right face is not/],
    [{ top: "outflow" }, /bottom face is periodic/, { ...channel(), boundaries: ["periodic", "periodic"] }],
    [{ left: "periodic", right: "periodic" }, /curvilinear/, { ...channel(), map: wavy }],
    [{ left: { kind: "mass-flux-inlet", hold: "imposed" }, right: "no-slip-wall" }, /no way out/],
    [{ right: { kind: "outflow", pressure: -1 } }, /pressure is not above 0/],
    [{ left: { kind: "inflow", temperature: 0 } }, /temperature is not positive/],
    [{ front: "outflow" }, /no front face/],
    [{ left: { kind: "inflow", w: 1 } }, /"w", which this case does not have/],
    [{ left: { kind: "inflow", sigma: 1 } }, /no setting "sigma"/],
    [{ right: { kind: "outflow", beta: 2 } }, /at most 1/],
    [{ rigth: "outflow" }, /right/],
    [{ right: "outflwo" }, /outflow/],
    ["outflow", /must be an object/],
  ])("refuses %j", (faces, reason, gasCase) => {
    expect(() => solverOf(faces, gasCase)).toThrow(InputError);
    expect(() => solverOf(faces, gasCase)).toThrow(reason);
  });
});
