import { exercise, goal, md, question, text, type Lesson } from "./lesson.ts";

const box = { kind: "run", problem: "box-les", integrator: "rk3", view: "spectrum" };
const grid = { nodes: 16, endStation: 98 };
const modelled = { ...grid, model: "smagorinsky", smagorinskyConstant: "$Cs" };

function eddies(x: number, octaves: number): number {
  const wave = (octave: number): number =>
    0.42 * 2 ** (-octave / 2) * Math.sin(2 ** octave * 7 * x + 2.4 * octave ** 2);
  return Array.from({ length: octaves }, (_, octave) => wave(octave)).reduce((sum, part) => sum + part);
}

export const turbulence: Lesson = {
  id: "turbulence",
  title: "Turbulence",
  line: "When the flow fills every wave that the grid has, the scheme's errors become part of the physics.",
  sketch: [
    { tone: "faint", y: (x) => eddies(x, 5) },
    { tone: "accent", y: (x) => eddies(x, 2) },
  ],
  variables: { Cs: 0.18 },
  sliders: { Cs: { min: 0.05, max: 0.3, step: 0.005 } },
  cells: [
    text`
In turbulence, large eddies hand their energy to smaller ones, and those to smaller still, until viscosity turns it into heat. Hardly any grid
reaches the end of that *cascade*. A *large-eddy simulation* computes the eddies that fit, and puts a *subgrid model* in place of the rest.

The box below holds the turbulence behind a grid of bars in a wind tunnel, as Comte-Bellot and Corrsin measured it. It has only 16 nodes a side,
so that it follows your hand. The plot is the *spectrum*: how the energy is shared among wavenumbers. The loose dots were measured
at stations 42 and 98, counted in bar spacings downstream. The run starts at the first and should end on the next.`,
    question({
      name: "no-model",
      prompt: md`
You use exact derivatives and the true viscosity of air, and switch the model off. What happens to the spectrum?
      `,
      choices: [
        "It stays right, as far as the grid reaches",
        "It decays too fast",
        "Energy piles up in the shortest waves",
      ],
      correct: 3,
      explanation: md`
The cascade still carries energy down to the smallest eddies on the grid. But those are far too large for viscosity to act on.
      `,
    }),
    text`**Try it.** See how the run follows the measurements. Then set its subgrid model to *No model*.`,
    { ...box, title: "Turbulence in a box", scheme: "fourier", params: modelled },
    text`
## A drain at the end of the grid

In the tunnel, these eddies keep 43% of their energy from the first station to the next. Without a model they keep 97%. Perfect derivatives
do not help, since what is missing is physics.

Smagorinsky's model adds an *eddy viscosity* $(C_s h)^2 |S|$, where $|S|$ is the local rate of strain. With it they keep 46%. But it does its
work on the shortest waves, and you know what a difference scheme does to those.`,
    question({
      name: "swamped",
      prompt: md`
With ‹cd2›, how does the error in the nonlinear term compare with the force of the missing eddies, which the model is there to supply?
      `,
      choices: ["It is a small correction", "It is about as large", "It is several times stronger"],
      correct: 3,
      explanation: md`
Order promises a small error for long waves. Turbulence has plenty of energy in short ones, and a derivative weights those most.
      `,
    }),
    text`
**Try it.** This cell freezes a turbulent field, and sets each scheme's error beside the true subgrid force. The dots are
Smagorinsky's guess at that force. Add ‹cd2› and ‹pade4›.`,
    {
      kind: "les-errors",
      title: "Error against the subgrid force",
      schemes: ["fourier"],
      nodes: 16,
      model: "smagorinsky",
    },
    text`
## Differencing and aliasing

The differencing error of ‹cd2› has 7.4 times the power of the subgrid force. For ‹pade4› the figure is 1.2, and for ‹fourier› it is nil. Aliasing
runs the other way: 0.21, 0.50 and 0.76. A poor scheme is blind to short waves, and so also to much of what folds back among them.

A finer grid is no escape, for as long as the cascade runs past it: there will be new short waves, and the same contest. This is the case for
compact schemes in turbulence.`,
    question({
      name: "implicit",
      prompt: md`
An upwind scheme drains short waves too. You drop the model, and leave the job to upwinding. How fast does the turbulence decay?
      `,
      choices: [
        "At the right rate, since the large eddies set it",
        "Always too fast",
        "Too fast or too slowly, depending on the scheme",
      ],
      correct: 3,
      explanation: md`
The scheme's damping has become the model, and nobody chose its constant with turbulence in mind.
      `,
    }),
    text`**Try it.** This run has no model. Change its scheme from ‹cd6› to ‹ud5›, and then to ‹ud1›.`,
    { ...box, title: "The scheme as the model", scheme: "cd6", params: { ...grid, model: "none" } },
    text`
## The scheme is part of the model

Against the tunnel's 43%, ‹ud5› keeps 68% and ‹ud1› only 23%, for it drains even the large eddies. Leaving the model to the scheme is called
*implicit* large-eddy simulation. It can work well, but only if you know the damping at each wavenumber.

That is the question this course began with. Ask what a method does to each wave, and then ask which waves your problem holds.

## Exercises`,
    exercise({
      name: "share",
      prompt: md`
In the last run, use ‹ud5› _and_ Smagorinsky's model. At the end, what percentage of the dissipation is the scheme's doing?
      `,
      measure: { ...box, scheme: "ud5", params: { ...grid, model: "smagorinsky" } },
      value: "100 numericalDissipation/dissipation",
      tolerance: 2,
      hint: md`
Open the tab _Dissipation_, whose highest curve is the total. Divide _Numerical_ by it. The plot's table button lists their values.
      `,
      explanation: md`
A constant that was tuned with one scheme is not right for another, which takes a different share of the work.
      `,
    }),
    goal({
      name: "calibrate",
      prompt: md`
Tune $C_s$ until the first run ends with the energy that was measured in the tunnel.
      `,
      measure: { ...box, scheme: "fourier", params: modelled },
      conditions: [
        { value: "energy98/measuredEnergy98", label: "Computed over measured energy", min: 0.98, max: 1.02 },
      ],
      hint: md`
Too much energy is left, so the drain must be stronger.
      `,
      explanation: md`
Now switch that run's model back on, and look at its spectrum. The total is right, but not every wavenumber is: a single constant can fit only
a single number.
      `,
    }),
  ],
};
