import type { View } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { interpolant } from "../../../numerics/interpolant.ts";
import { resumable } from "../../../numerics/saved.ts";
import { uniformBox } from "../../box.ts";
import { FixedClock } from "../../clock.ts";
import { GrowthGuard } from "../../growth-guard.ts";
import { inWorkspace } from "../../march.ts";
import { maxNorm, meanSquare } from "../../norms.ts";
import type { MethodSetup } from "../../problem.ts";
import { finiteOrNull, type Outcome, type Simulation, type Snapshot } from "../../simulation.ts";
import { blowUp } from "../../waves/instability.ts";
import { STABILITY_VIEW } from "../stability.ts";
import { stabilityOf } from "../vorticity/march.ts";
import type { Params } from "./problem.ts";
import { CubeFlow, cubeFields } from "./projection.ts";

const SPEEDS = [1, 0, 0];

function sliceView(field: string, title: string): View {
  // The vortex turns in planes of constant y. On the middle one v vanishes, so it is shown across x.
  return {
    kind: "field",
    id: field,
    title,
    field,
    label: `$${field}$`,
    coordinates: ["x", "y", "z"],
    sliceAxis: field === "v" ? 0 : 1,
    scale: { type: "diverging", contours: true },
  };
}

function profileView(component: string, along: string, across: string): View {
  return {
    kind: "profile",
    id: `${component}-profile`,
    title: `$${component}$ profile`,
    coordinate: along,
    x: { label: `$${along}$` },
    y: { label: `$${component}$ along $${across}$ = $y$ = 0.5` },
    curves: [{ name: `${component}Centreline` }],
  };
}

const VIEWS: View[] = [
  ...["u", "v", "w"].map((component) => sliceView(component, `$${component}$`)),
  sliceView("p", "Pressure"),
  profileView("u", "z", "x"),
  profileView("w", "x", "z"),
  {
    kind: "history",
    id: "energy",
    title: "Energy",
    y: { label: "Mean of $(u² + v² + w²)/2$ over the nodes" },
    curves: [{ name: "energy" }],
  },
  STABILITY_VIEW,
];

/** A field along one axis through the centre. An even count has no node there, so it is interpolated to fourth order. */
function centreline(field: Float64Array, nodes: Float64Array, axis: number): Float64Array {
  const strides = [0, 1, 2].map((power) => nodes.length ** power);
  const [one, other] = strides.filter((_, across) => across !== axis);
  const middle = (valueOf: (index: number) => number): number =>
    interpolant({ x: nodes, u: nodes.map((_, index) => valueOf(index)) }, 4).at(0.5);
  return nodes.map((_, place) =>
    middle((row) => middle((column) => field[place * strides[axis] + row * one + column * other])),
  );
}

export function start({ params, scheme, integrator }: MethodSetup<Params>): Simulation {
  const { nodes, reynolds, endTime, dt } = params;
  const box = uniformBox(
    [
      [0, 1],
      [0, 1],
      [0, 1],
    ],
    [nodes, nodes, nodes],
    false,
  );
  const { x } = box.grid;
  const [method, viscosity] = [{ scheme, integrator }, 1 / reynolds];
  const stability = stabilityOf({ box, sides: { kind: "walls" }, viscosity }, method);
  const pace = new FixedClock({ dt: dt ?? stability.automaticStep(SPEEDS), endTime, nodes: nodes ** 3 });
  const { warnings, cause } = stability.judge(pace.dt, SPEEDS);

  return inWorkspace({ shape: box.shape, fields: cubeFields(method) }, (workspace) => {
    const flow = new CubeFlow(box, viscosity, method, workspace);
    const { state, stepper, velocity, pressure } = flow;
    const [u, v, w] = velocity;
    // The edges of the lid belong to the walls at rest.
    for (let row = u.length - nodes * (nodes - 1); row < u.length - nodes; row += nodes)
      u.fill(1, row + 1, row + nodes - 1);
    const guard = new GrowthGuard(state);
    // The start is impulsive, so the first pressure is of the order of h/Δt.
    guard.allow(x[1] / pace.dt);
    const sample = (): Record<string, number> => ({
      energy: (meanSquare(u) + meanSquare(v) + meanSquare(w)) / 2,
    });
    const lines = (): Record<string, Float64Array> => ({
      uCentreline: centreline(u, x, 2),
      wCentreline: centreline(w, x, 0),
    });
    return {
      grid: box.grid,
      views: VIEWS,
      warnings,
      pace,
      get magnitude(): number {
        return maxNorm(u);
      },
      step(): void {
        flow.step(pace.dt);
        if (!guard.accept()) throw blowUp(cause);
        pace.tick();
      },
      sample,
      frame(): Snapshot {
        const volumes = {
          u: new Float32Array(u),
          v: new Float32Array(v),
          w: new Float32Array(w),
          p: new Float32Array(pressure),
        };
        return {
          fields: { ...volumes, ...lines(), ...stability.cloud(pace.dt, velocity) },
          scalars: sample(),
        };
      },
      outcome(): Outcome {
        const { uCentreline, wCentreline } = lines();
        const [uMin, wMin, wMax] = [
          Math.min(...uCentreline),
          Math.min(...wCentreline),
          Math.max(...wCentreline),
        ];
        const uMinZ = x[uCentreline.indexOf(uMin)];
        const show = (value: number): string => formatNumber(value, 3);
        return {
          values: finiteOrNull({
            time: pace.time,
            steps: pace.step,
            dt: pace.dt,
            uMin,
            uMinZ,
            wMin,
            wMax,
            ...sample(),
          }),
          data: {
            x: x.slice(),
            y: x.slice(),
            z: x.slice(),
            u: u.slice(),
            v: v.slice(),
            w: w.slice(),
            p: pressure.slice(),
            uCentreline,
            wCentreline,
          },
          summary: `On the centrelines at $t$ = ${show(pace.time)}, $u$ falls to ${show(uMin)} at $z$ = ${show(uMinZ)}, and $w$ runs from ${show(wMin)} to ${show(wMax)}.`,
        };
      },
      ...resumable({ state, stepper, pace, guard }, () => flow.findGradient()),
    };
  });
}
