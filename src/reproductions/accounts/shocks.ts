import type { Account } from "./account.ts";

export const shockAccounts: readonly Account[] = [
  {
    key: "fu-ma",
    subject: "Group velocity control",
    contribution:
      "The wiggles beside a computed shock are explained by group velocity: slow packets trail the shock, and fast ones run ahead. A nonlinear term, built by analogy with diffusion, steers them back towards it. With the fifth-order upwind compact scheme and flux splitting, the method is applied to two-dimensional compressible mixing layers.",
    corrections: [
      "Eqs. (2.3) and (3.5): the left side uses the upstream neighbour, the form that gives the paper's own Eq. (2.9).",
      "Eqs. (2.31) and (3.11) are used with the undivided differences of Eq. (2.32), so that their terms agree in dimension.",
    ],
  },
  {
    key: "fiorina-lele",
    subject: "Artificial diffusivity for reacting flow",
    contribution:
      "The artificial viscosity of Cook and Cabot is joined by diffusivities of mass and species that a high derivative of the entropy drives. A central compact scheme then captures contacts and detonations as well as shocks. The size of the wiggles and the width of a front in cells depend on the model's constants and not on the spacing.",
    corrections: [
      "Eqs. (18) and (24): the species flux carries a factor ρ, as in Eq. (12), which the dimensions need.",
      "Eq. (19): the rate carries the factor −c, with c = 1 in the fresh gas, so that burning ends.",
      "Table 3: the fresh and burnt states change places, in agreement with the Chapman–Jouguet relations.",
    ],
  },
  {
    key: "kawai-lele",
    subject: "Localised artificial diffusivity on curved meshes",
    contribution:
      "Localised artificial diffusivity is extended to curvilinear and anisotropic meshes. The artificial coefficients come from fourth derivatives along the grid lines, each scaled by its own spacing, so that a central sixth-order compact scheme captures shocks, contacts and material interfaces on skewed and stretched meshes.",
    corrections: [
      "Eqs. (17) to (20) are used with the absolute value and the filter of Eqs. (11) to (14), which our copy does not show.",
    ],
  },
  {
    key: "fico",
    subject: "Compact upwinding for hypersonic flow",
    contribution:
      "The Euler scheme of Tu and Yuan, a conservative fifth-order compact upwind flux limited in characteristic variables, is extended to the Navier–Stokes equations for hypersonic flow. The new variant splits the whole flux, with its viscous part, by kinetic flux-vector splitting, and reconstructs that.",
    corrections: [
      "The interior rows are applied at faces 1 to N − 1, which with the closures gives one equation for each face.",
      "Limiter B is described as Van Leer's but has another denominator. Both forms are offered, and the printed one is the default.",
    ],
  },
  {
    key: "fernandez",
    subject: "Physics-based shock capturing",
    contribution:
      "Artificial bulk viscosity, conductivity and shear viscosity are each driven by a bounded sensor, for shocks, thermal gradients and shear layers, that needs only first derivatives. The authors use a hybridised discontinuous Galerkin method and state that the model does not depend on it. Here it runs on compact differences, so the checks test the model and not their solver.",
    corrections: [
      "Eq. (18b) is used with a square root, so that it gives a length: the smallest size of the element, as the text says.",
    ],
  },
  {
    key: "jain-moin",
    subject: "Entropy-consistent artificial viscosity",
    contribution:
      "A second-order central flux is given an artificial mass diffusivity and bulk viscosity, in a form in which the diffusion of mass makes no kinetic energy. Two switches confine them to contacts and to shocks. Neither the solution nor the coefficients are filtered.",
    corrections: [
      "The fluxes of Eqs. (5.4) to (5.7) already carry their minus sign, so they are added, as in Eq. (5.1), and not subtracted as in Eq. (4.4).",
    ],
  },
  {
    key: "ghaisas",
    subject: "Elastic-plastic mixtures",
    contribution:
      "The report evaluates a diffuse-interface model of solids and fluids in which one inverse deformation gradient serves the whole mixture. For M materials it has M + 13 equations, against 10M + 4 with a tensor for each. Both formulations are solved with tenth-order compact differences and artificial diffusivities.",
    corrections: [
      "Eqs. (2.6) and (2.10): the energy is a function of Ĝ and not of g, since only that gives the stress of Eq. (2.7).",
      "In the impact problem the velocities are reversed, so that the materials collide.",
    ],
  },
];
