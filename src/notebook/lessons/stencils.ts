import { exercise, goal, md, question, text, type Lesson } from "./lesson.ts";

const curve = (x: number): number => 0.75 * Math.sin(4.2 * x - 0.9);

export const stencils: Lesson = {
  id: "stencils",
  title: "A stencil and its order",
  line: "How a few samples give a slope, and how fast its error falls as the grid is refined.",
  sketch: [
    { tone: "faint", y: curve },
    { tone: "marker", y: (x) => curve(0.5) + 2 * (curve(0.75) - curve(0.25)) * (x - 0.5) },
    { tone: "accent", y: curve, nodes: 5 },
  ],
  cells: [
    text`
A computer never sees a function. It sees samples $f_j$, taken at nodes a distance $h$ apart, and from them it must
guess the slope. The oldest guess joins the neighbours on either side with a straight line:

$$f'_j \approx \frac{f_{j+1} - f_{j-1}}{2h}.$$

The nodes that such a rule reads, with their weights, are its *stencil*. This is the central difference, ‹cd2›. It is
wrong for almost every function. What matters is how quickly it becomes right.`,
    question({
      name: "halving",
      prompt: md`
You halve $h$. What happens to the error of the central difference on a smooth function?
      `,
      choices: ["It falls by a factor of 2", "It falls by a factor of 4", "It falls by a factor of 8"],
      correct: 2,
      explanation: md`
The stencil is symmetric, so the error cannot depend on the sign of $h$. No term in $h$ itself survives, and the error
is proportional to $h^2$.
      `,
    }),
    text`
**Try it.** The cell below carries a smooth hump along a line on finer and finer grids, and plots the error. Both axes
are logarithmic, so a power of $h$ is a straight line whose slope is the power. Add ‹cd4› and ‹cd6› to the schemes.`,
    {
      kind: "convergence",
      title: "Error against spacing",
      schemes: ["ud1", "cd2"],
      params: { initial: "exp(sin(2pi x))", nodes: 128, endTime: 0.1 },
      levels: 5,
    },
    text`
## Where the slope comes from

Expand each neighbour in a Taylor series about the middle node, and subtract. The even derivatives cancel, and

$$\frac{f_{j+1} - f_{j-1}}{2h} = f'_j + \frac{h^2}{6} f'''_j + \dots$$

The leading leftover is the *truncation error*, and its power of $h$ is the *order*. The one-sided difference ‹ud1›
has no symmetry to help it, and is of first order. To do better, read more nodes, and spend each new weight on
cancelling another term of the series.`,
    question({
      name: "wider",
      prompt: md`
A central stencil reaches two nodes to each side. With the best weights, what is its order?
      `,
      choices: ["Third order", "Fourth order", "Fifth order"],
      correct: 2,
      explanation: md`
Symmetry has already removed every odd power of $h$, so the new pair of nodes, in cancelling the leading term, gains
two orders at once.
      `,
    }),
    text`
**Try it.** Here is that stencil, with ‹f[k]› for the sample $k$ nodes along. A letter such as ‹a› is a weight left for
Stencilscope to find. The last line holds ‹b› at zero: delete it, and watch the weights and the order.`,
    {
      kind: "scheme",
      name: "mine",
      source: "f'[0] = a (f[1] - f[-1])/(2h) + b (f[2] - f[-2])/(4h)\nb = 0\n",
    },
    text`
The rule is a blend of a narrow central difference and a wide one. The wide one has four times the error, so the blend
$a = 4/3$, $b = -1/3$ cancels it and still adds up to a whole derivative. This is ‹cd4›.

Order is a promise about the limit of small $h$. It does not say how small is small enough, and a real simulation can
seldom afford the limit. The next lesson asks what happens on the grid that you *can* afford.

## Exercises`,
    exercise({
      name: "gain",
      prompt: md`
On a fine grid, by what factor does the error of ‹cd6› fall when you halve $h$?
      `,
      measure: { kind: "wavenumber", schemes: ["cd6"] },
      value: "2^order.0",
      tolerance: 1,
      hint: md`
Add ‹cd6› to the plot of error against spacing, and read its order from the table.
      `,
      explanation: md`
It is of sixth order, and $2^6 = 64$.
      `,
    }),
    goal({
      name: "sixth",
      prompt: md`
Edit the scheme ‹mine› above until it is of sixth order.
      `,
      measure: { kind: "wavenumber", schemes: ["mine"] },
      conditions: [{ value: "order.0", label: "Order", min: 6 }],
      hint: md`
Free ‹b›, and add a still wider difference with a weight of its own: ‹+ c (f[3] - f[-3])/(6h)›.
      `,
      explanation: md`
Each new pair of nodes gains two orders. The explicit stencil that does this is ‹cd6›.
      `,
    }),
  ],
};
