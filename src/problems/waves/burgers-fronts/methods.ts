import type { Choice } from "../../../input/options.ts";

export type Method = "compact" | "dufort-frankel" | "stabilised";

export const methods: readonly Choice<Method>[] = [
  { value: "compact", label: "Two-point compact" },
  { value: "dufort-frankel", label: "Du Fort–Frankel" },
  { value: "stabilised", label: "Stabilised Du Fort–Frankel" },
];
