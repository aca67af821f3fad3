/** How the reader is looking at a field: what they have set, which the notebook keeps. */
import { z } from "zod";

export const MOST_PROBES: number = 6;

/** Positions are in the problem's coordinates, so they keep their place when the grid is refined. */
export type Inspection = {
  /** The ends of the line cut, [x0, y0, x1, y1]; in three dimensions, within the slice. */
  cut?: number[];
  probes?: number[][];
  /** The plane of a three-dimensional field that is on show. */
  slice?: { axis: number; at?: number };
  contours?: boolean;
  meshLines?: boolean;
};

export const inspectionSchema: z.ZodType<Inspection> = z.strictObject({
  cut: z.array(z.number()).length(4).optional(),
  probes: z.array(z.array(z.number()).min(2).max(3)).max(MOST_PROBES).optional(),
  slice: z.strictObject({ axis: z.number().int().min(0).max(2), at: z.number().optional() }).optional(),
  contours: z.boolean().optional(),
  meshLines: z.boolean().optional(),
});
