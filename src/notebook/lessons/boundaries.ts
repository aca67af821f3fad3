import { exercise, md, question, text, type Lesson } from "./lesson.ts";

const leaving = (x: number): number => Math.exp(-(((x - 0.95) / 0.12) ** 2));

export const boundaries: Lesson = {
  id: "boundaries",
  title: "Boundaries and closures",
  line: "A stencil runs out of nodes at the end of a line. What replaces it can spoil all the rest.",
  sketch: [
    { tone: "accent", y: leaving },
    { tone: "marker", y: (x) => 0.4 * Math.exp(-(((x - 0.45) / 0.2) ** 2)) * Math.cos(28 * Math.PI * x) },
  ],
  variables: { scheme: { id: "lele6", closure: "adams" }, cfl: 0.5 },
  sliders: { cfl: { min: 0.05, max: 1.4, step: 0.05 } },
  cells: [
    text`
So far every line has been a loop. A real one has ends, and there a stencil reaches for nodes that do not exist. The
last few nodes need lopsided formulas of their own, which together are called the *closure*.

The equation $u_t + c\,u_x = 0$ takes a boundary condition only where the wave comes in. Where it leaves, physics has
nothing to say, and the closure is on its own.`,
    question({
      name: "order",
      prompt: md`
‹lele6› is of sixth order, but the end row of its usual closure is of third order. How fast does the error of a whole run
fall as you refine the grid?
      `,
      choices: [
        "As $h^6$: a few nodes among many cannot matter",
        "As $h^4$",
        "As $h^3$: a chain is as weak as its weakest link",
      ],
      correct: 2,
      explanation: md`
Every part of the wave must pass the end row on its way in, so that row does matter. But the wave does not stay there long.
      `,
    }),
    text`**Try it.** Note the slope on this periodic line. Then open the cell's settings, and change its boundary to inflow.`,
    {
      kind: "convergence",
      title: "Error against spacing",
      schemes: ["lele6"],
      params: { initial: "exp(sin(2pi x))", boundary: "periodic", nodes: 129, endTime: 1 },
      grids: [33, 65, 129],
    },
    text`
## An order for free

The end row gets the rate of change wrong by an amount proportional to $h^3$. The wave crosses that cell in a time $h/c$,
so it collects an error proportional to $h^4$, and then carries it down the whole line. The fitted slope drops from 6.0
to 4.0.

This is Gustafsson's rule: a stable closure may be one order below the interior at no cost in order, but no further.
The remedy seems plain.`,
    question({
      name: "better-closure",
      prompt: md`
You give ‹lele6› a closure of sixth order, so that every row is as accurate as the interior. What happens to a long run?
      `,
      choices: [
        "Its error shrinks to that of the periodic line",
        "It needs a shorter step, and is then more accurate",
        "It blows up, however short the step",
      ],
      correct: 3,
      explanation: md`
Order describes what a formula does to smooth waves. Stability depends on what it does to all of them.
      `,
    }),
    text`
**Try it.** With ends, the line's natural shapes are no longer sine waves but the eigenvectors of its matrix. Each varies
as $e^{\lambda t}$, and each dot below is one $\lambda\,\Delta t$. Open the scheme's card, the book beside its name.
Set its closure to *Gaitonde–Visbal*, and the rows that then appear to ‹C6› and ‹AC6›.
Watch the dots and the run, and then try to save the run with a smaller $N_c$.`,
    { kind: "spectrum", title: "The modes of the line", scheme: "$scheme", cfl: "$cfl", nodes: 41 },
    {
      kind: "run",
      title: "A wave comes in",
      scheme: "$scheme",
      integrator: "rk4",
      params: { initial: "sin(2pi x)", boundary: "inflow", nodes: 41, cfl: "$cfl", endTime: 4 },
    },
    text`
## Leaning the wrong way

At the inflow a closure can only look downstream. That is upwinding in reverse, and it feeds short waves where upwinding
would damp them. If it feeds them faster than they get away, a mode grows: here with $\mathrm{Re}\,\lambda = 0.199\,c/h$.

The time step is nowhere in that rate, so no step can cure it. And the rate is inversely proportional to $h$, so a finer grid blows up
*sooner*. This is why closures of modest order are so common.`,
    question({
      name: "exit",
      prompt: md`
A smooth hump leaves through the outflow, with ‹cd2› and a stable closure. What is on the line once it has gone?
      `,
      choices: [
        "Nothing",
        "A small, smooth hump, running upstream",
        "A small sawtooth packet, running upstream",
      ],
      correct: 3,
      explanation: md`
A smooth wave cannot run upstream, on the grid or off it. But the last lesson met a wave that can.
      `,
    }),
    text`
**Try it.** In the cell's settings, raise the end time to 0.5, and watch the hump leave. The *Error* tab magnifies what is left.
Then change the scheme to ‹ud3›.`,
    {
      kind: "run",
      title: "A hump goes out",
      scheme: { id: "cd2", closure: "explicit1" },
      integrator: "rk4",
      params: {
        initial: "exp(-((x - 0.88)/0.03)^2)",
        boundary: "inflow",
        nodes: 101,
        cfl: 0.5,
        endTime: 0.03,
      },
    },
    text`
## The echo

The hump satisfies the interior formula, but not quite the closure. To make up the difference the grid adds another wave
of the same frequency. For ‹cd2› the frequency goes as $\sin kh$, so the only other one is at $\pi - kh$: a q-wave. Here
the echo has 3% of the hump's height. A closure of higher order makes it fainter, and an upwind scheme damps it as it is
born.

## Exercises`,
    exercise({
      name: "rule",
      prompt: md`
The last run closes ‹cd2› with a row of first order. What order does that pair show on a line with inflow?
      `,
      measure: {
        kind: "convergence",
        schemes: [{ id: "cd2", closure: "explicit1" }],
        params: { initial: "sin(2pi x)", boundary: "inflow", nodes: 129, endTime: 1 },
        grids: [33, 65, 129],
      },
      value: "order.0",
      tolerance: 0.2,
      hint: md`
Apply Gustafsson's rule, or put the pair into the plot of error against spacing.
      `,
      explanation: md`
The crude closure costs no order at all. It only makes the echo louder.
      `,
    }),
    exercise({
      name: "slow-fuse",
      prompt: md`
The closure _Compact order-4_ makes ‹lele6› more accurate in the run "A wave comes in", yet it has a growing mode. On those
41 nodes, how many crossings of the line does that mode need to grow tenfold?
      `,
      measure: { kind: "spectrum", scheme: { id: "lele6", closure: "compact4" }, nodes: 41 },
      value: "log(10)/(40 maxRealPart)",
      tolerance: 0.3,
      hint: md`
Choose that closure on the scheme's card, and read $\mathrm{Re}\,\lambda$ beneath the modes. A crossing takes $40\,h/c$.
      `,
      explanation: md`
A short test would have chosen this closure, and a long run would have failed with it. Look at the eigenvalues first.
      `,
    }),
  ],
};
