/** Where time integrators first appeared, as the papers cite them. */
import type { Reference } from "./reference.ts";

export const shuOsher: Reference = {
  key: "shu-osher",
  authors: ["Shu, C. W.", "Osher, S."],
  title: "Efficient implementation of essentially non-oscillatory shock-capturing schemes",
  year: 1988,
  journal: "Journal of Computational Physics",
  volume: 77,
  pages: "439–471",
};

export const kennedy: Reference = {
  key: "kennedy",
  authors: ["Kennedy, C. A.", "Carpenter, M. H.", "Lewis, R. M."],
  title: "Low-storage, explicit Runge–Kutta schemes for the compressible Navier–Stokes equations",
  year: 2000,
  journal: "Applied Numerical Mathematics",
  volume: 35,
  pages: "177–219",
};
