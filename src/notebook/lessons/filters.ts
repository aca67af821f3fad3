import { exercise, goal, md, question, text, type Lesson } from "./lesson.ts";

const filtering = {
  kind: "run",
  problem: "convection-diffusion-1d",
  scheme: "lele6",
  integrator: "rk4",
  params: {
    initial: "sin(32pi x) + 0.3 cos(pi x/h)",
    nodes: 64,
    cfl: 0.1,
    diffusionNumber: 0,
    steps: 128,
    filter: { id: "$filter", alpha: "$alpha" },
  },
};

export const filters: Lesson = {
  id: "filters",
  title: "Diffusion, filters and aliasing",
  line: "Products make waves too short for the grid, which come back in disguise. Something must remove them.",
  sketch: [
    { tone: "faint", y: (x) => 0.9 * Math.cos(18 * Math.PI * x) },
    { tone: "accent", y: (x) => 0.9 * Math.cos(2 * Math.PI * x) },
    { tone: "marker", y: (x) => 0.9 * Math.cos(2 * Math.PI * x), nodes: 11 },
  ],
  variables: { m: 2, filter: "f2", alpha: 0.45 },
  sliders: { m: { min: 1, max: 15, step: 1 } },
  cells: [
    text`
Short waves have been the villains of every lesson so far. Nature has a cure for them. Diffusion, $u_t = \nu\,u_{xx}$, damps
a wave at the rate $\nu k^2$, so the shortest go first.

To compute it you need a second derivative, and you already own a fine first derivative.`,
    question({
      name: "repeat",
      prompt: md`
You find $u_{xx}$ by applying ‹lele6› twice. A sawtooth rides on a long wave. How fast does diffusion remove the sawtooth?
      `,
      choices: [
        "At very nearly the true rate",
        "More slowly, but still faster than the long wave",
        "Not at all",
      ],
      correct: 3,
      explanation: md`
A central scheme finds no slope in a sawtooth. Applying it again finds no slope in that.
      `,
    }),
    text`
**Try it.** This run uses a stencil made for $u_{xx}$, and the sawtooth is gone in a few steps. Open the scheme's card, the book beside its name, and set
its second derivative to *First derivative twice*.`,
    {
      kind: "run",
      title: "A sawtooth on a long wave",
      problem: "convection-diffusion-1d",
      scheme: "lele6",
      integrator: "rk4",
      params: {
        initial: "sin(2pi x) + 0.3 cos(pi x/h)",
        nodes: 48,
        cfl: 0.05,
        diffusionNumber: 0.02,
        steps: 100,
      },
    },
    text`
## Diffusion needs its own stencil

Repeating a first derivative damps at the rate $\nu k_\text{eq}^2$, which falls to nothing just where you need it most. A
stencil made for $u_{xx}$ compares each node with its neighbours directly. Even that of ‹cd2› damps the sawtooth at 41% of the
true rate, and that of ‹lele6› at 69%.

That matters, because nonlinear equations make short waves all the time. Square a wave, and you double its wavenumber.`,
    question({
      name: "fold",
      prompt: md`
A periodic line of 32 nodes holds 15 whole waves. You square the value at each node. How many waves do the nodes now show?
      `,
      choices: ["30, as the square should", "16, the most that they can hold", "2, long and smooth"],
      correct: 3,
      explanation: md`
The square really has 30 waves. But at the nodes, it takes exactly the values of a much longer wave.
      `,
    }),
    text`**Try it.** Slide $m$, the number of waves before squaring, slowly upwards. Count the crests as you go.`,
    {
      kind: "run",
      title: "The square of a wave, at the nodes",
      scheme: "fourier",
      integrator: "rk4",
      params: { initial: "cos(2pi m x)^2", nodes: 32, cfl: 0.01, steps: 1 },
    },
    text`
## Aliasing

On $N$ nodes, $n$ waves and $N - n$ waves give the same samples. So whatever a product sends past the sawtooth is folded back
among the longer waves. This is *aliasing*. No derivative can undo it, not even the exact ‹fourier›, since the harm is done
before the derivative is taken.

It can even create energy. In Burgers' equation, $u_t + u\,u_x = 0$, crests overtake troughs and steepen into fronts. Its
nonlinear term can be written in several ways, all equal in calculus but not on a grid. In one blend, the *skew* form, the
errors in energy cancel exactly.`,
    question({
      name: "skew",
      prompt: md`
You run Burgers' equation in skew form, with no diffusion. What happens once the fronts are too thin for the grid?
      `,
      choices: [
        "The run blows up",
        "It stays bounded, but dissolves into noise",
        "It keeps clean, sharp fronts",
      ],
      correct: 2,
      explanation: md`
A true front destroys energy, however small the viscosity. This method cannot, so the energy has to go somewhere else.
      `,
    }),
    text`
**Try it.** In the cell's settings, raise the end time to 0.5. Then change the form to conservative. Last, keep that form
and choose the filter ‹f8›, in the same settings.`,
    {
      kind: "run",
      title: "Waves that steepen",
      problem: "burgers-1d",
      scheme: "lele6",
      integrator: "rk4",
      params: {
        initial: "sin(2pi x) + 0.5 cos(6pi x + 1)",
        viscosity: 0,
        boundary: "periodic",
        form: "skew",
        nodes: 64,
        dt: 0.0005,
        endTime: 0.04,
      },
    },
    text`
## Filters

The skew form keeps all its energy, as noise. The conservative form gains energy, and blows up at $t = 0.40$. With the filter
it survives, with a recognisable front, and loses 78% of its energy.

A *filter* multiplies each wave by a factor $T(kh)$ after every step. It removes the sawtooth outright, and thins out its
neighbours before their products can fold back. A higher order keeps $T$ flat for longer, and a larger $\alpha_f$ pushes its
fall towards the sawtooth. Move $\alpha_f$ and see.`,
    { kind: "filter", title: "What a single pass keeps", orders: [2, 4, 8, 10], alpha: "$alpha", kh: 1.57 },
    text`## Exercises`,
    exercise({
      name: "diffusion-limit",
      prompt: md`
Damping short waves well has a price. ‹rk4› is stable while the fastest rate of decay, times $\Delta t$, is below 2.79. For pure
diffusion with the stencil of ‹lele6›, what is the largest stable $\nu\,\Delta t/h^2$?
      `,
      measure: {
        kind: "diffusion",
        show: "stability",
        scheme: "lele6",
        integrator: "rk4",
        cfl: 0,
        resolution: 2,
      },
      value: "criticalDiffusionNumber",
      tolerance: 0.01,
      hint: md`
The sawtooth decays fastest. It has $k = \pi/h$, and you know what share of its true rate it gets.
      `,
      explanation: md`
The step must shrink as the square of the spacing. On fine grids it is diffusion that sets it, not the Courant number.
      `,
    }),
    { ...filtering, title: "A short wave worth keeping" },
    goal({
      name: "gentle",
      prompt: md`
The run above carries a wave of 4 points per wavelength, with a sawtooth on top. Its filter destroys both. Find one that removes
the sawtooth and spares the wave.
      `,
      measure: filtering,
      conditions: [
        { value: "mainAmplitude", label: "Height of the wave", min: 0.9 },
        { value: "shortAmplitude", label: "Height of the sawtooth", max: 0.001 },
      ],
      hint: md`
The filter acts at every step, so its losses compound. You need both a high order and a large $\alpha_f$.
      `,
      explanation: md`
A filter's damping goes by the number of passes, not by the time. Shorten the step, and the same filter does more harm.
      `,
    }),
  ],
};
