import type { CellKind } from "../cell.ts";
import { advisorCell } from "./advisor/cell.ts";
import { arakawaCell } from "./arakawa.ts";
import { benchmarkCell } from "./benchmark/cell.ts";
import { bifurcationCell } from "./bifurcation/cell.ts";
import { convergenceCell } from "./convergence.ts";
import { dataCell } from "./data/cell.ts";
import { overlaid } from "./data/overlay.ts";
import { diffusionCell, planeCell } from "./diffusion/cells.ts";
import { filterCell } from "./filter.ts";
import { frontsStabilityCell } from "./fronts-stability.ts";
import { gsaCell } from "./gsa.ts";
import { lesErrorsCell } from "./les-errors/cell.ts";
import { lessonCell } from "./lesson.ts";
import { migrationCell } from "./migration/cell.ts";
import { nModeCell } from "./n-mode/cell.ts";
import { nodeMapCell } from "./node-map/cell.ts";
import { jacobianCell } from "./jacobian.ts";
import { optimiseCell } from "./optimise.ts";
import { pollutionCell } from "./pollution/cell.ts";
import { runCell } from "./run.ts";
import { schemeCell } from "./scheme.ts";
import { scriptCell } from "./script.ts";
import { shockSensorsCell } from "./shock-sensors.ts";
import { sensorLimiterCell } from "./sensor-limiter/cell.ts";
import { spectrumCell } from "./spectrum.ts";
import { subgridCell } from "./subgrid/cell.ts";
import { tableauCell } from "./tableau.ts";
import { exerciseCell } from "./tasks/exercise.ts";
import { goalCell } from "./tasks/goal.ts";
import { questionCell } from "./tasks/question.ts";
import { textCell } from "./text.ts";
import { tridiagonalCell } from "./tridiagonal.ts";
import { waveDispersionCell } from "./wave-dispersion.ts";
import { wavenumberCell } from "./wavenumber.ts";

/** In the order that menus show them. */
export const cellKinds: CellKind[] = [
  textCell,
  schemeCell,
  optimiseCell,
  tableauCell,
  overlaid(wavenumberCell),
  gsaCell,
  diffusionCell,
  planeCell,
  nodeMapCell,
  nModeCell,
  advisorCell,
  spectrumCell,
  overlaid(filterCell),
  frontsStabilityCell,
  arakawaCell,
  jacobianCell,
  overlaid(runCell),
  overlaid(convergenceCell),
  waveDispersionCell,
  pollutionCell,
  subgridCell,
  lesErrorsCell,
  shockSensorsCell,
  sensorLimiterCell,
  migrationCell,
  bifurcationCell,
  dataCell,
  scriptCell,
  tridiagonalCell,
  benchmarkCell,
  questionCell,
  exerciseCell,
  goalCell,
  lessonCell,
];

export function findCellKind(kind: string): CellKind | undefined {
  return cellKinds.find((candidate) => candidate.kind === kind);
}
