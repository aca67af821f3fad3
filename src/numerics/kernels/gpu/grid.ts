/** Single-precision fields on a WebGPU device, and the commands that work on them. */
import { InputError, messageOf } from "../../../input/errors.ts";
import { strideOf } from "../../shape.ts";
import type { TridiagonalLine } from "../../tridiagonal/matrix.ts";
import { type Gpu, GpuUnavailable } from "./device.ts";
import { GROUP_SIZE, reductionShader, THOMAS, updateShader } from "./shaders.ts";
import { type GpuMethod, tablesOf } from "./tables.ts";

/** WebGPU's flags, which TypeScript's library does not declare. */
const [MAP_READ, COPY_SRC, COPY_DST, UNIFORM, STORAGE] = [1, 4, 8, 64, 128];

/** Every device runs workgroups of this many threads, and binds the output of an update with this many terms. */
const MOST_THREADS = 128;
const MOST_TERMS = 7;

/** By source text. Compiling takes far longer than a sweep, so the grids of a device share the result. */
const compiled = new WeakMap<GPUDevice, Map<string, GPUComputePipeline>>();

/** One dispatch with all that it reads and writes. It is made once, and run any number of times. */
export interface Command {
  pipeline: GPUComputePipeline;
  bindings: GPUBindGroup;
  groups: number;
}

/** output = beta output + alpha (the line operator, for unit spacing). The two fields must differ. */
export type GpuSweep = (input: GPUBuffer, output: GPUBuffer, alpha: number, beta?: number) => Command;

/** A device that fails during a run takes the state with it, so the run stops. */
class DeviceLost extends InputError {
  constructor(cause: string) {
    super(`The GPU stopped working (${cause}). Run the cell again, use fewer nodes, or choose the CPU.`);
  }
}

/** Single precision ends at 1e±38. The margin leaves room for small differences and for growth. */
function requireSingle(value: number): void {
  if (value === 0 || Math.abs(Math.log10(Math.abs(value))) <= 30) return;
  throw new GpuUnavailable("its numbers are too large or too small for single precision");
}

export class GpuGrid {
  readonly shape: readonly number[];
  readonly size: number;
  private readonly device: GPUDevice;
  private readonly buffers: GPUBuffer[] = [];
  private readonly pipelines: Map<string, GPUComputePipeline>;
  private scratch?: GPUBuffer;
  private spareField?: GPUBuffer;
  private staging?: GPUBuffer;
  private failure?: string;

  /** `shape` is [nx, ny, nz], x fastest. */
  constructor({ device }: Pick<Gpu, "device">, shape: readonly number[]) {
    this.device = device;
    this.pipelines = compiled.get(device) ?? new Map<string, GPUComputePipeline>();
    compiled.set(device, this.pipelines);
    this.shape = shape;
    this.size = shape[0] * shape[1] * shape[2];
    const most = Math.min(device.limits.maxBufferSize, device.limits.maxStorageBufferBindingSize);
    if (4 * this.size > most) {
      const [needed, limit] = [4 * this.size, most].map((bytes) => Math.ceil(bytes / 2 ** 20));
      throw new GpuUnavailable(`a field takes ${needed} MiB, and the device's limit is ${limit} MiB`);
    }
    void device.lost.then(({ message }) => (this.failure ??= `the device was lost: ${message}`));
    device.onuncapturederror = ({ error }): void => void (this.failure ??= error.message);
  }

  /** Runs `build`, which makes fields and commands, and learns whether the device could hold them. */
  async prepare<T>(build: () => T): Promise<T> {
    this.device.pushErrorScope("out-of-memory");
    this.device.pushErrorScope("validation");
    this.staging ??= this.buffer(4 * this.size, MAP_READ | COPY_DST);
    let built: T;
    let errors: Promise<(GPUError | null)[]>;
    try {
      built = build();
    } finally {
      errors = Promise.all([this.device.popErrorScope(), this.device.popErrorScope()]).catch(() => []);
    }
    const [invalid, full] = await errors;
    if (full) throw new GpuUnavailable("the device has too little memory for this grid");
    const cause = this.failure ?? invalid?.message;
    if (cause) throw new GpuUnavailable(`the device could not set up the run (${cause})`);
    return built;
  }

  /** Zeros, unless values are given. */
  field(values?: Float64Array): GPUBuffer {
    const field = this.buffer(4 * this.size, STORAGE | COPY_SRC | COPY_DST);
    if (!values) return field;
    requireSingle(values.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
    this.write(field, values);
    return field;
  }

  write(field: GPUBuffer, values: Float64Array): void {
    this.device.queue.writeBuffer(field, 0, new Float32Array(values));
  }

  /** A field for an operator to use between two of its own commands. */
  spare(): GPUBuffer {
    return (this.spareField ??= this.field());
  }

  sweep(line: TridiagonalLine, axis: number, method: GpuMethod): GpuSweep {
    const nodes = this.shape[axis];
    const stride = strideOf(this.shape, axis);
    const lines = this.size / nodes;
    const code = method === "thomas" ? THOMAS : this.reductionCode(nodes);
    const { rows, taps, multipliers, levels, periodic, ratio } = tablesOf(line, method);
    const tables = [rows, taps, multipliers].map((data) => this.filled(data, STORAGE));
    const extra = method === "thomas" ? [(this.scratch ??= this.field())] : [];
    const groups = method === "thomas" ? Math.ceil(lines / GROUP_SIZE) : lines;
    return (input, output, alpha, beta = 0) => {
      requireSingle(alpha);
      const settings = this.settings([nodes, stride, lines, levels, Number(periodic)], [ratio, alpha, beta]);
      return this.command(code, [settings, ...tables, input, output, ...extra], groups);
    };
  }

  /** output = the sum of weight times field. With `walls` the faces of the box keep the first field's values. */
  update(output: GPUBuffer, terms: readonly (readonly [number, GPUBuffer])[], walls: boolean): Command {
    if (terms.length > MOST_TERMS) throw new GpuUnavailable(`a stage sums more than ${MOST_TERMS} fields`);
    const weights = Array.from({ length: 8 }, (_, index) => terms[index]?.[0] ?? 0);
    weights.forEach(requireSingle);
    const settings = this.settings([...this.shape, Number(walls)], weights);
    const fields = terms.map(([, field]) => field);
    return this.command(
      updateShader(terms.length),
      [settings, output, ...fields],
      Math.ceil(this.size / GROUP_SIZE),
    );
  }

  /** Resolves when the device has done the commands, in order and in one submission. */
  async run(commands: readonly Command[]): Promise<void> {
    const encoder = this.device.createCommandEncoder();
    const pass = encoder.beginComputePass();
    for (const { pipeline, bindings, groups } of commands) {
      const rows = Math.ceil(groups / this.device.limits.maxComputeWorkgroupsPerDimension);
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, bindings);
      pass.dispatchWorkgroups(Math.ceil(groups / rows), rows);
    }
    pass.end();
    this.device.queue.submit([encoder.finish()]);
    await this.checked(this.device.queue.onSubmittedWorkDone());
  }

  async read(field: GPUBuffer, into: Float64Array): Promise<void> {
    const staging = (this.staging ??= this.buffer(4 * this.size, MAP_READ | COPY_DST));
    const encoder = this.device.createCommandEncoder();
    encoder.copyBufferToBuffer(field, 0, staging, 0, staging.size);
    this.device.queue.submit([encoder.finish()]);
    await this.checked(staging.mapAsync(MAP_READ));
    into.set(new Float32Array(staging.getMappedRange()));
    staging.unmap();
  }

  /** Destroys the grid's buffers. The device belongs to whoever opened it. */
  dispose(): void {
    for (const buffer of this.buffers.splice(0)) buffer.destroy();
  }

  private async checked(work: Promise<unknown>): Promise<void> {
    await work.catch((error: unknown) => (this.failure ??= messageOf(error)));
    if (this.failure !== undefined) throw new DeviceLost(this.failure);
  }

  private reductionCode(nodes: number): string {
    const most = Math.floor(this.device.limits.maxComputeWorkgroupStorageSize / 8);
    if (nodes > most)
      throw new GpuUnavailable(`a workgroup holds a line of ${most} nodes, and this has ${nodes}`);
    // Rounding up lets lines of about one length share a compiled shader.
    const room = Math.min(32 * Math.ceil(nodes / 32), most);
    return reductionShader(Math.min(room, MOST_THREADS), room);
  }

  private buffer(size: number, usage: number): GPUBuffer {
    const buffer = this.device.createBuffer({ size, usage });
    this.buffers.push(buffer);
    return buffer;
  }

  private filled(data: ArrayBuffer | Float32Array<ArrayBuffer>, usage: number): GPUBuffer {
    const buffer = this.buffer(data.byteLength, usage | COPY_DST);
    this.device.queue.writeBuffer(buffer, 0, data);
    return buffer;
  }

  private settings(integers: readonly number[], reals: readonly number[]): GPUBuffer {
    const data = new ArrayBuffer(4 * (integers.length + reals.length));
    new Uint32Array(data).set(integers);
    new Float32Array(data).set(reals, integers.length);
    return this.filled(data, UNIFORM);
  }

  private command(code: string, buffers: readonly GPUBuffer[], groups: number): Command {
    const { device } = this;
    const pipeline =
      this.pipelines.get(code) ??
      device.createComputePipeline({
        layout: "auto",
        compute: { module: device.createShaderModule({ code }) },
      });
    this.pipelines.set(code, pipeline);
    const entries = buffers.map((buffer, binding) => ({ binding, resource: { buffer } }));
    return {
      pipeline,
      groups,
      bindings: device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries }),
    };
  }
}
