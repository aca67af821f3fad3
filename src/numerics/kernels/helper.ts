/** A helper thread in a browser: it serves one engine until that stops. */
import type { Assignment } from "./threads.ts";
import type { Kernels } from "./module.ts";

self.onmessage = ({ data: { module, memory, panel } }: MessageEvent<Assignment>): void => {
  const kernels = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernels;
  try {
    kernels.serve(panel);
  } finally {
    kernels.stop();
    self.close();
  }
};
