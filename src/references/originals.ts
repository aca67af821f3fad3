/** Where methods first appeared, as the papers cite them. */
import type { Reference } from "./reference.ts";

export const originals = {
  "adams-shariff": {
    key: "adams-shariff",
    authors: ["Adams, N. A.", "Shariff, K."],
    title: "High-resolution hybrid compact-ENO scheme for shock-turbulence interaction problem",
    year: 1996,
    journal: "Journal of Computational Physics",
    volume: 127,
    pages: "27–51",
  },
  "chiu-sheu": {
    key: "chiu-sheu",
    authors: ["Chiu, P. H.", "Sheu, T. W. H."],
    title:
      "On the development of a dispersion-relation-preserving dual-compact upwind scheme for convection-diffusion equation",
    year: 2009,
    journal: "Journal of Computational Physics",
    volume: 228,
    pages: "3640–3655",
  },
  "chu-fan": {
    key: "chu-fan",
    authors: ["Chu, P. C.", "Fan, C."],
    title: "A three-point combined compact difference scheme",
    year: 1998,
    journal: "Journal of Computational Physics",
    volume: 140,
    pages: "370–399",
  },
  "gaitonde-visbal": {
    key: "gaitonde-visbal",
    authors: ["Gaitonde, D. V.", "Visbal, M. R."],
    title: "High-order schemes for Navier–Stokes equations: algorithm and implementation into FDL3DI",
    year: 1998,
    note: "Technical report AFRL-VA-WP-TR-1998-3060",
  },
  "haras-taasan": {
    key: "haras-taasan",
    authors: ["Haras, Z.", "Ta'asan, S."],
    title: "Finite difference scheme for long time integration",
    year: 1994,
    journal: "Journal of Computational Physics",
    volume: 114,
    pages: "265–279",
  },
  kawamura: {
    key: "kawamura",
    authors: ["Kawamura, T.", "Takami, H.", "Kuwahara, K."],
    title: "A new higher-order upwind scheme for incompressible Navier-Stokes equations",
    year: 1985,
    journal: "Fluid Dynamics Research",
    volume: 1,
    pages: "145–162",
  },
  lele: {
    key: "lele",
    authors: ["Lele, S. K."],
    title: "Compact finite difference schemes with spectral-like resolution",
    year: 1992,
    journal: "Journal of Computational Physics",
    volume: 103,
    pages: "16–42",
  },
  "sengupta-2003": {
    key: "sengupta-2003",
    authors: ["Sengupta, T. K.", "Ganeriwal, G.", "De, S."],
    title: "Analysis of central and upwind compact schemes",
    year: 2003,
    journal: "Journal of Computational Physics",
    volume: 192,
    pages: "677–694",
  },
  "sengupta-2009": {
    key: "sengupta-2009",
    authors: ["Sengupta, T. K.", "Lakshmanan, V.", "Vijay, V. V. S. N."],
    title:
      "A new combined stable and dispersion relation preserving compact scheme for non-periodic problems",
    year: 2009,
    journal: "Journal of Computational Physics",
    volume: 228,
    pages: "3048–3071",
  },
  "tam-webb": {
    key: "tam-webb",
    authors: ["Tam, C. K. W.", "Webb, J. C."],
    title: "Dispersion-relation-preserving finite difference schemes for computational acoustics",
    year: 1993,
    journal: "Journal of Computational Physics",
    volume: 107,
    pages: "262–281",
  },
  zhong: {
    key: "zhong",
    authors: ["Zhong, X."],
    title:
      "High-order finite difference schemes for numerical simulation of hypersonic boundary-layer transition",
    year: 1998,
    journal: "Journal of Computational Physics",
    volume: 144,
    pages: "622–709",
  },
} satisfies Record<string, Reference>;

export type OriginalKey = keyof typeof originals;
