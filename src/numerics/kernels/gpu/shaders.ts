/** The compute shaders, in WGSL. Workgroups are laid out in two dimensions, as one holds only 65,535. */

/** The threads in a workgroup of the Thomas and the update shader. */
export const GROUP_SIZE: number = 64;

const LINES = /* wgsl */ `
struct Sweep { nodes: u32, stride: u32, lines: u32, levels: u32, periodic: u32, ratio: f32, alpha: f32, beta: f32 }
struct Row { first: u32, end: u32, total: f32, scale: f32, response: f32 }
struct Tap { node: u32, weight: f32 }

@group(0) @binding(0) var<uniform> sweep: Sweep;
@group(0) @binding(1) var<storage> rows: array<Row>;
@group(0) @binding(2) var<storage> taps: array<Tap>;
@group(0) @binding(3) var<storage> multipliers: array<vec2f>;
@group(0) @binding(4) var<storage> input: array<f32>;
@group(0) @binding(5) var<storage, read_write> output: array<f32>;

fn startOf(line: u32) -> u32 {
  return line % sweep.stride + line / sweep.stride * sweep.stride * sweep.nodes;
}

// Differences of neighbours are nearly exact, where a plain weighted sum would lose digits to cancellation.
fn rightSide(start: u32, node: u32) -> f32 {
  let row = rows[node];
  let own = input[start + node * sweep.stride];
  var sum = row.total * own;
  for (var index = row.first; index < row.end; index++) {
    let tap = taps[index];
    sum += tap.weight * (input[start + tap.node * sweep.stride] - own);
  }
  return sum;
}

fn store(start: u32, node: u32, value: f32) {
  let at = start + node * sweep.stride;
  var result = sweep.alpha * value;
  if (sweep.beta != 0) { result += sweep.beta * output[at]; }
  output[at] = result;
}
`;

/** A thread for each line. The scratch field has the line index fastest, so threads touch it side by side. */
export const THOMAS: string = /* wgsl */ `${LINES}
@group(0) @binding(6) var<storage, read_write> scratch: array<f32>;

@compute @workgroup_size(${GROUP_SIZE})
fn main(@builtin(global_invocation_id) id: vec3u, @builtin(num_workgroups) groups: vec3u) {
  let line = id.x + id.y * groups.x * ${GROUP_SIZE};
  if (line >= sweep.lines) { return; }
  let start = startOf(line);
  var value = 0f;
  for (var node = 0u; node < sweep.nodes; node++) {
    value = (rightSide(start, node) - multipliers[node].x * value) * rows[node].scale;
    scratch[line + node * sweep.lines] = value;
  }
  let last = value;
  for (var count = sweep.nodes; count > 0; count--) {
    let node = count - 1;
    value = scratch[line + node * sweep.lines] - multipliers[node].y * value;
    if (sweep.periodic == 0) { store(start, node, value); } else { scratch[line + node * sweep.lines] = value; }
  }
  if (sweep.periodic == 0) { return; }
  let amount = value + sweep.ratio * last;
  for (var node = 0u; node < sweep.nodes; node++) {
    store(start, node, scratch[line + node * sweep.lines] - amount * rows[node].response);
  }
}
`;

/** A workgroup for each line, which it holds twice in shared memory: one level is read as the next is written. */
export function reductionShader(threads: number, room: number): string {
  return /* wgsl */ `${LINES}
var<workgroup> held: array<f32, ${2 * room}>;

@compute @workgroup_size(${threads})
fn main(
  @builtin(workgroup_id) id: vec3u,
  @builtin(num_workgroups) groups: vec3u,
  @builtin(local_invocation_index) thread: u32,
) {
  let line = id.x + id.y * groups.x;
  if (line >= sweep.lines) { return; }
  let start = startOf(line);
  let last = sweep.nodes - 1;
  for (var node = thread; node <= last; node += ${threads}) { held[node] = rightSide(start, node); }
  workgroupBarrier();
  var old = 0u;
  for (var level = 0u; level < sweep.levels; level++) {
    let reach = 1u << level;
    for (var node = thread; node <= last; node += ${threads}) {
      // Beyond an end the multiplier is zero, so any row will do.
      let neighbours = vec2f(held[old + max(node, reach) - reach], held[old + min(node + reach, last)]);
      held[${room} - old + node] = held[old + node] - dot(multipliers[level * sweep.nodes + node], neighbours);
    }
    old = ${room} - old;
    workgroupBarrier();
  }
  let amount = held[old] * rows[0].scale + sweep.ratio * held[old + last] * rows[last].scale;
  for (var node = thread; node <= last; node += ${threads}) {
    store(start, node, held[old + node] * rows[node].scale - amount * rows[node].response);
  }
}
`;
}

/** output = the weighted sum of `count` other fields; with `walls`, the faces keep the first one's values. */
export function updateShader(count: number): string {
  const terms = Array.from({ length: count }, (_, term) => term);
  const bindings = terms.map(
    (term) => `@group(0) @binding(${term + 2}) var<storage> term${term}: array<f32>;`,
  );
  // The first term is the large one, so it is added last and the sum is rounded once.
  const sum = terms.toReversed().map((term) => `update.weights[${term >> 2}][${term & 3}] * term${term}[at]`);
  return /* wgsl */ `
struct Update { shape: vec3u, walls: u32, weights: array<vec4f, 2> }
@group(0) @binding(0) var<uniform> update: Update;
@group(0) @binding(1) var<storage, read_write> output: array<f32>;
${bindings.join("\n")}

@compute @workgroup_size(${GROUP_SIZE})
fn main(@builtin(global_invocation_id) id: vec3u, @builtin(num_workgroups) groups: vec3u) {
  let at = id.x + id.y * groups.x * ${GROUP_SIZE};
  let shape = update.shape;
  if (at >= shape.x * shape.y * shape.z) { return; }
  let node = vec3u(at % shape.x, at / shape.x % shape.y, at / (shape.x * shape.y));
  let held = update.walls != 0 && (any(node == vec3u(0)) || any(node + 1 == shape));
  output[at] = select(${sum.join(" + ")}, term0[at], held);
}
`;
}
