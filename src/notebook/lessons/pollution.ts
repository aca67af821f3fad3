import { exercise, goal, md, question, text, type Lesson } from "./lesson.ts";

const pair = { order2: true, order4: true, order6: false, order8: false };

export const pollution: Lesson = {
  id: "pollution",
  title: "Elliptic problems and pollution",
  line: "With no time to march in, a wrong wavelength still adds up, and points per wavelength are not enough.",
  sketch: [
    { tone: "faint", y: (x) => 0.85 * Math.sin(10 * Math.PI * x) },
    { tone: "accent", y: (x) => 0.85 * Math.sin(10.8 * Math.PI * x) },
  ],
  variables: { method: "order2" },
  cells: [
    text`
Some equations have no time in them. Poisson's, $\nabla^2 u = f$, gives the pressure in a liquid or the potential round a charge.
Every value depends on every other, so all the nodes are solved for at once, and a narrow stencil is worth a great deal.

The usual one takes a node and its nearest neighbours along each axis. It is of second order.`,
    question({
      name: "corners",
      prompt: md`
You may add the diagonal neighbours, but reach no further. You may also use $f$ at the neighbours. What order can you get?
      `,
      choices: ["Still second: higher order needs a wider stencil", "Third order", "Fourth order"],
      correct: 3,
      explanation: md`
No stencil so small gives $\nabla^2 u$ that well for every $u$. But it need only work for solutions of the equation.
      `,
    }),
    text`**Try it.** In the cell's settings, under *Compare with*, switch on *Nine-point*, and compare the slopes.`,
    {
      kind: "convergence",
      title: "Poisson's equation on a square",
      problem: "poisson-2d",
      params: { method: "five-point", nodes: 65 },
      methods: { "nine-point": false },
      grids: [17, 33, 65],
    },
    text`
## Let the equation pay

With the right weights on the corners, the stencil's leading error is $\frac{h^2}{12}\nabla^2(\nabla^2 u)$. You do not know $u$,
but you do know that $\nabla^2 u = f$. So that error can be computed from $f$, and moved to the right side. On the finest grid here,
the solution gets 527 times more accurate.

Now for waves. A steady tone obeys Helmholtz's equation, $u'' + k^2 u = 0$. Engineers choose its grid by a rule of thumb: so many
points per wavelength.`,
    question({
      name: "rule-of-thumb",
      prompt: md`
You raise the pitch, and refine the grid in step, so that it always has 12 points per wavelength. What does the error do?
      `,
      choices: ["It falls, since $h$ does", "It stays the same", "It grows"],
      correct: 3,
      explanation: md`
Each wave is drawn as well as before. But there are more of them in a row.
      `,
    }),
    text`
**Try it.** Set $k$ to 26.7 with 52 nodes, and then to 51.8 with 100 nodes. Compare the crests with the exact ones from left to right.`,
    {
      kind: "run",
      title: "A tone in a pipe",
      problem: "helmholtz-1d",
      params: { method: "$method", k: 14.1, nodes: 28, exact: "sin(k x)" },
    },
    text`
## Pollution

The error goes from 0.15 to 0.31 to 0.66. The grid carries a wave whose wavenumber $k_h$ is 1.2% too large, and over a length $L$
that slip adds up. For a method of order $p$, the phase is out by

$$(k_h - k)\,L \;\propto\; kL\,(kh)^p.$$

The rule of thumb fixes $kh$, and forgets $kL$. This is the *pollution effect*. Below, the grid follows the rule at every $k$. Its
*Phase error* grows in proportion to $k$ for each method, but a higher order starts far lower.`,
    {
      kind: "pollution",
      title: "Following the rule of thumb",
      perWavelength: 12,
      range: [10, 50],
      k: 49,
      samples: 100,
      line: { exact: "sin(k x)", methods: pair },
    },
    question({
      name: "resonance",
      prompt: md`
The pipe resonates when $k$ is a multiple of $\pi$, as at $k = 28.27$. Where does the same resonance lie on a coarse grid?
      `,
      choices: ["At the same $k$, but weaker", "At a lower $k$", "At a higher $k$"],
      correct: 2,
      explanation: md`
The grid's waves are too short, so they fit the pipe too early.
      `,
    }),
    text`**Try it.** The exact solution here always has height 1. Raise $k$ in small steps towards 28, and watch the computed one.`,
    {
      kind: "run",
      title: "A false note",
      problem: "helmholtz-1d",
      params: { method: "order2", k: 26, nodes: 31, exact: "sin(k x + 1)" },
    },
    text`
## A resonance in the wrong place

The usual stencil turns $k$ into $\frac{2}{h}\sin\frac{k_h h}{2}$, and it resonates when $k_h$ is a multiple of $\pi$. On this grid
that happens at $k = 27.24$, where the real pipe is quiet. Near a resonance, a small error in wavelength becomes an error of any
size in height.

## Exercises`,
    exercise({
      name: "more-points",
      prompt: md`
At $k = 49$, the method of second order needs 90 points per wavelength to hold the phase error to 0.01 radians. How many does it need at
$k = 196$?
      `,
      measure: {
        kind: "pollution",
        range: [190, 200],
        k: 196,
        samples: 2,
        line: { nodes: 257, methods: pair },
      },
      value: "cellsPerWavelength.0",
      tolerance: 3,
      hint: md`
Keep $kL\,(kh)^p$ fixed. Points per wavelength are inversely proportional to $kh$.
      `,
      explanation: md`
Four times the pitch takes eight times the nodes, along every axis.
      `,
    }),
    goal({
      name: "budget",
      prompt: md`
You can afford only 49 nodes for the tone at $k = 51.8$. Choose a method that is good enough.
      `,
      measure: {
        kind: "run",
        problem: "helmholtz-1d",
        params: { method: "$method", k: 51.8, nodes: 49, exact: "sin(k x)" },
      },
      conditions: [{ value: "maxError", label: "Largest error", max: 0.01 }],
      hint: md`
Work up through the orders, and watch how much each one buys.
      `,
      explanation: md`
All these methods use the same three nodes, and cost the same to solve. They differ only in how much of their error the equation pays.
      `,
    }),
  ],
};
