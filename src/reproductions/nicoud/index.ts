/** Nicoud, "Unsteady flows modeling and computation". */
import type { Check } from "../check.ts";
import { channelChecks } from "./channel.ts";
import { exitChecks } from "./exits.ts";
import { numericsChecks } from "./numerics.ts";
import { outletChecks } from "./outlets.ts";
import { sensorChecks } from "./sensors.ts";
import { speciesChecks } from "./species.ts";
import { subgridChecks } from "./subgrid.ts";

export const checks: readonly Check[] = [
  ...numericsChecks,
  ...subgridChecks,
  ...outletChecks,
  ...exitChecks,
  ...sensorChecks,
  ...speciesChecks,
  ...channelChecks,
];
