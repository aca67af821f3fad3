/** What plots need from the notebook around them. */
import { createContext, useContext, useMemo, type Context } from "react";
import type { JsonObject } from "../../input/json.ts";
import { useTheme } from "../store/theme.ts";
import { palettes, strokesFor, type Palette, type Stroke, type Stroked } from "./palette.ts";

/** The ids of the notebook's schemes, in the order that gives them their colours. */
export const SchemeOrder: Context<readonly string[]> = createContext<readonly string[]>([]);

/** The current values of the cell's options, for the marker and for zoom that recomputes. */
export const OptionValues: Context<JsonObject> = createContext<JsonObject>({});

/** Writes options of the cell. `undefined` restores a default. */
export type Writer = (patch: Partial<JsonObject>) => void;
export const OptionWriter: Context<Writer> = createContext<Writer>(() => undefined);

export function usePalette(): Palette {
  return palettes[useTheme((state) => state.theme)];
}

export function useStrokes(series: readonly Stroked[]): Stroke[] {
  const schemes = useContext(SchemeOrder);
  const palette = usePalette();
  return useMemo(() => strokesFor(series, schemes, palette), [series, schemes, palette]);
}
