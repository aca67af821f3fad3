import type { Account } from "./account.ts";

export const flowAccounts: readonly Account[] = [
  {
    key: "radwan",
    subject: "Compact ADI for Burgers' equation",
    contribution:
      "The two-point fourth-order compact formula is extended to the unsteady two-dimensional Burgers equation by alternating directions, and needs only the values on the boundary. It is compared on steep fronts with an explicit fourth-order Du Fort–Frankel scheme, in plots and timings.",
    corrections: [
      "Each sweep is half a step, α = 2/Δt. With 1/Δt in both, an unsteady solution runs at twice its speed; a steady one is unaffected.",
      "Eq. (2.16): the weights F and L are those that Eq. (2.12) gives on expansion. They preserve a constant, and give the paper's χ = 1.77.",
    ],
  },
  {
    key: "liang",
    subject: "Seventh-order upwind scheme and double diffusion",
    contribution:
      "A one-parameter family of seventh-order upwind compact derivatives is derived, the simplest of which needs only a sweep in one direction. In a streamfunction-vorticity solver it follows double-diffusive convection in a cavity four times as tall as it is wide. As the buoyancy ratio rises from 0 to 1, the flow turns from steady to periodic, to chaotic, and back to periodic.",
    corrections: [
      "Eq. (3.16): the left side takes the weights (2, 11, 2), which suit its right side and give sixth order.",
      "The Lewis number is the thermal diffusivity over the solutal one, as Eq. (2.4) needs.",
    ],
  },
  {
    key: "lodato",
    subject: "Characteristic boundaries in three dimensions",
    contribution:
      "Characteristic boundary conditions for the Navier–Stokes equations are extended so that the incoming waves include the transverse terms, weighted by one parameter. The paper derives the coupled systems that follow at edges and corners, and the rules for an outflow that meets an inflow or a wall. The method does not depend on the interior scheme.",
    corrections: [
      "The fifth lines of Eqs. (13) and (33) are read as equations for the pressure.",
      "Our copy lacks Appendix A.2, so we rebuilt its matrices from Eq. (33) and the pattern of the other directions.",
    ],
  },
  {
    key: "nicoud",
    subject: "Lecture notes on unsteady flow",
    contribution:
      "Lecture notes on the modelling and computation of unsteady flows. They put four non-reflecting boundary conditions in a common form, with relaxed and integral inlets and outlets. They also cover five subgrid models, effective wavenumbers, an energy-conserving form of convection, two sensors for artificial viscosity, and the equations of a mixture.",
    corrections: [
      "Eq. (98) and Table 5: the advective form takes one third and the divergence form two thirds, as Eqs. (96) and (97) imply. Only then is energy conserved.",
      "Table 4: the imaginary part for second-order upwinding takes a factor ½.",
      "The cut-off frequency of Eq. (72) is α/(2π), where we read α/(4π).",
    ],
  },
];
