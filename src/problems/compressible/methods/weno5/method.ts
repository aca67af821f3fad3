/** Finite-difference WENO of fifth order, with the third-order Runge-Kutta method that keeps its positivity. */
import { pointwise } from "../../../../numerics/pointwise/loop.ts";
import { abs, add, div, dot, norm } from "../../../../numerics/pointwise/terms.ts";
import { resolveScheme } from "../../../../schemes/choice.ts";
import { resolveIntegrator } from "../../../../time/catalogue.ts";
import type { Gas } from "../../solver/gas.ts";
import { lineFlux } from "../../solver/line-flux.ts";
import type { Flux, GasCase, Method } from "../../solver/parts.ts";
import { GHOSTS } from "../../upwind/line.ts";
import { WenoFaces, type WenoSettings } from "../../upwind/weno-faces.ts";

/** The greatest speed of a wave across the faces of an axis, anywhere. */
function fastestAlong(gas: Gas, axis: number): () => number {
  const area = gas.mesh.areas[axis];
  const [speeds] = gas.scratch(1);
  const findSpeeds = pointwise([speeds, add(div(abs(dot(area, gas.velocity)), norm(area)), gas.soundSpeed)]);
  return () => {
    findSpeeds();
    return speeds.reduce((fastest, speed) => Math.max(fastest, speed));
  };
}

function flux(gas: Gas, settings: WenoSettings): ReturnType<Flux> {
  const { curvilinear, areas } = gas.mesh;
  const faces: WenoFaces[] = [];
  const sweep = lineFlux(gas, {
    ghosts: GHOSTS,
    carried: curvilinear ? areas.flat().map((area) => gas.derive(area)) : [],
    prepare(line) {
      const own = (faces[line.axis] = new WenoFaces(gas, line, settings));
      return () => own.find();
    },
  });
  if (settings.splitting !== "global") return sweep;
  const fastest = faces.map((_, axis) => fastestAlong(gas, axis));
  return (axis, rate) => {
    faces[axis].fastest = fastest[axis]();
    sweep(axis, rate);
  };
}

export function build(settings: WenoSettings, { nodes }: GasCase): Method {
  return {
    scheme: resolveScheme("cd6"),
    integrator: resolveIntegrator("rk3"),
    flux: (gas) => flux(gas, settings),
    evolvesWalls: true,
    step: { cfl: nodes.length === 1 ? 0.4 : 0.5 },
    remedy: settings.positivity
      ? "Try RK3 with a CFL number of 0.25, or less extreme states: round-off loses a pressure below about 1e-14 of the kinetic energy."
      : 'Turn on "positivity".',
  };
}
