import { exercise, goal, md, question, text, type Lesson } from "./lesson.ts";

const envelope = (x: number): number => Math.exp(-(((x - 0.5) / 0.22) ** 2));

export const groupVelocity: Lesson = {
  id: "group-velocity",
  title: "Phase, group velocity and q-waves",
  line: "Crests travel at one speed and packets at another. On a grid, a packet can even run backwards.",
  sketch: [
    { tone: "faint", y: envelope },
    { tone: "faint", y: (x) => -envelope(x) },
    { tone: "accent", y: (x) => envelope(x) * Math.cos(16 * Math.PI * x) },
  ],
  variables: { scheme: "cd2", cfl: 0.2, kh: 0.5 },
  cells: [
    text`
The size of $G$ says whether a wave grows. Its angle says how far the crests move in a step, and so gives the *phase
speed* $c_N$. But an endless wave carries no news. A signal is a *packet*: a burst of crests under an envelope, made of
many waves with nearly the same $k$.

In the true equation all of them move at $c$, and the packet moves with them. On a grid, each has a speed of its own.`,
    question({
      name: "standstill",
      prompt: md`
With ‹cd2› and short steps, the crests of a wave with 4 points per wavelength move at $0.64\,c$. How fast does a packet of
such waves move?
      `,
      choices: ["At $c$", "At $0.64\\,c$, with its crests", "It stands still"],
      correct: 3,
      explanation: md`
The crests march through the envelope, rising at its back and dying at its front, while the envelope goes nowhere.
      `,
    }),
    text`
**Try it.** The marker on the maps chooses the packet in the run beneath them. Drag it straight up to $kh = 1.57$, and watch the
packet. Then drag it higher.`,
    { kind: "gsa", title: "The prediction", scheme: "$scheme", integrator: "rk4", cfl: "$cfl", kh: "$kh" },
    {
      kind: "run",
      title: "The packet",
      scheme: "$scheme",
      integrator: "rk4",
      params: {
        initial: "exp(-((x - 0.5)/0.08)^2) cos(kh (x - 0.5)/h)",
        nodes: 200,
        cfl: "$cfl",
        steps: 300,
      },
    },
    text`
## The slope, not the height

An envelope peaks where its waves are in step with each other. That place moves at the *group velocity*, the derivative
of frequency with respect to wavenumber. For short steps the frequency is $c\,k_\text{eq}$, so

$$\frac{c_N}{c} = \frac{k_\text{eq}}{k}, \qquad \frac{V_{gN}}{c} = \frac{dk_\text{eq}}{dk}.$$

For ‹cd2› the group velocity is $c \cos kh$. It vanishes at the peak of $k_\text{eq}$, and beyond the peak it is negative:
the packet runs *upstream*. These are *q-waves*. The true equation has nothing like them, and a finer grid does not
remove them, since every grid has its own shortest waves.`,
    question({
      name: "faster",
      prompt: md`
With ‹cd2›, a packet of sawtooth waves runs upstream at the full speed $c$. What does it do with the far better ‹lele6›?
      `,
      choices: [
        "It runs downstream, as it should",
        "It runs upstream, but more slowly",
        "It runs upstream, much faster",
      ],
      correct: 3,
      explanation: md`
Every central scheme is blind to the sawtooth, so its $k_\text{eq}$ must come all the way back down. The longer the curve
follows the ideal, the steeper its fall. With ‹lele6› the packet runs upstream at $4.3\,c$.
      `,
    }),
    text`**Try it.** Add ‹pade4›, ‹lele6› and ‹lele10›. See where each curve turns negative, and how deep it goes.`,
    {
      kind: "wavenumber",
      title: "Group velocity for short steps",
      schemes: ["cd2"],
      view: "group",
      kh: "$kh",
    },
    text`
A better scheme has fewer q-waves, but faster ones. With ‹cd2› they are all the waves shorter than 4 points, and with
‹lele6› only those shorter than 2.8. You need not put them there yourself: any sharp corner, boundary or sudden change
of spacing will.`,
    question({
      name: "upwind",
      prompt: md`
A smooth hump carries a burst of q-waves. You change from the central ‹cd6› to the upwind ‹ud5›. What becomes of the burst?
      `,
      choices: [
        "It turns round and follows the hump",
        "It still heads upstream, but dies at once",
        "It dies, and the hump with it",
      ],
      correct: 2,
      explanation: md`
The real part of $k_\text{eq}$ is the same for both, and so is the group velocity. But ‹ud5› has an imaginary part too,
which is large only for short waves.
      `,
    }),
    text`**Try it.** Watch the burst leave the hump, then change this run's scheme to ‹ud5›.`,
    {
      kind: "run",
      title: "A hump with a burst of q-waves",
      scheme: "cd6",
      integrator: "rk4",
      params: {
        initial: "exp(-((x - 0.6)/0.06)^2) (1 + 0.4 cos(2.6 x/h))",
        nodes: 200,
        cfl: 0.2,
        steps: 250,
      },
    },
    text`
The burst has $kh = 2.6$. At $N_c = 0.2$, ‹ud5› takes 16% from it in every step, while a wave with 20 points per wavelength
loses only 0.0003%. That is the aim of a good upwind scheme: to damp just the waves that it cannot carry.

You now have all of *global spectral analysis*. To trust a wave, ask that $|G|$, $c_N/c$ and $V_{gN}/c$ all be close to the
ideal. The group velocity is usually the first to fail.

## Exercises`,
    exercise({
      name: "onset",
      prompt: md`
With ‹pade4› and short steps, below how many points per wavelength does a packet run upstream?
      `,
      measure: { kind: "wavenumber", schemes: ["pade4"] },
      value: "2 pi/qWaveOnset.0",
      tolerance: 0.05,
      hint: md`
Find the $kh$ at which its group velocity changes sign. A wave has $2\pi/kh$ points per wavelength.
      `,
      explanation: md`
The peak of its $k_\text{eq}$ is at $kh = 2\pi/3$.
      `,
    }),
    goal({
      name: "upstream",
      prompt: md`
Choose a scheme and a wave whose packet runs upstream at twice the true speed or more, and hardly fades.
      `,
      measure: { kind: "gsa", scheme: "$scheme", integrator: "rk4", cfl: "$cfl", kh: "$kh", resolution: 2 },
      conditions: [
        { value: "groupVelocity", label: "$V_{gN}/c$", max: -2 },
        { value: "absG", label: "$|G|$", min: 0.999, max: 1 },
      ],
      hint: md`
With short steps no packet of ‹cd2› is fast enough, and an upwind scheme would damp it. Try a compact one.
      `,
      explanation: md`
Scroll up and watch it go. Such a packet can spoil a solution far upstream of whatever made it.
      `,
    }),
  ],
};
