import { exercise, md, question, text, type Lesson } from "./lesson.ts";

const bump = (x: number, centre: number, width: number): number => Math.exp(-(((x - centre) / width) ** 2));

export const spuriousModes: Lesson = {
  id: "spurious-modes",
  title: "Spurious modes and focusing",
  line: "A grid has solutions that the equation lacks. Learn what wakes them, and where they gather.",
  sketch: [
    { tone: "accent", y: (x) => 0.7 * bump(x, 0.75, 0.12) },
    { tone: "marker", y: (x) => bump(x, 0.27, 0.08) * Math.cos(32 * Math.PI * (x - 0.27)) },
  ],
  variables: { stretch: 0, spike: 0, place: 0.3 },
  sliders: {
    stretch: { min: 0, max: 1.5, step: 0.05 },
    spike: { min: 0, max: 0.002, step: 0.0001 },
    place: { min: 0.1, max: 0.9, step: 0.05 },
  },
  cells: [
    text`
A difference equation has more solutions than the differential equation that it stands for. The extra ones are
*spurious modes*. You have met the q-wave, which comes from the stencil. The integrator can add another.

*Leapfrog* jumps from the step before last, $u^{n+1} = u^{n-1} + 2\,\Delta t\,u_t^n$. It is cheap, and it damps nothing.
But at the start there is no step before last, so some other method must take the first step.`,
    question({
      name: "ghost",
      prompt: md`
You carry a packet with ‹cd2› and leapfrog, well within the stability limit. Euler's method takes the first step. What
trace does that single step leave?
      `,
      choices: [
        "None that lasts: its error fades away",
        "The packet is a little too tall for ever",
        "A faint copy of the packet splits off and runs upstream",
      ],
      correct: 3,
      explanation: md`
Leapfrog damps nothing, mistakes included. And this mistake has a life of its own.
      `,
    }),
    text`**Try it.** Change the integrator to leapfrog. Then lower $N_c$, and watch the copy's height.`,
    {
      kind: "run",
      title: "A packet and its ghost",
      scheme: "cd2",
      integrator: "rk4",
      params: {
        initial: "exp(-((x - 0.5)/0.06)^2) cos((x - 0.5)/h)",
        nodes: 200,
        cfl: 0.8,
        endTime: 0.4,
        start: "euler",
      },
    },
    text`
## A second root

Put $u^n = G^n e^{ikx}$ into leapfrog and you get a quadratic for $G$. With $s = N_c \sin kh$, its roots are

$$G = -is \pm \sqrt{1 - s^2}.$$

The upper sign is the wave. The lower one flips over at every step and has the opposite group velocity: it is the
*numerical mode*. The first step decides how much of each you get. Euler's lands beside the physical root, and the miss
becomes a ghost with 18% of the packet's height.`,
    question({
      name: "coarser",
      prompt: md`
Back to ‹rk4›. A packet travels along a grid that gets smoothly coarser, until the cells are too large to carry its waves.
What does the packet do?
      `,
      choices: ["It fades away", "It stops there, and stays", "It turns round and comes back"],
      correct: 3,
      explanation: md`
A central scheme has no damping, so the packet has to go somewhere.
      `,
    }),
    text`
**Try it.** Slide ‹stretch› up to 1. That crowds the nodes on the left and thins them on the right.`,
    {
      kind: "run",
      title: "Into a coarser grid",
      scheme: "cd2",
      integrator: "rk4",
      params: {
        initial: "exp(-((x - 0.15)/0.05)^2) cos(220x)",
        mapping: "xi + stretch xi^4",
        boundary: "inflow",
        nodes: 301,
        cfl: 0.8,
        endTime: 1.2,
      },
    },
    text`
## A mirror made of nothing

The grid does not change in time, so the packet keeps its frequency, and with it $k_\text{eq}$. As $h$ grows, the packet
climbs the curve of $k_\text{eq} h$, slowing as it goes. At the peak, which for ‹cd2› is 4 points per wavelength, it can climb
no further. It slides down the far side instead, and goes home as a q-wave.

So a coarse region is no place to lose unwanted waves, unless something there damps them.`,
    question({
      name: "focus",
      prompt: md`
You run a tall, smooth hump just past the stability limit. Far from it, a single node is wrong by a thousandth of the hump's
height. Where does the run first go bad?
      `,
      choices: ["On the hump, where the solution is largest", "At the faulty node", "Everywhere at once"],
      correct: 2,
      explanation: md`
An instability amplifies only what is already there. What counts is not size, but how much of the unstable wave a feature
holds.
      `,
    }),
    text`
**Try it.** This run is unstable, and looks perfect. Slide ‹spike› up to 0.001, which is too small to see at the start. Then
move it about with ‹place›.`,
    {
      kind: "run",
      title: "A flaw too small to see",
      scheme: "lele6",
      integrator: "rk4",
      params: {
        initial: "exp(-((x - 0.6)/0.06)^2) + spike (abs(x - place) < h/2)",
        nodes: 200,
        cfl: 1.5,
        steps: 25,
      },
    },
    text`
## Focusing

The hump holds next to no short waves, while a spike holds every wave equally. Out of those the method picks the one at
$kh = 2.27$, and adds 45% to it in each step. That wave sits at the peak of $k_\text{eq}$, where the group velocity is nil.
So the error grows *in place*, as a packet with a wavelength of its own, which Sengupta and his colleagues call *focusing*.

It can pass for physics: a burst of turbulence, say. Count its points per wavelength. If you refine the grid and that count
stays the same, the burst belongs to the grid.

## Exercises`,
    exercise({
      name: "ghost-height",
      prompt: md`
The first run's packet has $kh = 1$. At $N_c = 0.4$, how tall is its ghost at birth, in per cent of the packet?
      `,
      measure: {
        kind: "gsa",
        scheme: "cd2",
        integrator: "leapfrog",
        start: "euler",
        cfl: 0.4,
        kh: 1,
        resolution: 2,
      },
      value: "100 numerical.weight.abs hypot(1, 0.4 sin(1))",
      tolerance: 0.2,
      hint: md`
Let the wave and the ghost have heights $A$ and $B$. At the start $A + B = 1$. After Euler's step,
$A G_+ + B G_- = 1 - is$. Solve for $|B|$.
      `,
      explanation: md`
For short steps it is $s^2/4$. It vanishes with the step, but it never decays.
      `,
    }),
    exercise({
      name: "turning",
      prompt: md`
With ‹lele6›, a packet starts with $kh = 0.3$. By what factor can the spacing grow before the packet turns back?
      `,
      measure: { kind: "wavenumber", schemes: ["lele6"], kh: 0.3 },
      value: "maxWavenumber.0/(0.3 re.0)",
      tolerance: 0.1,
      hint: md`
$k_\text{eq}$ stays fixed, and for so long a wave it starts out equal to $k$. The peak of $k_\text{eq} h$ for ‹lele6› is 1.99.
      `,
      explanation: md`
That is twice as far as with ‹cd2›. A better scheme moves the mirror, but does not remove it.
      `,
    }),
  ],
};
