import { exercise, goal, md, question, text, type Lesson } from "./lesson.ts";

const square = { initial: "0.2 <= x + h/2 < 0.5", cfl: 0.4, endTime: 0.25 };
const tube = {
  kind: "run",
  problem: "riemann-1d",
  params: { method: "kawai-lele", "kawai-lele": { bulk: "$bulk" }, nodes: 100 },
};
const jump = (x: number): number => -0.6 * Math.tanh(90 * (x - 0.6));

export const shocks: Lesson = {
  id: "shocks",
  title: "Shocks",
  line: "A jump holds every wave at once. No grid resolves it, and yet it can be put in the right place.",
  sketch: [
    { tone: "faint", y: jump },
    {
      tone: "accent",
      y: (x) => jump(x) - (x < 0.6 ? 0.4 * Math.exp(7 * (x - 0.6)) * Math.sin(60 * (x - 0.6)) : 0),
    },
  ],
  variables: { bulk: 1 },
  sliders: { bulk: { min: 0, max: 4, step: 0.05 } },
  cells: [
    text`
Until now, a finer grid has cured most things. A shock in air is far thinner than any cell you can afford, so on every grid it is a jump
from one node to the next. A jump holds waves of all lengths, and the scheme gets the short ones wrong.`,
    question({
      name: "refine",
      prompt: md`
Carried by ‹ud5› on 100 nodes, a square wave overshoots by 8.7%. What is the overshoot on 800 nodes?
      `,
      choices: ["Far too small to see", "About an eighth as large", "Nearly the same"],
      correct: 3,
      explanation: md`
A jump has no length of its own. Counted in cells, it looks the same on every grid.
      `,
    }),
    text`
**Try it.** In the cell's settings, raise the number of nodes, and go back. Then try the scheme ‹ud1›. Last, tick ‹weno5› to run it alongside.`,
    {
      kind: "run",
      title: "A square wave",
      problem: "conservation-1d",
      scheme: "ud5",
      integrator: "rk3",
      params: { ...square, nodes: 100 },
    },
    text`
## Godunov's barrier

The wiggles get narrower, but still reach 7.5%. In a gas, a wiggle downwards can mean a negative pressure. With ‹ud1› there are none, but the
jump is smeared. Godunov proved that this is the whole choice: a *linear* scheme that never makes new wiggles is at most of first order.

The way out is a scheme that looks at the data. ‹weno5› is ‹ud5› where the solution is smooth, but it shifts its weight away from any part of
its stencil that holds a jump. It overshoots by only 0.02%.

A true shock also has to move at the right speed. Burgers' equation can be written in *conservative* form, $u_t + (u^2/2)_x = 0$, or in
*advective* form, $u_t + u\,u_x = 0$.`,
    question({
      name: "speed",
      prompt: md`
Fluid with $u = 1$ runs into fluid at rest. In conservative form, ‹ud1› moves the shock at its true speed, $1/2$. And in advective form?
      `,
      choices: [
        "The same: the equations are the same",
        "A little too slowly, but better on a finer grid",
        "It does not move, on any grid",
      ],
      correct: 3,
      explanation: md`
Behind the shock, the upwind slope vanishes. Ahead of it, $u$ does. So their product vanishes at every node.
      `,
    }),
    text`**Try it.** In the cell's settings, change the form to advective. Then add nodes.`,
    {
      kind: "run",
      title: "A shock on the move",
      problem: "burgers-1d",
      scheme: { id: "ud1", second: "cd2" },
      integrator: "rk4",
      params: { initial: "x < 0.245", viscosity: 0, form: "conservative", nodes: 101, endTime: 0.8 },
    },
    text`
## Keep the books

The answer is sharp, steady and wrong, and refining the grid gives no hint of it. The chain rule that links the forms does not hold at a jump.

In conservative form, whatever leaves a cell enters its neighbour. The total of $u$ then changes only by what crosses the ends, and that alone
fixes where the shock must be. If such a scheme converges, its shocks have the right speed: this is the theorem of Lax and Wendroff.

A compact scheme can keep the books too. To stop it ringing, add an *artificial viscosity* that switches on only where the gas is compressed
abruptly on the scale of the grid.`,
    question({
      name: "thickness",
      prompt: md`
With such a viscosity, a shock is 2.6 cells thick on 100 nodes. How thick is it on 400 nodes?
      `,
      choices: ["About four times as many cells", "About as many cells", "Less than a cell"],
      correct: 2,
      explanation: md`
A real viscosity would fix the thickness in metres. This one shrinks with the grid, so it fixes the thickness in cells.
      `,
    }),
    text`
**Try it.** A membrane has burst between dense gas and thin. From the left you see an expansion, the *contact* between the gases, and the shock.
Raise the number of nodes, and read the shock's thickness in the table as the run ends. Then go back, and slide $C_\beta$, the strength of the viscosity, down to 0.`,
    { ...tube, title: "Sod's shock tube" },
    text`
## Just enough viscosity

Without it the shock is sharper, but rings by 29% of its jump. With it, the ringing is 1.8%. The method thickens the shock until the grid can
carry it, and leaves smooth flow to the compact scheme. That is what you want when a shock runs through sound or turbulence.

## Exercises`,
    exercise({
      name: "smear",
      prompt: md`
Run the square wave with ‹ud1› on 100 nodes and on 400, and note its mean error. What will that be on 6400 nodes?
      `,
      measure: {
        kind: "run",
        problem: "conservation-1d",
        scheme: "ud1",
        integrator: "rk3",
        params: { ...square, nodes: 400 },
      },
      value: "meanError sqrt(400/6400)",
      tolerance: 0.0005,
      hint: md`
Find the factor by which the error fell, and apply it as often as you need. Do not assume the scheme's order.
      `,
      explanation: md`
The error falls only as $\sqrt{h}$. The scheme acts as a diffusion proportional to $h$, and diffusion spreads a jump as its square root.
      `,
    }),
    goal({
      name: "tune",
      prompt: md`
Find a strength of viscosity that keeps the shock in Sod's tube both thin and quiet.
      `,
      measure: tube,
      conditions: [
        { value: "shockThickness", label: "Thickness, in cells", max: 2.35 },
        { value: "shockWiggle", label: "Ringing, in per cent of the jump", max: 3 },
      ],
      hint: md`
The usual strength is on the safe side for so weak a shock.
      `,
      explanation: md`
The window is narrow, and you found it for just this shock. A default has to serve them all.
      `,
    }),
  ],
};
