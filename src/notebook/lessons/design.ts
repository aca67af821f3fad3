import { exercise, goal, md, question, text, type Lesson } from "./lesson.ts";

export const design: Lesson = {
  id: "design",
  title: "Design your own scheme",
  line: "Each coefficient is a coin. Spend it on order, on resolution or on damping.",
  sketch: [
    { tone: "faint", y: () => 0 },
    { tone: "faint", y: (x) => -(x ** 3) * 1.2 + 0.2 * x ** 4 },
    { tone: "accent", y: (x) => 9 * x ** 2 * (0.72 - x) * (1 - 0.35 * x ** 4) * 0.58 },
  ],
  variables: { band: 0.5 },
  sliders: { band: { min: 0.3, max: 2.5, step: 0.01 } },
  cells: [
    text`
You can now judge a scheme, so you can make one. Write down its *shape*, with a letter for each weight. The scheme cell expands
every term in a Taylor series, and solves for the letters that give the highest order.`,
    question({
      name: "count",
      prompt: md`
The stencil below has three weights, and is of second order. You add one more node, on the left only. What order can it reach?
      `,
      choices: ["Still second: orders come in pairs", "Third order", "Fourth order"],
      correct: 2,
      explanation: md`
Each new weight can cancel one more term of the series. Orders come in pairs only for central stencils, whose weights do too.
      `,
    }),
    text`**Try it.** Type ‹+ d f[-2]› inside the bracket. The run beneath uses whatever you type.`,
    { kind: "scheme", name: "mine", source: "f'[0] = (a f[-1] + b f[0] + c f[1])/h\n" },
    {
      kind: "run",
      title: "Your scheme at work",
      scheme: "mine",
      integrator: "rk4",
      params: { initial: "exp(-((x - 0.5)/0.06)^2)", nodes: 100, cfl: 0.4, endTime: 1 },
    },
    text`
## Counting coins

One weight goes on making the slope of a constant vanish. Each of the others buys an order. You have just derived ‹ud3›, and the
hump's largest error has fallen from 0.26 to 0.06.

Weights on neighbouring *slopes*, such as ‹p f'[-1]› on the left side, count just the same. That is all there is to a compact
scheme.`,
    question({
      name: "mirror",
      prompt: md`
You move the extra node to the right side instead. The order is the same, and so is the size of the leading error. And the run?
      `,
      choices: ["It is just as good", "Its ripples move to the other side of the hump", "It blows up"],
      correct: 3,
      explanation: md`
The leading error has the same size, but the opposite sign. And this error is not one of speed.
      `,
    }),
    text`**Try it.** In ‹mine›, change ‹f[-2]› to ‹f[2]›. Look at the run, and at the *Damping* plot here, where positive values
mean growth. Then change it back.`,
    { kind: "wavenumber", title: "Your scheme, wave by wave", schemes: ["mine", "cd4"], kh: 3.14 },
    text`
## Speed and damping come apart

Split any explicit stencil into a part that is odd about its centre and a part that is even. The odd part gives the real part of
$k_\text{eq}$, and so the speed. The even part gives the imaginary part, and so the damping.

Both your stencils have the same odd part, that of ‹cd4›. Their even parts are opposite. Leaning into the wind damps short waves;
leaning away from it makes the sawtooth grow by 70% in each step of this run. Taylor series cannot tell you which is which.`,
    question({
      name: "trade",
      prompt: md`
‹cd6› spends all its weights on order. You settle for fourth order, and tune the spare weight to make the error least over a wide
band of waves. Which waves gain?
      `,
      choices: [
        "All of them",
        "Short waves gain, and long ones lose",
        "None: the higher order is always better",
      ],
      correct: 2,
      explanation: md`
Order is accuracy for the very longest waves, where there was accuracy to spare.
      `,
    }),
    text`
**Try it.** The line ‹order 4› leaves one weight free. It starts where ‹cd6› has it, and the optimiser moves it.
Slide *Up to* $kh$, the top of the band, to 1.57, and see
where the curves cross. Then get greedy, and go further.`,
    {
      kind: "scheme",
      name: "wide",
      source: "f'[0] = (a (f[1] - f[-1]) + b (f[2] - f[-2]) + c (f[3] - f[-3]))/h\norder 4\n",
    },
    { kind: "optimise", title: "Least error over a band", scheme: "wide", khTo: "$band" },
    text`
## No scheme is best

That band gives Tam and Webb's scheme, ‹drp7›. To keep its speed within 1%, a wave needs 4.1 points per wavelength, where ‹cd6›
needs 5.7. But ask for 0.1%, and ‹drp7› needs 12.7 points against 8.6. The optimiser does not remove error; it moves it. So decide
first which waves you need, and how well.

## Exercises`,
    exercise({
      name: "step",
      prompt: md`
Retype ‹mine› as the explicit stencil of highest order on the nodes from ‹f[-3]› to ‹f[2]›. What is its largest stable $N_c$ with ‹rk4›?
      `,
      measure: { kind: "gsa", scheme: "ud5", integrator: "rk4", resolution: 2 },
      value: "criticalCfl",
      tolerance: 0.01,
      hint: md`
Give each node a letter of its own, but not ‹f›, ‹g› or ‹h›. The scheme cell reports the limit.
      `,
      explanation: md`
You have derived ‹ud5›, on which the best-known method for shocks is built.
      `,
    }),
    goal({
      name: "brief",
      prompt: md`
A brief from an acoustics group: retype ‹mine› so that it resolves short waves well, damps the sawtooth, and amplifies nothing.
      `,
      measure: { kind: "wavenumber", schemes: ["mine"], kh: Math.PI },
      conditions: [
        { value: "pointsForOnePercent.0", label: "Points per wavelength to keep within 1%", max: 3.5 },
        { value: "-im.0", label: "Damping of the sawtooth, −Im $k_{eq}/k$", min: 0.3 },
        { value: "round(1e6 maxIm.0)/1e6", label: "Amplification of any wave", max: 0 },
      ],
      hint: md`
Resolution is cheapest on the left side: try ‹p f'[-1] + f'[0] + q f'[1]›. For damping, let the right side lean into the wind.
      `,
      explanation: md`
That is how upwind compact schemes are made. The scheme cell can export yours as Python, C or Fortran.
      `,
    }),
  ],
};
