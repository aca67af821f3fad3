import { helmholtz1d } from "./elliptic/helmholtz-1d/problem.ts";
import { helmholtz2d } from "./elliptic/helmholtz-2d/problem.ts";
import { poisson2d } from "./elliptic/poisson-2d/problem.ts";
import { cavity2d } from "./incompressible/cavity-2d/problem.ts";
import { block2d } from "./incompressible/block-2d/problem.ts";
import { step2d } from "./incompressible/step-2d/problem.ts";
import { vortexDecay2d } from "./incompressible/vortex-decay-2d/problem.ts";
import { doubleDiffusive } from "./incompressible/double-diffusive/problem.ts";
import { aliasing1d } from "./incompressible/aliasing-1d/problem.ts";
import { boxLes } from "./incompressible/box-les/problem.ts";
import { taylorGreen3d } from "./incompressible/taylor-green-3d/problem.ts";
import { boxTurbulence2d } from "./incompressible/box-turbulence-2d/problem.ts";
import { cavity3d } from "./incompressible/cavity-3d/problem.ts";
import { shieldedVortex } from "./incompressible/shielded-vortex/problem.ts";
import { mixingLayer } from "./compressible/mixing-layer/problem.ts";
import { obliqueWave } from "./compressible/oblique-wave/problem.ts";
import { entropyWave, shuOsher, stationaryFront } from "./compressible/tube/problems.ts";
import { riemann1d } from "./compressible/tube/riemann-problem.ts";
import { bluntBody } from "./compressible/blunt-body/problem.ts";
import { gasVortex } from "./compressible/gas-vortex/problem.ts";
import { planarFront } from "./compressible/planar-front/problem.ts";
import { obliqueShock } from "./compressible/oblique-shock/problem.ts";
import { doubleMach } from "./compressible/double-mach/problem.ts";
import { blob } from "./compressible/blob/problem.ts";
import { bluntedCone } from "./compressible/blunted-cone/problem.ts";
import { flatPlate } from "./compressible/flat-plate/problem.ts";
import { shockLayerProblem } from "./compressible/shock-layer/problem.ts";
import { drop2d, twoPhase1d } from "./compressible/two-phase/problems.ts";
import { speciesDiffusion } from "./compressible/species/problem.ts";
import { pulsatingChannel } from "./compressible/pulsating-channel/problem.ts";
import { pulseExit, shearExit, vortexExit } from "./compressible/exit/problems.ts";
import { freeJet, impingingJet, planeJet } from "./compressible/jets/problems.ts";
import { compressibleBox } from "./compressible/box/problem.ts";
import { detonation1d } from "./compressible/detonation/problem.ts";
import { shockVortex } from "./compressible/shock-vortex/problem.ts";
import { unresolvedLayer } from "./compressible/unresolved-layer/problem.ts";
import { boundaryAudit } from "./compressible/open/audit-problem.ts";
import { waveExit1d } from "./compressible/open/wave-problem.ts";
import { impact1d } from "./solids/impact/problem.ts";
import { plasticLaw } from "./solids/law/problem.ts";
import { interfacePulse } from "./solids/pulse/problem.ts";
import { plasticRelaxation } from "./solids/relaxation/problem.ts";
import { richtmyerMeshkov } from "./solids/richtmyer-meshkov/problem.ts";
import { mixtureError } from "./solids/static-error/problem.ts";
import { taylorRod } from "./solids/taylor-rod/problem.ts";
import type { Problem } from "./problem.ts";
import { convection1d } from "./waves/convection-1d/problem.ts";
import { convection2d } from "./waves/convection-2d/problem.ts";
import { convectionDiffusion1d, convectionDiffusion2d } from "./waves/convection-diffusion/problems.ts";
import { flame1d } from "./waves/flame-1d/problem.ts";
import { derivative1d } from "./waves/derivative-1d/problem.ts";
import { derivative3d } from "./waves/derivative-3d/problem.ts";
import { heat3d } from "./waves/heat-3d/problem.ts";
import { burgers1d } from "./waves/burgers-1d/problem.ts";
import { burgers2d } from "./waves/burgers-2d/problem.ts";
import { fronts1d, fronts2d } from "./waves/burgers-fronts/problem.ts";
import { conservation1d, conservation2d } from "./waves/conservation-law/problem.ts";
import { freeStream } from "./waves/free-stream/problem.ts";
import { shearWave1d, shearWave2d } from "./waves/shear/problems.ts";
import { nonlinear1d } from "./waves/nonlinear-1d/problem.ts";
import { rossbyHaurwitz } from "./waves/rossby-haurwitz/problem.ts";
import { shallowWater } from "./waves/shallow-water/problem.ts";
import { pde } from "./waves/pde/problem.ts";
import { subdomains1d } from "./waves/subdomains-1d/problem.ts";
import { biharmonic2d, biharmonic3d } from "./elliptic/biharmonic/problems.ts";
import { steadyConvection2d, steadyConvection3d } from "./elliptic/convection-diffusion/problems.ts";
import { elliptic3d } from "./elliptic/elliptic-3d/problem.ts";
import { poisson3d } from "./elliptic/poisson-3d/problem.ts";
import {
  schrodinger2d,
  schrodingerStates,
  schrodingerTransmission,
} from "./elliptic/schrodinger/problems.ts";

const waves: Problem[] = [
  convection1d,
  convection2d,
  convectionDiffusion1d,
  convectionDiffusion2d,
  flame1d,
  derivative1d,
  derivative3d,
  heat3d,
  burgers1d,
  burgers2d,
  fronts1d,
  fronts2d,
  conservation1d,
  conservation2d,
  freeStream,
  subdomains1d,
  shallowWater,
  rossbyHaurwitz,
  nonlinear1d,
  aliasing1d,
  shearWave1d,
  shearWave2d,
  pde,
];

const elliptic: Problem[] = [
  poisson2d,
  helmholtz1d,
  helmholtz2d,
  poisson3d,
  elliptic3d,
  steadyConvection2d,
  steadyConvection3d,
  biharmonic2d,
  biharmonic3d,
  schrodingerStates,
  schrodingerTransmission,
  schrodinger2d,
];

const incompressible: Problem[] = [
  cavity2d,
  cavity3d,
  shieldedVortex,
  boxTurbulence2d,
  step2d,
  block2d,
  vortexDecay2d,
  doubleDiffusive,
  taylorGreen3d,
  boxLes,
];

const compressible: Problem[] = [
  riemann1d,
  shuOsher,
  stationaryFront,
  entropyWave,
  bluntBody,
  gasVortex,
  planarFront,
  obliqueShock,
  doubleMach,
  blob,
  shockLayerProblem,
  flatPlate,
  bluntedCone,
  detonation1d,
  shockVortex,
  unresolvedLayer,
  compressibleBox,
  obliqueWave,
  mixingLayer,
  twoPhase1d,
  drop2d,
];

const openBoundaries: Problem[] = [
  waveExit1d,
  vortexExit,
  pulseExit,
  shearExit,
  speciesDiffusion,
  pulsatingChannel,
  planeJet,
  freeJet,
  impingingJet,
  boundaryAudit,
];

const solids: Problem[] = [
  impact1d,
  plasticLaw,
  plasticRelaxation,
  interfacePulse,
  mixtureError,
  richtmyerMeshkov,
  taylorRod,
];

/** By name, in the order that menus show them. */
export const families: Readonly<Record<string, readonly Problem[]>> = {
  Waves: waves,
  Elliptic: elliptic,
  "Incompressible flow": incompressible,
  "Compressible flow": compressible,
  "Open boundaries": openBoundaries,
  Solids: solids,
};

/** The first is the default. */
export const problems: readonly Problem[] = Object.values(families).flat();

export function findProblem(id: string): Problem | undefined {
  return problems.find((problem) => problem.id === id);
}
