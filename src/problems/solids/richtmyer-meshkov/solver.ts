/** In units of copper's density and of its γp∞. */
import { formatNumber } from "../../../figures/notation.ts";
import { bisect } from "../../../numerics/bisection.ts";
import type { Simulation } from "../../simulation.ts";
import { WaveCurve } from "../impact/wave-curve.ts";
import { type Material, pairOf } from "../model/material.ts";
import { smoothStep, type SolidCase, type SolidSetup } from "../model/solver.ts";
import { type Moment, simulateSolid } from "../simulation.ts";
import type { Params } from "./problem.ts";

/** In kg/m³ and GPa. */
const COPPER: Material = {
  gamma: 2,
  pInfinity: 68.23,
  shearModulus: 39.38,
  yieldStress: 0.12,
  density: 8930,
};
const ALUMINIUM: Material = {
  gamma: 2.088,
  pInfinity: 32.98,
  shearModulus: 27.09,
  yieldStress: 0.297,
  density: 2712,
};
const [AMBIENT, SHOCKED] = [0.05, 1.25];
const [LEFT, SPONGE, SHOCK, INTERFACE, WALL] = [-2, -1.5, 1, 2, 4];
const WAVENUMBER = 4 * Math.PI;

function scaled(
  { gamma, pInfinity, shearModulus, yieldStress, density }: Material,
  strength: number,
): Material {
  const unit = COPPER.gamma * COPPER.pInfinity;
  return {
    gamma,
    pInfinity: pInfinity / unit,
    shearModulus: shearModulus / unit,
    yieldStress: (strength * yieldStress) / unit,
    density: density / COPPER.density,
  };
}

/** The interface lies, in each row, at the length of copper in it. Gives its mean and its sine coefficient. */
function interfaceOf({ grid: { x, y }, field }: Moment): Record<string, number> {
  const fraction = field("volumeFraction");
  let [interfacePosition, amplitude] = [LEFT, 0];
  fraction.forEach((share, node) => {
    const length = (share * (WALL - LEFT)) / fraction.length;
    interfacePosition += length;
    amplitude += 2 * length * Math.sin(WAVENUMBER * y[Math.floor(node / x.length)]);
  });
  return { interfacePosition, amplitude };
}

export function start(setup: SolidSetup<Params>): Simulation {
  const { nodes, thickness, amplitude, strength } = setup.params;
  const pair = pairOf([scaled(COPPER, strength), scaled(ALUMINIUM, strength)], AMBIENT);
  const curve = new WaveCurve(pair.materials[0], AMBIENT);
  const shocked = curve.behind(
    bisect((eta) => curve.behind(eta).pressure >= SHOCKED, 1, curve.mostCompression),
  );
  const width = (thickness * (WALL - LEFT)) / nodes[0];
  const solid: SolidCase = {
    pair,
    nodes,
    domain: [
      [LEFT, WALL],
      [0, 1],
    ],
    edges: [["held", "mirror"], "periodic"],
    sponge: ([x]) => (SPONGE - x) / (SPONGE - LEFT),
    initial([x, y]) {
      const behind = smoothStep(SHOCK - x, width);
      const mean = Math.cbrt(1 + behind * (shocked.compression - 1));
      const distortion = shocked.distortion ** behind;
      const lateral = mean / Math.sqrt(distortion);
      return {
        indicator: smoothStep(INTERFACE + amplitude * Math.sin(WAVENUMBER * y) - x, width),
        velocity: [behind * shocked.velocity, 0],
        pressure: AMBIENT + behind * (SHOCKED - AMBIENT),
        stretches: [mean * distortion, lateral, lateral],
      };
    },
  };
  return simulateSolid(setup, solid, {
    leading: "density",
    columns: {
      interfacePosition: "Interface",
      amplitude: "Amplitude",
      secondMassChange: "Change of aluminium's mass",
    },
    views: [
      {
        kind: "history",
        id: "growth",
        title: "Growth",
        y: { label: "Amplitude" },
        curves: [{ name: "amplitude" }],
      },
    ],
    measure: (moment) => ({ values: interfaceOf(moment) }),
    summary: (values) =>
      `The ripple has gone from ${formatNumber(amplitude, 3)} to ${formatNumber(values.amplitude, 3)}. The case is qualitative.`,
  });
}
