/** The papers that the project implements and checks itself against, by key. */
import type { Reference } from "./reference.ts";

export const papers = {
  wilkinson: {
    key: "wilkinson",
    authors: ["Wilkinson, P. B.", "Fromhold, T. M.", "Tench, C. R.", "Taylor, R. P.", "Micolich, A. P."],
    title: "Compact fourth-order finite difference method for solving differential equations",
    year: 2001,
    journal: "Physical Review E",
    volume: 64,
    pages: "047701",
    doi: "10.1103/PhysRevE.64.047701",
  },
  "gupta-poisson": {
    key: "gupta-poisson",
    authors: ["Gupta, M. M."],
    title: "A fourth-order Poisson solver",
    year: 1984,
    journal: "Journal of Computational Physics",
    volume: 55,
    pages: "166–172",
  },
  "gupta-review": {
    key: "gupta-review",
    authors: ["Gupta, M. M."],
    title: "High accuracy compact difference schemes for differential equations in mathematical sciences",
    note: "received 2019",
  },
  "ma-ge": {
    key: "ma-ge",
    authors: ["Ma, T.", "Ge, Y."],
    title:
      "High-order blended compact difference schemes for the 3D elliptic partial differential equation with mixed derivatives and variable coefficients",
    year: 2020,
  },
  nabavi: {
    key: "nabavi",
    authors: ["Nabavi, M.", "Siddiqui, M. H. K.", "Dargahi, J."],
    title: "A new 9-point sixth-order accurate compact finite-difference method for the Helmholtz equation",
    year: 2007,
    journal: "Journal of Sound and Vibration",
    volume: 307,
    pages: "972–982",
  },
  "elconsul-lagha": {
    key: "elconsul-lagha",
    authors: ["Elconsul, A. M.", "Lagha, E. O."],
    title: "Compact finite difference schemes for one-dimensional Helmholtz equation",
  },
  "biazar-asayesh": {
    key: "biazar-asayesh",
    authors: ["Biazar, J.", "Asayesh, R."],
    title: "An efficient high-order compact finite difference method for the Helmholtz equation",
    note: "accepted 2019",
  },
  "fu-ma": {
    key: "fu-ma",
    authors: ["Fu, D.", "Ma, Y."],
    title: "A high order accurate difference scheme for complex flow fields",
    year: 1997,
    journal: "Journal of Computational Physics",
  },
  esfahanian: {
    key: "esfahanian",
    authors: ["Esfahanian, V.", "Ghader, S.", "Mohebalhojeh, A. R."],
    title:
      "Super compact spatial differencing for the linear and nonlinear geophysical fluid dynamics problems",
  },
  liang: {
    key: "liang",
    authors: ["Liang, X.", "Li, X.", "Fu, D.", "Ma, Y."],
    title:
      "Complex transition of double-diffusive convection in a rectangular enclosure with height-to-length ratio equal to 4: Part I",
    year: 2008,
  },
  yu: {
    key: "yu",
    authors: ["Yu, C. H.", "Bhumkar, Y. G.", "Sheu, T. W. H."],
    title: "Dispersion relation preserving combined compact difference schemes for flow problems",
    year: 2014,
    journal: "Journal of Scientific Computing",
  },
  park: {
    key: "park",
    authors: ["Park, N.", "Yoo, J. Y.", "Choi, H."],
    title:
      "Discretization errors in large eddy simulation: on the suitability of centered and upwind-biased compact difference schemes",
    year: 2004,
    journal: "Journal of Computational Physics",
    volume: 198,
    pages: "580–616",
    doi: "10.1016/j.jcp.2004.01.017",
  },
  "nazir-poggie": {
    key: "nazir-poggie",
    authors: ["Nazir, S.", "Poggie, J."],
    title: "Hardware-agnostic compact difference schemes in C++/Kokkos for high-order CFD",
  },
  sagaut: {
    key: "sagaut",
    authors: [
      "Sagaut, P.",
      "Suman, V. K.",
      "Sundaram, P.",
      "Rajpoot, M. K.",
      "Bhumkar, Y. G.",
      "Sengupta, S.",
      "Sengupta, A.",
      "Sengupta, T. K.",
    ],
    title: "Global spectral analysis: Review of numerical methods",
    year: 2023,
    journal: "Computers and Fluids",
    volume: 261,
    pages: "105915",
    doi: "10.1016/j.compfluid.2023.105915",
  },
  "kawai-lele": {
    key: "kawai-lele",
    authors: ["Kawai, S.", "Lele, S. K."],
    title: "Localized artificial diffusivity scheme for discontinuity capturing on curvilinear meshes",
    year: 2008,
    journal: "Journal of Computational Physics",
    volume: 227,
    pages: "9498–9526",
  },
  fico: {
    key: "fico",
    authors: ["Fico, V.", "Emerson, D. R.", "Reese, J. M."],
    title: "A high order compact scheme for hypersonic aerothermodynamics",
    year: 2010,
    proceedings: "48th AIAA Aerospace Sciences Meeting",
  },
  radwan: {
    key: "radwan",
    authors: ["Radwan, S. F."],
    title:
      "Comparison of higher-order accurate schemes for solving the two-dimensional unsteady Burgers' equation",
    year: 2005,
    journal: "Journal of Computational and Applied Mathematics",
    volume: 174,
    pages: "383–397",
  },
  fernandez: {
    key: "fernandez",
    authors: ["Fernandez, P.", "Nguyen, N. C.", "Peraire, J."],
    title: "A physics-based shock capturing method for large-eddy simulation",
    note: "preprint",
  },
  "fiorina-lele": {
    key: "fiorina-lele",
    authors: ["Fiorina, B.", "Lele, S. K."],
    title: "An artificial nonlinear diffusivity method for supersonic reacting flows with shocks",
    year: 2007,
    journal: "Journal of Computational Physics",
    volume: 222,
    pages: "246–264",
    doi: "10.1016/j.jcp.2006.07.020",
  },
  "jain-moin": {
    key: "jain-moin",
    authors: ["Jain, S. S.", "Moin, P."],
    title:
      "Stable, entropy-consistent, and localized artificial-viscosity method for capturing shocks and contact discontinuities",
  },
  ghaisas: {
    key: "ghaisas",
    authors: ["Ghaisas, N. S.", "Subramaniam, A.", "Lele, S. K.", "Cook, A. W."],
    title:
      "Evaluation of an Eulerian multi-material mixture formulation based on a single inverse deformation gradient tensor field",
    note: "research report",
  },
  lodato: {
    key: "lodato",
    authors: ["Lodato, G.", "Domingo, P.", "Vervisch, L."],
    title:
      "Three-dimensional boundary conditions for direct and large-eddy simulation of compressible viscous flows",
    year: 2008,
    journal: "Journal of Computational Physics",
    volume: 227,
    pages: "5105–5143",
    doi: "10.1016/j.jcp.2008.01.038",
  },
  zhou: {
    key: "zhou",
    authors: ["Zhou, C.", "Wu, W.", "Sun, P.", "Yin, W.", "Li, X."],
    title: "The combined compact difference scheme applied to shear-wave reverse-time migration",
    year: 2022,
    journal: "Applied Sciences",
    volume: 12,
    pages: "7047",
    doi: "10.3390/app12147047",
  },
  nicoud: {
    key: "nicoud",
    authors: ["Nicoud, F."],
    title: "Unsteady flows modeling and computation",
    year: 2007,
    note: "lecture notes, University Montpellier II",
  },
} satisfies Record<string, Reference>;

export type PaperKey = keyof typeof papers;
