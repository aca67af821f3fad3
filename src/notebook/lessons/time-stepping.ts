import { exercise, goal, md, question, text, type Lesson } from "./lesson.ts";

const hump = "exp(-((x - 0.5)/0.08)^2)";

export const timeStepping: Lesson = {
  id: "time-stepping",
  title: "Time stepping and |G|",
  line: "Every step multiplies every wave by a number. If that number is too large for any wave, the run is lost.",
  sketch: [
    { tone: "faint", y: (x) => Math.exp(3 * (x - 1)) },
    { tone: "faint", y: (x) => -Math.exp(3 * (x - 1)) },
    { tone: "marker", y: (x) => Math.exp(3 * (x - 1)) * Math.cos(14 * Math.PI * x) },
  ],
  variables: { cfl: 0.5 },
  sliders: { cfl: { min: 0.01, max: 3.2, step: 0.01 } },
  cells: [
    text`
A stencil turns $u_t + c\,u_x = 0$ into an ordinary differential equation at each node, and an *integrator* must then
advance them in steps of $\Delta t$. The step is best measured by the *Courant number* $N_c = c\,\Delta t/h$: how many
cells the true wave crosses in a step.

The simplest integrator is Euler's. It finds the rate of change now, and follows it for the whole step.`,
    question({
      name: "euler",
      prompt: md`
You pair ‹cd2› with Euler's method. For which steps does no wave grow?
      `,
      choices: ["For $N_c$ up to 1", "For $N_c$ up to 1/2", "For none, however short"],
      correct: 3,
      explanation: md`
Under a central scheme a wave's complex amplitude should go round a circle. Euler's method steps along the tangent, and
so it always lands outside.
      `,
    }),
    text`
**Try it.** This run is healthy. Change its integrator to Euler, and then try to save it with a smaller $N_c$. You can put
off the end, but look at the height of the hump.`,
    {
      kind: "run",
      title: "A hump, round and round",
      scheme: "cd2",
      integrator: "rk4",
      params: { initial: hump, nodes: 200, cfl: 0.5, endTime: 2 },
    },
    text`
## The amplification factor

A step multiplies the wave $e^{ikx}$ by a complex number $G$, and $n$ steps multiply it by $G^n$. The true wave keeps its
height, so the ideal is $|G| = 1$. Euler's method with ‹cd2› gives $G = 1 - i N_c \sin kh$, and so

$$|G|^2 = 1 + N_c^2 \sin^2 kh.$$

A method is *stable* only if no wave at all is amplified. The classical Runge–Kutta method, ‹rk4›, samples the rate
several times in each step and bends with the circle. With ‹cd2› it is stable up to $N_c = 2.83$.`,
    question({
      name: "better-scheme",
      prompt: md`
You keep ‹rk4›, and replace ‹cd2› by the far more accurate ‹lele6›. What happens to the largest stable step?
      `,
      choices: ["It shrinks", "It stays: the limit belongs to the integrator", "It grows"],
      correct: 1,
      explanation: md`
A poor scheme makes short waves sluggish, and sluggish waves are easy to follow. A good one lets them turn at nearly
their true rate, and the integrator must keep up.
      `,
    }),
    text`
**Try it.** The first map shows $|G|$ for every wave (upwards) at every step (across), hatched where the wave grows. Change
the scheme to ‹lele6›, and watch the edge move. The other maps are for the next lesson.`,
    {
      kind: "gsa",
      title: "Every wave at every step",
      scheme: "cd2",
      integrator: "rk4",
      cfl: "$cfl",
      kh: 1.57,
      cflRange: [0, 3.2],
    },
    text`
The integrator sees only the angle through which a wave should turn in a step, $N_c\,k_\text{eq} h$, and ‹rk4› is stable while
that is at most $2\sqrt{2}$. The peak of $k_\text{eq} h$ is 1 for ‹cd2› and 1.99 for ‹lele6›, whose limit is therefore
$N_c = 1.42$. Stability belongs to the *pair*.`,
    question({
      name: "first-to-go",
      prompt: md`
You run a perfectly smooth hump with ‹cd2› and ‹rk4›, just past the limit. What do you see?
      `,
      choices: [
        "The hump swells steadily from the start",
        "Nothing amiss, and then ripples of 4 points per wavelength erupt",
        "Nothing amiss, and then a sawtooth erupts",
      ],
      correct: 2,
      explanation: md`
The first wave to grow is the one at the peak of $k_\text{eq} h$. The hump holds none of it, but round-off holds a little
of every wave, and that is enough.
      `,
    }),
    text`
**Try it.** Set $N_c$ to 2.9 in the run below. The *Spectrum* tab shows the
culprit climbing long before the solution does.`,
    {
      kind: "run",
      title: "Past the limit",
      scheme: "cd2",
      integrator: "rk4",
      params: { initial: hump, nodes: 200, cfl: "$cfl", steps: 300 },
    },
    text`
At $N_c = 2.9$ that wave gains 19% in each step, which takes it from $10^{-16}$ to the size of the hump in about 210 steps.
A short run that looks well proves nothing. The map does.

## Exercises`,
    exercise({
      name: "limit",
      prompt: md`
What is the largest stable $N_c$ for ‹pade4› with ‹rk3›?
      `,
      measure: { kind: "gsa", scheme: "pade4", integrator: "rk3", resolution: 2 },
      value: "criticalCfl",
      tolerance: 0.01,
      hint: md`
Choose the pair above the maps, and read the sentence beneath them.
      `,
      explanation: md`
‹rk3› bears an angle of $\sqrt{3}$, and the peak of $k_\text{eq} h$ for ‹pade4› happens to be $\sqrt{3}$ too.
      `,
    }),
    exercise({
      name: "doom",
      prompt: md`
With ‹cd2› and Euler's method at $N_c = 0.5$, how many steps does the worst wave take to grow a millionfold?
      `,
      measure: { kind: "gsa", scheme: "cd2", integrator: "euler", cfl: 0.5, resolution: 2 },
      value: "log(1e6)/log(maxAbsG)",
      tolerance: 2,
      hint: md`
Take the largest $|G|$ from the formula above, and use logarithms. Mind that the formula gives its square.
      `,
      explanation: md`
A gain of 12% a step sounds mild, but it compounds.
      `,
    }),
    goal({
      name: "perfect",
      prompt: md`
The crudest pair of all, ‹ud1› with Euler's method, is exact at one special step. Find it. The wave measured here has
$kh = 1$.
      `,
      measure: { kind: "gsa", scheme: "ud1", integrator: "euler", cfl: "$cfl", kh: 1, resolution: 2 },
      conditions: [
        { value: "absG", label: "$|G|$", min: 0.999, max: 1.001 },
        { value: "phaseSpeed", label: "Speed over $c$", min: 0.999, max: 1.001 },
      ],
      hint: md`
Write out a step: $u_j - N_c (u_j - u_{j-1})$. When is that simply a neighbour's value?
      `,
      explanation: md`
At $N_c = 1$ each step copies every value to the next node, as the true solution does. The errors in space and in time
cancel, which is why they must be judged together.
      `,
    }),
  ],
};
