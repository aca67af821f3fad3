/** `npm run bench` runs every suite, and `npm run bench -- NAME…` those named. */
import { cpus } from "node:os";
import { unknownName } from "../src/input/errors.ts";
import { own } from "../src/input/json.ts";
import { helmholtz } from "./elliptic.ts";
import { blended } from "./blended.ts";
import { cavitySuite } from "./cavity.ts";
import { animation, convectionStep } from "./fields.ts";
import { gas } from "./gas.ts";
import { kernels } from "./kernels.ts";
import { les } from "./les.ts";
import { maps } from "./maps.ts";
import { multigrid } from "./multigrid.ts";
import { notebook } from "./notebook.ts";
import { typedPde } from "./pde.ts";
import { playground } from "./playground.ts";
import { presets } from "./presets.ts";
import { printFindings, type Finding } from "./report.ts";
import { typing } from "./typing.ts";

const suites: Record<string, () => Promise<Finding[]>> = {
  kernels,
  step: convectionStep,
  animation,
  pde: typedPde,
  multigrid,
  blended,
  helmholtz,
  les,
  cavity: cavitySuite,
  gas,
  playground,
  typing,
  maps,
  presets,
  notebook,
};

const asked = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : Object.keys(suites)) {
  const suite = own(suites, name);
  if (!suite) throw unknownName("benchmark", name, Object.keys(suites));
  printFindings(name, await suite());
}
