import type { Lesson } from "./lesson.ts";
import { compact } from "./compact.ts";
import { groupVelocity } from "./group-velocity.ts";
import { modifiedWavenumber } from "./modified-wavenumber.ts";
import { timeStepping } from "./time-stepping.ts";
import { stencils } from "./stencils.ts";
import { boundaries } from "./boundaries.ts";
import { spuriousModes } from "./spurious-modes.ts";
import { filters } from "./filters.ts";
import { design } from "./design.ts";
import { pollution } from "./pollution.ts";
import { shocks } from "./shocks.ts";
import { turbulence } from "./turbulence.ts";

/** The course, in order. Each has its claims in `ID.claims.ts`. The page imports this only from lazy code. */
export const lessons: readonly Lesson[] = [
  // Waves on a periodic line
  stencils,
  modifiedWavenumber,
  compact,
  timeStepping,
  groupVelocity,
  // Boundaries, and beyond the wave equation
  boundaries,
  spuriousModes,
  filters,
  design,
  pollution,
  shocks,
  turbulence,
];

export function findLesson(id: string): Lesson | undefined {
  return lessons.find((lesson) => lesson.id === id);
}
