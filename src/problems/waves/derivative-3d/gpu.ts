/** A derivative of a cube on a WebGPU device, all lines in one dispatch. */
import { GpuUnavailable } from "../../../numerics/kernels/gpu/device.ts";
import type { Scheme } from "../../../schemes/scheme.ts";
import type { Device } from "../../backend.ts";
import { gpuDerivatives, gpuLaplacian } from "../../grids/gpu-operators.ts";
import type { DerivativeCase } from "./case.ts";

export async function differentiateOnGpu(
  { box, operator, f }: DerivativeCase,
  scheme: Scheme,
  device: Device,
): Promise<Float64Array> {
  const { grid } = device;
  const { output, commands } = await grid.prepare(() => {
    const axis = box.coordinates.indexOf(operator);
    const apply =
      operator === "laplacian"
        ? gpuLaplacian(scheme, box, device)
        : gpuDerivatives(scheme, box, device)(axis, 1);
    const output = grid.field();
    return { output, commands: apply(grid.field(f), output) };
  });
  await grid.run(commands);
  const derivative = new Float64Array(grid.size);
  await grid.read(output, derivative);
  if (!derivative.every(Number.isFinite)) throw new GpuUnavailable("the result overflows single precision");
  return derivative;
}
