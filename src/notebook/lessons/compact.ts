import { exercise, goal, md, question, text, type Lesson } from "./lesson.ts";

/** A compact scheme's slopes around one raised sample: they alternate in sign and die away. */
const echo = (x: number): number => {
  const node = Math.round(12 * x - 6);
  return -Math.sign(node) * (-0.5) ** (Math.abs(node) - 1) * 0.9;
};

export const compact: Lesson = {
  id: "compact",
  title: "Why compact",
  line: "Let neighbouring slopes depend on each other, and a narrow stencil sees like a wide one.",
  sketch: [
    {
      tone: "faint",
      y: (x) =>
        echo(Math.floor(12 * x) / 12) * (1 - ((12 * x) % 1)) + echo(Math.ceil(12 * x) / 12) * ((12 * x) % 1),
    },
    { tone: "accent", y: echo, nodes: 13 },
  ],
  cells: [
    text`
So far, accuracy has meant width: more samples on each side. But a node's neighbours know something besides their
values. They have slopes too. A *compact* scheme uses them, though they are not yet known:

$$\tfrac{1}{4} f'_{j-1} + f'_j + \tfrac{1}{4} f'_{j+1} = \tfrac{3}{2}\,\frac{f_{j+1} - f_{j-1}}{2h}.$$

There is one such equation at each node, and they are solved together. This is the Padé scheme, ‹pade4›. It spans three
nodes, as ‹cd2› does, yet it is of fourth order.`,
    question({
      name: "same-order",
      prompt: md`
‹cd4› has the same order, and a wider stencil. On a long wave, which of them has the smaller error?
      `,
      choices: [
        "The wide one, by about 6 times",
        "Neither: the same order means the same error",
        "The compact one, by about 6 times",
      ],
      correct: 3,
      explanation: md`
Order fixes the power of $h$, not the constant in front of it. The relative error is $(kh)^4/30$ for ‹cd4›, and
$(kh)^4/180$ for ‹pade4›.
      `,
    }),
    text`
**Try it.** Add ‹pade4› to this plot of the error in the slope. Then switch the view to *Ratio*, and see what happens to
the short waves.`,
    { kind: "wavenumber", title: "Error in the slope", schemes: ["cd4", "cd2"], view: "error" },
    text`
## The power of a denominator

Put the wave $e^{ikx}$ into the scheme. The slopes on the left now bring a factor of their own, and you must divide by it:

$$k_\text{eq} h = \frac{3 \sin kh}{2 + \cos kh}.$$

An explicit stencil can offer only a sum of sines. A compact one offers a *ratio*, and its denominator shrinks as the
waves get shorter, which props the curve up just where a sine gives way.

Lele's scheme, ‹lele6›, keeps three slopes on the left, reads five samples on the right, and is of sixth order.`,
    question({
      name: "match",
      prompt: md`
To keep within 1%, ‹lele6› needs 4.0 points per wavelength. Which is the narrowest explicit scheme that does as well?
      `,
      choices: ["`cd6`, with 7 nodes", "`cd8`, with 9 nodes", "`cd12`, with 13 nodes"],
      correct: 3,
      explanation: md`
Width brings ever smaller returns: ‹cd6› needs 5.7 points, ‹cd8› 4.7, ‹cd10› 4.2, and only ‹cd12› gets there, with 3.8.
      `,
    }),
    text`**Try it.** Add wider and wider explicit schemes, until one matches ‹lele6› in the table.`,
    { kind: "wavenumber", title: "Compact against wide", schemes: ["lele6", "cd6"], view: "wavenumber" },
    text`
The compact scheme only looks narrow. Each slope leans on its neighbours, and they on theirs, so every sample on the
line has a say. In ‹pade4› that say shrinks by a factor of 3.7 with each node. You get a very wide stencil without
having to write it down.`,
    question({
      name: "cost",
      prompt: md`
The price is a system of $N$ equations for the $N$ slopes of a line. How does the work of solving it grow?
      `,
      choices: ["As $N$", "As $N^2$", "As $N^3$"],
      correct: 1,
      explanation: md`
A full matrix would be ruinous, but this one is _tridiagonal_: each equation ties a slope only to its neighbours. A sweep
down the line removes the neighbour on one side, and a sweep back removes the other.
      `,
    }),
    text`**Try it.** Step through the sweeps. Then double the nodes, and compare the counts of operations.`,
    { kind: "tridiagonal", title: "Solving for the slopes", scheme: "pade4", method: "thomas", nodes: 8 },
    text`
So the cost for each node is fixed, as it is for an explicit stencil, and the coarser grid repays it in every direction
and at every time step. The true price is that a line must be solved whole, ends included, which a later lesson takes up.

## Exercises`,
    exercise({
      name: "four-points",
      prompt: md`
From the formula above: what is $k_\text{eq}/k$ for ‹pade4›, on a wave with 4 points per wavelength?
      `,
      measure: { kind: "wavenumber", schemes: ["pade4"], kh: Math.PI / 2 },
      value: "re.0",
      tolerance: 0.002,
      hint: md`
Here $kh = \pi/2$. Remember to divide $k_\text{eq} h$ by $kh$. You may type a formula with ‹pi› in it.
      `,
      explanation: md`
It is $3/\pi$. On the same wave ‹cd4› manages 0.85, and ‹cd2› only 0.64.
      `,
    }),
    {
      kind: "scheme",
      name: "tuned",
      source:
        "alpha f'[-1] + f'[0] + alpha f'[1] = a (f[1] - f[-1])/(2h) + b (f[2] - f[-2])/(4h)\nalpha = 1/3\n",
    },
    goal({
      name: "trade",
      prompt: md`
The scheme ‹tuned› above is ‹lele6›, with the weight ‹alpha› of its neighbouring slopes laid bare. Change ‹alpha› until it
resolves waves better than ‹lele6› does.
      `,
      measure: { kind: "wavenumber", schemes: ["tuned"] },
      conditions: [
        { value: "pointsForOnePercent.0", label: "Points per wavelength to keep within 1%", max: 3.4 },
        { value: "order.0", label: "Order", min: 4 },
      ],
      hint: md`
Raise it a little, so that the curve overshoots the ideal before it falls. Too much, and the overshoot is itself the error.
      `,
      explanation: md`
You have dropped to fourth order and gained resolution. Order serves the longest waves, which were never the trouble.
      `,
    }),
  ],
};
