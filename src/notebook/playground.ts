import type { Notebook } from "./document.ts";

const guide = String.raw`## What you are looking at

A scheme does not differentiate the wave $e^{ikx}$ exactly: it returns $i k_\text{eq}\, e^{ikx}$. The first plots show the
ratio $k_\text{eq}/k$, which should be 1. Its real part is how well a wave is resolved, and its imaginary part damps it.

One time step of $u_t + c\,u_x = 0$ multiplies that wave by a factor $G$, which depends on $kh$ and on the CFL number
$N_c = c\,\Delta t/h$. The maps show its size $|G|$, the speed $c_N$ of the crests, and the speed $V_{gN}$ of a packet.
The run puts them to the test, with a packet that has the marker's $kh$ and $N_c$.

- **Drag the marker up** into the hatched part of the $V_{gN}/c$ map. The packet turns round and runs upstream: a *q-wave*.
- **Slide $\eta$ below zero.** Upwinding damps the q-waves and leaves long waves almost alone.
- **Drag the marker right**, past $|G| = 1$. Round-off grows at the unstable wavelength until the run blows up.`;

/** The notebook that a newcomer sees. */
export const playground: Notebook = {
  format: 1,
  title: "Playground",
  variables: { scheme: { id: "oucs3", params: { eta: 0 } }, integrator: "rk4", cfl: 0.3, kh: 1 },
  sliders: {},
  cells: [
    { kind: "wavenumber", width: "narrow", schemes: ["$scheme", "lele6", "cd4", "ud5"], kh: "$kh" },
    { kind: "gsa", width: "wide", scheme: "$scheme", integrator: "$integrator", cfl: "$cfl", kh: "$kh" },
    {
      kind: "run",
      width: "wide",
      problem: "convection-1d",
      scheme: "$scheme",
      integrator: "$integrator",
      params: {
        initial: "exp(-((x - 0.5)/0.08)^2) cos(kh (x - 0.5)/h)",
        nodes: 400,
        steps: 800,
        cfl: "$cfl",
      },
    },
    { kind: "text", markdown: guide },
  ],
};
