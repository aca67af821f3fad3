import type { Account } from "./account.ts";

export const schemeAccounts: readonly Account[] = [
  {
    key: "sagaut",
    subject: "Global spectral analysis",
    contribution:
      "A review of global spectral analysis, which treats the space scheme, its boundary closure and the time integrator as one method and examines it at every node. Charts of amplification, phase speed and group velocity then account for q-waves, the spurious modes of multi-level integrators, and the focusing of error.",
    corrections: [
      "Eq. (53), Zhong's scheme: the neighbours on the left side take 20 ± 5η, which fifth order requires. With 20 ± η the scheme is of first order.",
      "Eqs. (204) and (205): the source enters with a plus sign. With a minus, its numerical response would tend to −1 times the exact one.",
    ],
  },
  {
    key: "yu",
    subject: "Combined compact schemes that preserve dispersion",
    contribution:
      "Two new combined compact schemes, each of which gives the first and second derivatives in one solve, are set against those of Chu and Fan and of Chiu and Sheu by a node-by-node analysis with RK4. Scheme A damps only the shortest waves, and so removes q-waves and aliasing error; scheme B is central. Both are applied to wave and Navier–Stokes problems.",
    corrections: [
      "Eq. (15), scheme B: the weight of the left neighbour's value is negative. Otherwise a constant would have a slope.",
      "Eq. (7): the term h f″ at the last node has a plus sign, as the mirror image of Eq. (5) requires.",
    ],
  },
  {
    key: "esfahanian",
    subject: "Super compact differences for geophysical flow",
    contribution:
      "The sixth-order super compact method is compared with second-order central and fourth-order compact differences on problems of the atmosphere and ocean. The tests are the dispersion of inertia-gravity waves on Arakawa's grids A to E and the Z grid, two nonlinear Jacobians, and Poisson's equation on the sphere. The results are given as figures.",
    corrections: [],
  },
  {
    key: "park",
    subject: "Discretisation error in large-eddy simulation",
    contribution:
      "The error of a compact scheme in large-eddy simulation is split into differencing and aliasing parts, and measured both on a frozen field and in a running simulation. Upwinding raises the aliasing error in the first test but lowers it in the second, and only a very small amount is of benefit. The authors recommend the fourth-order Padé scheme in skew-symmetric form.",
    corrections: [
      "Eq. (21): the upwind direction is that of the transporting velocity, as in Eq. (2), and not of the transported one. Otherwise CUDZ hardly damps.",
      "Eq. (12): the denominator is 4πk⁴, so that the trace is E/(2πk²).",
    ],
  },
  {
    key: "nazir-poggie",
    subject: "Compact schemes on parallel hardware",
    contribution:
      "The compact derivatives of Gaitonde and Visbal, with their family of boundary closures, are written once in C++ with Kokkos and run on both CPUs and GPUs. The Thomas algorithm is compared with parallel cyclic reduction, and solving all grid lines in one batch proves to matter most. The code is verified on the heat equation, Burgers' equation and an Euler vortex.",
    corrections: [
      "In a five-part name such as C6-AC6-C6-AC6-C6, the middle label is taken as the interior scheme, and the outer ones as the closures. Table 3 is reproduced only that way.",
    ],
  },
  {
    key: "zhou",
    subject: "Combined compact schemes for seismic migration",
    contribution:
      "Three-point combined compact and combined supercompact schemes are joined to a fourth-order time step for the equation of horizontally polarised shear waves. Their dispersion is compared with that of explicit and ordinary compact stencils, and they are applied to reverse-time migration of the Marmousi model.",
    corrections: [
      "Eq. (6): the second derivative in z carries the factor (vΔt)², as it does in Eq. (21).",
      "Eq. (18): three of its four rows do not hold as we read them. We use the relations of highest order, which give the paper's plane-wave errors.",
    ],
  },
];
