/** The flows of figures 9 to 18 but for the steady cavity: shielded vortex, aliasing, cube and turbulence. */
import { decayingVortices } from "../../problems/incompressible/box-turbulence-2d/problem.ts";
import { aliasingCavity } from "../../problems/incompressible/cavity-2d/instability-presets.ts";
import { slowCube } from "../../problems/incompressible/cavity-3d/problem.ts";
import { vortexWindow } from "../../problems/incompressible/shielded-vortex/problem.ts";
import { type Check, check, independent, measure, numberAt, presetCell, printed, valueOf } from "../check.ts";

const vortex = presetCell("shielded-vortex", vortexWindow);
const windowed = { reduced: "A periodic window of 64² nodes from the paper's 512², at the same spacing." };
const whole = presetCell("shielded-vortex", vortexWindow, { boundary: "open", nodes: 512, width: 2 });

const aliasing = presetCell("cavity-2d", aliasingCavity);

const cube = presetCell("cavity-3d", slowCube, { dt: 0.02 });
const fastCube = presetCell("cavity-3d", slowCube, { reynolds: 400, nodes: 25, endTime: 25, dt: 0.02 });
const coarse = {
  slow: true,
  reduced: "The paper has 41³ and 61³ nodes, and another method for the pressure.",
};

export const vortexChecks: readonly Check[] = [
  check(
    "Shielded vortex at t = 0.05: largest vorticity, scheme A",
    valueOf(vortex, "maxVorticity"),
    independent(351, 0.5),
    windowed,
  ),
  check(
    "Shielded vortex at t = 0.05: largest vorticity, scheme B",
    valueOf(vortex, "compare.0.maxVorticity"),
    independent(363, 0.5),
    windowed,
  ),
  check(
    "Shielded vortex: vorticity upstream of x = -0.02, scheme A",
    valueOf(vortex, "upstreamError"),
    independent(0.015, 5e-4),
    windowed,
  ),
  check(
    "Shielded vortex: vorticity upstream of x = -0.02, scheme B",
    valueOf(vortex, "compare.0.upstreamError"),
    independent(9.8, 0.05),
    windowed,
  ),
  check(
    "Shielded vortex on the whole 512² domain: only B has q-waves upstream (1 is yes)",
    measure([whole], (result) =>
      Number(numberAt(result, "compare.0.upstreamError") > 100 * numberAt(result, "upstreamError")),
    ),
    printed(1, 0),
    { slow: true, note: "Taken to mean over a hundred times the upstream vorticity of A, at t = 0.05." },
  ),
  check(
    "Cavity at Re = 10000: tail of the spectrum under the lid, B over A",
    measure(
      [aliasing],
      (result) => numberAt(result, "compare.0.lidSpectrumTail") / numberAt(result, "lidSpectrumTail"),
    ),
    printed(1, "at least"),
    {
      slow: true,
      reduced: "97² nodes to t = 10, for 301² to t = 250.",
      note: "The paper plots the spectra, and gives no number.",
    },
  ),
  check(
    "Cube at Re = 100, 21³: least u on the centreline",
    valueOf(cube, "uMin"),
    independent(-0.215, 5e-4),
    coarse,
  ),
  check(
    "Cube at Re = 100, 21³: height of the least u",
    valueOf(cube, "uMinZ"),
    independent(0.45, 5e-3),
    coarse,
  ),
  check(
    "Cube at Re = 100, 21³: least w on the centreline",
    valueOf(cube, "wMin"),
    independent(-0.26, 5e-4),
    coarse,
  ),
  check(
    "Cube at Re = 100, 21³: greatest w on the centreline",
    valueOf(cube, "wMax"),
    independent(0.158, 5e-4),
    coarse,
  ),
  check(
    "Cube at Re = 400, 25³: least u on the centreline",
    valueOf(fastCube, "uMin"),
    independent(-0.269, 5e-4),
    coarse,
  ),
  check(
    "Turbulence in a box: share of the energy left at t = 5",
    valueOf(presetCell("box-turbulence-2d", decayingVortices), "energyRatio"),
    independent(0.3, 0.05),
    {
      slow: true,
      reduced: "97² nodes at Re = 1000, for 1024² at Re = 2000.",
      note: "The reference has one digit, and other random places for the vortices.",
    },
  ),
];
