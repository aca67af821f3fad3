/** The models that give an eddy viscosity at each node. They know nothing of the solver that calls them. */
import { dampNearWall, smagorinsky, structureFunction, wale } from "./algebraic.ts";
import type { NodalModelId } from "./catalogue.ts";
import { energyConstant, smagorinskyConstant } from "./constants.ts";
import { dynamicProcedure } from "./dynamic.ts";
import type { ResolvedFlow, SubgridGrid, TestFilter, Triple } from "./flow.ts";
import { topHatFilter } from "./test-filter.ts";

export interface SubgridSettings {
  /** C_s in (C_s Delta)² |S|. It also sets the one-equation model's C_k. */
  constant?: number;
  /** The default is (1, 2, 1)/4 along every direction. */
  testFilter?: TestFilter;
  /** The directions that the dynamic model averages over. The default is the periodic ones. */
  homogeneous?: Triple<boolean>;
}

export interface SubgridModel {
  /** Writes the kinematic eddy viscosity. */
  viscosity(flow: ResolvedFlow, out: Float64Array): void;
  /** The dynamic model's mean C_s² in the last call; NaN for the others. */
  readonly coefficient: number;
}

function needed(field: Float64Array | undefined, name: keyof ResolvedFlow): Float64Array {
  if (!field) throw new Error(`This subgrid model needs the flow's ${name}.`);
  return field;
}

function timesWidth(width: number | Float64Array, power: 1 | 2, field: Float64Array): void {
  for (let node = 0; node < field.length; node++) {
    const local = typeof width === "number" ? width : width[node];
    field[node] *= power === 1 ? local : local * local;
  }
}

/** Takes its work space now, so that no field is allocated during a run. */
export function createSubgridModel(
  id: NodalModelId,
  grid: SubgridGrid,
  { constant = smagorinskyConstant, testFilter, homogeneous = grid.periodic }: SubgridSettings = {},
): SubgridModel {
  const scaled = (power: 1 | 2, formula: SubgridModel["viscosity"]): SubgridModel => ({
    coefficient: NaN,
    viscosity(flow, out) {
      formula(flow, out);
      timesWidth(grid.width, power, out);
    },
  });
  switch (id) {
    case "smagorinsky":
      return scaled(2, (flow, out) => smagorinsky(flow, constant, out));
    case "van-driest":
      return scaled(2, (flow, out) => {
        smagorinsky(flow, constant, out);
        dampNearWall(needed(flow.wallUnits, "wallUnits"), out);
      });
    case "wale":
      return scaled(2, wale);
    case "structure-function":
    case "structure-function-4": {
      const skipped = id === "structure-function" ? -1 : (grid.wallNormal ?? 1);
      const axes = [0, 1, 2].filter((axis) => axis !== skipped && grid.shape[axis] > 1);
      return scaled(1, (flow, out) => structureFunction(flow, grid, axes, out));
    }
    case "one-equation": {
      const factor = energyConstant(constant);
      return scaled(1, (flow, out) => {
        const energy = needed(flow.subgridEnergy, "subgridEnergy");
        for (let node = 0; node < out.length; node++)
          out[node] = factor * Math.sqrt(Math.max(0, energy[node]));
      });
    }
    case "dynamic": {
      const procedure = dynamicProcedure(grid, testFilter ?? topHatFilter(grid), homogeneous);
      const model = {
        coefficient: 0,
        viscosity(flow: ResolvedFlow, out: Float64Array): void {
          model.coefficient = procedure(flow, out);
          timesWidth(grid.width, 2, out);
        },
      };
      return model;
    }
  }
}
