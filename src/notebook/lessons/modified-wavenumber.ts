import { exercise, goal, md, question, text, type Lesson } from "./lesson.ts";

const sine = { initial: "sin(10 pi x)", nodes: 40, cfl: 0.1, endTime: 1 };

export const modifiedWavenumber: Lesson = {
  id: "modified-wavenumber",
  title: "The modified wavenumber",
  line: "Ask a scheme about one wave at a time, and a single curve tells you all that it gets wrong.",
  sketch: [
    { tone: "faint", y: (x) => 2 * x - 1 },
    {
      tone: "marker",
      y: (x) => (2 * (8 * Math.sin(Math.PI * x) - Math.sin(2 * Math.PI * x))) / (6 * Math.PI) - 1,
    },
    { tone: "accent", y: (x) => (2 * Math.sin(Math.PI * x)) / Math.PI - 1 },
  ],
  variables: { kh: 0.5 },
  cells: [
    text`
Any function on a periodic grid is a sum of waves $e^{ikx}$, and a stencil treats each of them separately. So to know a
scheme completely, it is enough to know what it does to a single wave.

The grid cares only about the product $kh$: the angle through which the wave turns from node to node. A wave has
$2\pi/kh$ *points per wavelength*. Long waves have small $kh$. The shortest that a grid can hold is the *sawtooth*, up at
one node and down at the next, with $kh = \pi$.`,
    question({
      name: "sawtooth",
      prompt: md`
A sawtooth changes as fast as anything on a grid can. What slope does ‹cd2› find in it?
      `,
      choices: ["None at all", "A steep one, but too small by a third", "The steepest that it ever gives"],
      correct: 1,
      explanation: md`
The stencil subtracts a node's neighbours from each other, and in a sawtooth they are equal. The scheme cannot tell the
roughest function from a constant.
      `,
    }),
    text`
**Try it.** The curve is the slope that the scheme finds, over the true slope. Drag the marker from long waves towards
the sawtooth, and see how early the curve leaves the ideal. Then add ‹cd4› and ‹cd6›.`,
    { kind: "wavenumber", title: "Computed slope over true slope", schemes: ["cd2"], kh: "$kh" },
    text`
## A wave in, the same wave out

The true derivative multiplies $e^{ikx}$ by $ik$. The central difference multiplies it by

$$\frac{e^{ikh} - e^{-ikh}}{2h} = i\,\frac{\sin kh}{h}.$$

It acts as if the wavenumber were $k_\text{eq} = \sin(kh)/h$: the *modified*, or *equivalent*, wavenumber. The order says
only how closely $k_\text{eq}/k$ hugs the ideal near the left edge. The whole curve says what a grid must cost: to keep
within 1%, ‹cd2› needs 26 points per wavelength, and ‹cd6› needs 5.7.

Now put the scheme to work on $u_t + c\,u_x = 0$, which carries any shape along at the speed $c$.`,
    question({
      name: "lag",
      prompt: md`
A sine has 8 points per wavelength, where ‹cd2› finds 90% of the true slope. How does it look when it should have
travelled 5 wavelengths?
      `,
      choices: [
        "In the right place, at 90% of its height",
        "In the right place, but much lower",
        "At full height, but upside down",
      ],
      correct: 3,
      explanation: md`
The slope sets how fast the wave moves, not how tall it is. It travels 10% too slowly, so by now it is half a wavelength
behind, with a crest where there should be a trough.
      `,
    }),
    text`**Try it.** Watch the computed wave slip behind the exact one. Then change the scheme to ‹cd4›. (The speed in the
table is that of a packet of such waves, which a later lesson explains.)`,
    { kind: "run", title: "A sine on a coarse grid", scheme: "cd2", params: sine },
    text`
Each wave moves at $c\,k_\text{eq}/k$, a speed of its own, so a shape made of many waves comes apart. This is
*dispersion*. Notice that the error grows with distance: the longer the journey, the finer the grid must be.`,
    question({
      name: "upwind",
      prompt: md`
The upwind difference ‹ud1›, $(f_j - f_{j-1})/h$, is lopsided, and its $k_\text{eq}$ is complex. What does the imaginary
part do to the sine?
      `,
      choices: [
        "It makes the wave fade",
        "It makes the wave faster",
        "Nothing: only the real part is physical",
      ],
      correct: 1,
      explanation: md`
The computed wave is $e^{i(kx - k_\text{eq} c t)}$. An imaginary part in $k_\text{eq}$ puts a real part in the exponent,
and for ‹ud1› that part is negative.
      `,
    }),
    text`
**Try it.** Choose ‹ud1› in the run above, then ‹ud3› and ‹ud5›. Add them to the first figure too: its *Damping* plot
is the imaginary part.

The real part of $k_\text{eq}/k$ sets a wave's speed, and the imaginary part its decay, or *dissipation*. A central
stencil has no imaginary part: its waves are misplaced, but never lost.

## Exercises`,
    exercise({
      name: "points",
      prompt: md`
How many points per wavelength does ‹cd4› need to keep its slope within 1%?
      `,
      measure: { kind: "wavenumber", schemes: ["cd4"] },
      value: "pointsForOnePercent.0",
      tolerance: 0.1,
      hint: md`
Add ‹cd4› to the first plot, and look at the table beneath it.
      `,
      explanation: md`
That is 3.1 times fewer than ‹cd2› needs. In 3D the saving is cubed: 29 times fewer nodes.
      `,
    }),
    goal({
      name: "half-speed",
      prompt: md`
Find the wave that ‹cd2› carries at half its true speed.
      `,
      measure: { kind: "wavenumber", schemes: ["cd2"], kh: "$kh" },
      conditions: [{ value: "re.0", label: "$k_{eq}/k$", min: 0.49, max: 0.51 }],
      hint: md`
It is a little past the peak of $\sin kh$.
      `,
      explanation: md`
It has $kh = 1.9$, or 3.3 points per wavelength.
      `,
    }),
    exercise({
      name: "by-hand",
      prompt: md`
With pencil and paper: how many points per wavelength does ‹cd2› need to keep within 0.01%?
      `,
      measure: { kind: "wavenumber", schemes: ["cd2"], kh: 0.025 },
      value: "2 pi/0.025 sqrt((1 - re.0)/0.0001)",
      tolerance: 3,
      hint: md`
For long waves, $\sin(kh)/kh \approx 1 - (kh)^2/6$.
      `,
      explanation: md`
A hundredfold gain in accuracy costs ‹cd2› ten times the points. High accuracy is where order pays.
      `,
    }),
  ],
};
