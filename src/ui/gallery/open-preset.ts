import type { Notebook } from "../../notebook/document.ts";
import { NOT_LOADED } from "../engine/declarations.ts";
import { declareAll } from "../store/declared.ts";
import { presetNotebook } from "./presets.ts";

/** The notebook at `?preset=ID`. */
export default async function openPreset(id: string): Promise<Notebook> {
  if (!(await declareAll({ quietly: true }))) throw new Error(NOT_LOADED);
  return presetNotebook(id);
}
