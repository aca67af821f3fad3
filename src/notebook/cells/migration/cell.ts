/** The cell that images a velocity model from shots that it fires at it. */
import type { CellContext, CellKind, CellOutput, CellPreset } from "../../cell.ts";
import { migrationOptions, type MigrationValues } from "./options.ts";

export const flatReflector: CellPreset = {
  id: "flat",
  name: "One shot, one reflector",
  options: {
    velocity: "if(z < 295, 1000, 1400)",
    background: "1000",
    nodes: [81, 51],
    shots: 1,
    dt: 0.002,
    endTime: 1,
    imaging: "plain",
  },
};

export const coarseGrid: CellPreset = {
  id: "coarse",
  name: "Four schemes on a coarse grid",
  options: {
    schemes: ["cscd", "ccd", "lele6", "cd6"],
    nodes: [81, 44],
    spacing: 15,
    depth: 15,
    frequency: 16,
    shots: 3,
  },
};

export const migrationCell: CellKind<typeof migrationOptions> = {
  kind: "migration",
  name: "Seismic migration",
  purpose: "Fires shots at a velocity model, and runs their echoes backwards in time to image it.",
  lengthy: true,
  presets: [
    {
      id: "faulted",
      name: "Layers and a fault",
      options: { velocity: migrationOptions.velocity.default, matrix: "" },
    },
    flatReflector,
    coarseGrid,
    {
      id: "syncline",
      name: "Syncline: a bow tie untied",
      options: { velocity: "if(z < 300 + 220 exp(-((x - 600)/190)^2), 1000, 1400)", shots: 3 },
    },
  ],
  options: () => migrationOptions,
  evaluate: async (values: MigrationValues, context: CellContext): Promise<CellOutput> =>
    (await import("./study.ts")).migrate(values, context),
};
