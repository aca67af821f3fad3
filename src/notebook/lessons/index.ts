import type { Lesson } from "./lesson.ts";
import { compact } from "./compact.ts";
import { groupVelocity } from "./group-velocity.ts";
import { modifiedWavenumber } from "./modified-wavenumber.ts";
import { timeStepping } from "./time-stepping.ts";
import { stencils } from "./stencils.ts";

/** The course, in order. Each has its claims in `ID.claims.ts`. The page imports this only from lazy code. */
export const lessons: readonly Lesson[] = [
  // Waves on a periodic line
  stencils,
  modifiedWavenumber,
  compact,
  timeStepping,
  groupVelocity,
  // Boundaries, and beyond the wave equation
];

export function findLesson(id: string): Lesson | undefined {
  return lessons.find((lesson) => lesson.id === id);
}
