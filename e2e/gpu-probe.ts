/** Bundled into the page by gpu.spec.ts, which needs whole fields and the device itself: the app shows neither. */
import { evaluateNotebook } from "../src/notebook/evaluate.ts";
import { openGpu } from "../src/numerics/kernels/gpu/device.ts";
import { GpuGrid } from "../src/numerics/kernels/gpu/grid.ts";
import { createWorkspace } from "../src/numerics/workspace.ts";
import { errorsOf } from "../src/problems/norms.ts";
import { axisOperator } from "../src/schemes/axis-operator.ts";
import { resolveScheme } from "../src/schemes/choice.ts";
import { gpuOperator } from "../src/schemes/gpu-operator.ts";

/** For each case, the largest gap between the device and the CPU on a sine whose phase differs from line to line. */
export async function gaps(cases) {
  const gpu = await openGpu();
  const found = [];
  for (const { scheme: choice, method, boundary, axis, nodes, across = [3, 2] } of cases) {
    const shape = across.toSpliced(axis, 0, nodes);
    const stride = shape.slice(0, axis).reduce((product, count) => product * count, 1);
    const periodic = boundary === "periodic";
    const spacing = periodic ? 2 / nodes : 1 / (nodes - 1);
    const workspace = createWorkspace({ shape, fields: 2, threads: 1 });
    const [input, expected] = [workspace.field(), workspace.field()];
    for (let at = 0; at < input.length; at++) {
      const node = Math.floor(at / stride) % nodes;
      input[at] = Math.sin(Math.PI * node * spacing + (at - node * stride));
    }
    const scheme = resolveScheme(choice);
    axisOperator(scheme, { workspace, axis, boundary, spacing }).apply(input, expected);
    const grid = new GpuGrid(gpu, shape);
    const output = grid.field();
    const operator = await grid.prepare(() => gpuOperator(scheme, { grid, method, axis, boundary, spacing }));
    await grid.run(operator(grid.field(input), output));
    const computed = new Float64Array(grid.size);
    await grid.read(output, computed);
    grid.dispose();
    found.push(errorsOf(computed, expected).maxError);
  }
  gpu.device.destroy();
  return found;
}

const live = new Set();
let device;
const { createBuffer } = GPUDevice.prototype;
const { destroy } = GPUBuffer.prototype;
GPUDevice.prototype.createBuffer = function (descriptor) {
  const buffer = createBuffer.call(this, descriptor);
  live.add(buffer);
  return buffer;
};
GPUBuffer.prototype.destroy = function () {
  live.delete(this);
  destroy.call(this);
};
const { requestDevice } = GPUAdapter.prototype;
let bufferLimit = 2 ** 27;
GPUAdapter.prototype.requestDevice = async function (descriptor) {
  device = await requestDevice.call(this, descriptor);
  // With only seven workgroups to a dimension, small grids too are dispatched in two.
  const value = {
    maxBufferSize: bufferLimit,
    maxStorageBufferBindingSize: bufferLimit,
    maxComputeWorkgroupStorageSize: 2 ** 14,
    maxComputeWorkgroupsPerDimension: 7,
  };
  return Object.defineProperty(device, "limits", { value });
};

/** Runs a cell, with a mishap if asked: "stop" or "lose" once it is under way, or a "small" device. */
export async function run(cell, mishap?) {
  let mostBuffers = 0;
  bufferLimit = mishap === "small" ? 2 ** 20 : 2 ** 27;
  async function breathe() {
    mostBuffers = Math.max(mostBuffers, live.size);
    if (mishap === "stop") throw new Error("Stopped");
    if (mishap === "lose") device.destroy();
  }
  const [result] = await evaluateNotebook({ cells: [{ kind: "run", ...cell }] }, { breathe }).catch(() => [
    { status: "stopped" },
  ]);
  const { status, message, values, warnings, data } = result;
  const field = data?.u ?? data?.derivative ?? [];
  return {
    status,
    message,
    values,
    warnings,
    field: mishap ? [] : [...field],
    mostBuffers,
    buffersLeft: live.size,
  };
}
