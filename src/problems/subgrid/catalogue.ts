/** The subgrid models by name: light enough for declarations. `model.ts` builds them. */

export const subgridModelIds = [
  "none",
  "spectral",
  "smagorinsky",
  "van-driest",
  "dynamic",
  "wale",
  "structure-function",
  "structure-function-4",
  "one-equation",
] as const;

export type SubgridModelId = (typeof subgridModelIds)[number];

/** The models that give an eddy viscosity at each node. `spectral` gives one for each wavenumber. */
export type NodalModelId = Exclude<SubgridModelId, "none" | "spectral">;

export const subgridModelNames: Readonly<Record<SubgridModelId, string>> = {
  none: "No model",
  spectral: "Spectral eddy viscosity",
  smagorinsky: "Smagorinsky",
  "van-driest": "Smagorinsky, van Driest damping",
  dynamic: "Dynamic Smagorinsky",
  wale: "WALE",
  "structure-function": "Structure function",
  "structure-function-4": "Structure function, four points",
  "one-equation": "One equation",
};

/** Without a wall, van Driest's damping does nothing and no plane is preferred. */
export const wallFreeModelIds: readonly SubgridModelId[] = subgridModelIds.filter(
  (id) => id !== "van-driest" && id !== "structure-function-4",
);

export function isNodal(id: SubgridModelId): id is NodalModelId {
  return id !== "none" && id !== "spectral";
}
