/** Fu and Ma's temporal mixing layer, section 5. Lengths count in half the vorticity thickness. */
import type { HistoryView } from "../../../figures/film.ts";
import { formatNumber } from "../../../figures/notation.ts";
import { InputError } from "../../../input/errors.ts";
import type { Setup } from "../../problem.ts";
import type { Simulation } from "../../simulation.ts";
import { simulatePlane } from "../plane/simulation.ts";
import { held } from "../solver/boundaries.ts";
import type { Gas } from "../solver/gas.ts";
import { idealGas } from "../solver/ideal-gas.ts";
import { weightsOf } from "../solver/mesh.ts";
import type { GasCase, Primitive } from "../solver/parts.ts";
import { molecular, sutherland } from "../solver/transport.ts";
import type { Params } from "./problem.ts";
import { shearMode } from "./rayleigh.ts";

const GAMMA = 1.4;
const PRANDTL = 0.72;
/** Sutherland's constant, over the streams' temperature. */
const SUTHERLAND = 0.383;
/** That of the fastest-growing wave. */
const WAVENUMBER = 0.4446;
const FEWEST_NODES_PER_WAVE = 4;

const HISTORIES: HistoryView[] = [
  {
    kind: "history",
    id: "thickness",
    title: "Thickness",
    y: { label: "Momentum thickness" },
    curves: [{ name: "momentumThickness" }],
  },
  {
    kind: "history",
    id: "wave",
    title: "Growth",
    y: { label: "The fastest wave in $v$", log: true },
    curves: [{ name: "waveAmplitude" }],
  },
];

/** The inverse of eq. 3.3. Beyond the ends, where that soon has no value, the mesh is its own mirror image. */
function heightAt(eta: number, height: number, clustering: number): number {
  if (Math.abs(eta) <= 1) return (height / clustering) * Math.atanh(eta * Math.tanh(clustering));
  const side = Math.sign(eta);
  return 2 * side * height - heightAt(2 * side - eta, height, clustering);
}

/** The temperature is Crocco and Busemann's, and the waves are those of the incompressible layer. */
function initialState({ mach, waves, amplitude }: Params): (position: readonly number[]) => Primitive {
  const wavenumbers = Array.from({ length: waves }, (_, halvings) => WAVENUMBER / 2 ** halvings);
  const modes = wavenumbers.map(shearMode);
  return ([x, y]) => {
    const mean = Math.tanh(y);
    const velocity = [mean, 0];
    wavenumbers.forEach((wavenumber, wave) => {
      const [re, im, slopeRe, slopeIm] = modes[wave].at(y);
      const [cos, sin] = [Math.cos(wavenumber * x), Math.sin(wavenumber * x)];
      velocity[0] += amplitude * (slopeRe * cos - slopeIm * sin);
      velocity[1] += amplitude * wavenumber * (re * sin + im * cos);
    });
    const temperature = 1 + ((GAMMA - 1) * mach ** 2 * (1 - mean ** 2)) / 2;
    return { density: 1 / temperature, velocity, pressure: 1 / (GAMMA * mach ** 2) };
  };
}

/** ∫ ρ̄ (1 - ũ²)/4 dy with ũ the mass-weighted mean along x, and √∫ |v̂|² dy of the fastest wave. */
function measureLayer({ mesh, conserved, velocity }: Gas, length: number): Record<string, number> {
  const weights = weightsOf(mesh);
  const [across] = mesh.shape;
  let [thickness, energy] = [0, 0];
  for (let row = 0; row < mesh.size; row += across) {
    let [mass, momentum, cos, sin] = [0, 0, 0, 0];
    for (let node = row; node < row + across; node++) {
      const phase = WAVENUMBER * mesh.positions[0][node];
      mass += conserved[0][node];
      momentum += conserved[1][node];
      cos += velocity[1][node] * Math.cos(phase);
      sin += velocity[1][node] * Math.sin(phase);
    }
    thickness += (weights[row] * mass * (1 - (momentum / mass) ** 2)) / (4 * length);
    energy += (4 * weights[row] * (cos * cos + sin * sin)) / (across * length);
  }
  return { momentumThickness: thickness, waveAmplitude: Math.sqrt(energy) };
}

export function start(setup: Setup<Params>): Promise<Simulation> {
  const { params } = setup;
  const { mach, reynolds, nodes, endTime } = params;
  const wavelengths = 2 ** (params.waves - 1);
  if (nodes[0] < FEWEST_NODES_PER_WAVE * wavelengths) {
    throw new InputError(
      `The box holds ${wavelengths} wavelengths, which need at least ${FEWEST_NODES_PER_WAVE * wavelengths} nodes along x. Use more nodes, or fewer waves.`,
    );
  }
  const length = (2 * Math.PI * wavelengths) / WAVENUMBER;
  const gasCase: GasCase = {
    nodes,
    domain: [
      [0, length],
      [-1, 1],
    ],
    map: ([x, eta]) => [x, heightAt(eta, params.height, params.clustering)],
    boundaries: ["periodic", [held, held]],
    equationOfState: idealGas(GAMMA, 1 / (GAMMA * mach ** 2)),
    transport: [molecular(sutherland(1 / reynolds, 1, SUTHERLAND), { prandtl: PRANDTL })],
    initial: initialState(params),
    endTime,
  };
  // The vortices stay within about half their spacing of the middle.
  const reach = Math.min(params.height, length / 2);
  return simulatePlane(setup, gasCase, {
    leading: ["vorticity", "density"],
    measure: ({ gas }) => measureLayer(gas, length),
    columns: { momentumThickness: "Momentum thickness", minDensity: "Least density" },
    maps: { band: [-reach, reach], cut: [length / 2, -reach, length / 2, reach] },
    views: HISTORIES,
    summary: ({ momentumThickness }) => `The momentum thickness is ${formatNumber(momentumThickness, 3)}.`,
  });
}
