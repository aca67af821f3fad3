/** Finds a WebGPU device. Whatever stands in the way is a `GpuUnavailable`, which callers fall back from. */
import { messageOf } from "../../../input/errors.ts";

/** The message is a clause that gives the cause, as in "this browser has no WebGPU". */
export class GpuUnavailable extends Error {
  override readonly name: string = "GpuUnavailable";
}

export interface Gpu {
  device: GPUDevice;
  /** Plain text. A software adapter is called one, as its speed says nothing of any GPU. */
  name: string;
  software: boolean;
}

function describeAdapter(info: GPUAdapterInfo): Pick<Gpu, "name" | "software"> {
  const model = info.description || [info.vendor, info.architecture].filter(Boolean).join(" ") || "unnamed";
  const software = info.isFallbackAdapter || /swiftshader|llvmpipe|lavapipe|basic render/i.test(model);
  return { software, name: software ? `a software adapter (${model})` : `the GPU (${model})` };
}

/** Each caller gets a device of its own, and must destroy it. */
export async function openGpu(): Promise<Gpu> {
  const gpu = (globalThis.navigator as Partial<Navigator> | undefined)?.gpu;
  if (!gpu) throw new GpuUnavailable("WebGPU is not available here");
  try {
    const adapter = await gpu.requestAdapter({ powerPreference: "high-performance" });
    if (!adapter) throw new GpuUnavailable("this browser offers no WebGPU adapter");
    const { maxBufferSize, maxStorageBufferBindingSize } = adapter.limits;
    const device = await adapter.requestDevice({
      requiredLimits: { maxBufferSize, maxStorageBufferBindingSize },
    });
    return { device, ...describeAdapter(adapter.info) };
  } catch (error) {
    if (error instanceof GpuUnavailable) throw error;
    throw new GpuUnavailable(`the WebGPU adapter gave no device (${messageOf(error)})`);
  }
}
