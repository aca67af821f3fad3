import type { Account } from "./account.ts";

export const ellipticAccounts: readonly Account[] = [
  {
    key: "gupta-poisson",
    subject: "Fourth-order Poisson solver and gradient",
    contribution:
      "The note compares the five-point and nine-point schemes for Poisson's equation, and derives explicit formulas on the same 3 × 3 nodes that give the gradient to fourth order. Ordinary central differences give the gradient only to second order, whichever scheme produced the solution.",
    corrections: [
      "Eqs. (A.9) and (A.10): the corner weight is 1/12 and the last term is of order h³, in agreement with Eq. (7). The formulas of the main text stand as they are.",
    ],
  },
  {
    key: "gupta-review",
    subject: "Compact schemes from Poisson to Navier–Stokes",
    contribution:
      "A review of fourth-order schemes on 9 and 19 points for the Poisson and convection-diffusion equations, and of compact biharmonic schemes that carry the gradient as further unknowns. The latter lead to the streamfunction-velocity form of the Navier–Stokes equations, which needs no vorticity at the walls.",
    corrections: [
      "19-point Poisson scheme: the term in ∇²f takes a factor ½. Without it the order is 2.",
      "19-point convection-diffusion scheme: c₁ has +λ₃, and F₀ has h²/2 in place of h²/4. Otherwise the scheme is inconsistent.",
      "Fourth-order biharmonic scheme: the right side is h⁴(11f₀ + Σf)/792. The form with 396 doubles the load.",
      "Streamfunction-velocity scheme: the convective term carries Re h²/2. With Re h²/4 the flow is that of half the Reynolds number.",
    ],
  },
  {
    key: "ma-ge",
    subject: "Blended compact schemes in three dimensions",
    contribution:
      "Two 19-point schemes, of fourth and sixth order, solve the general three-dimensional elliptic equation with mixed derivatives and variable coefficients. Each blends a compact stencil for the solution, derived from the equation, with implicit compact formulas for its derivatives, and has boundary closures of matching order.",
    corrections: [
      "Eqs. (41), (42), (62), (63) and (125): the reaction term of Eq. (9) is kept.",
      "Eqs. (70) to (72): both terms in first derivatives stand on the right with plus signs, which gives sixth order.",
      "Eq. (75) has +1/5 on the left, and Eqs. (76), (78) and (80) take the weights of Eq. (88).",
      "Eqs. (81) to (86): the last weight is −1/9. With −4/9 the weights do not sum to zero.",
    ],
  },
  {
    key: "nabavi",
    subject: "Sixth-order Helmholtz scheme on nine points",
    contribution:
      "Sixth-order schemes for the Helmholtz equation with a constant wavenumber, on three points in one dimension and nine in two. The equation itself turns the leading truncation terms into derivatives of the source, and ghost points give Neumann conditions on the same stencils.",
    corrections: [
      "∇⁴f is read as f_xxxx + f_yyyy, which gives the paper's tables. Read as the biharmonic it gives fourth order.",
      "Eq. (53), the Neumann row: the corners take 2 d₂₂, and the bracket a factor 2h.",
      "Eq. (47): we restore a term of fourth order, which vanishes in the paper's own test.",
    ],
  },
  {
    key: "elconsul-lagha",
    subject: "Eighth-order Helmholtz scheme on a line",
    contribution:
      "The three-point construction for the one-dimensional Helmholtz equation is carried to eighth order, with Neumann rows to match, and every system stays tridiagonal. Tables compare orders 4, 6 and 8 at large wavenumbers and close to resonance.",
    corrections: [
      "The test problem is solved with u′(0) = 0, as in Eq. (2), which gives the paper's tables. Its statement has u(0) = 0.",
      "Eq. (23) has h⁵/63, as Eq. (25) does, and Eq. (27) has +k⁴h⁴/120. Otherwise each gives fourth order.",
    ],
  },
  {
    key: "biazar-asayesh",
    subject: "Helmholtz by sine transform",
    contribution:
      "Lele's sixth-order compact second derivative is applied along both axes of a rectangle and made diagonal by a sine transform. The Helmholtz equation with zero boundary values is then solved on M × N cells in O(MN log MN) operations, with no matrix to store.",
    corrections: [],
  },
  {
    key: "wilkinson",
    subject: "Compact Schrödinger solver with curved walls",
    contribution:
      "A fourth-order nine-point method for Schrödinger's equation, whose weights come from a small linear system at each node, so that the potential may vary. The arms of the stencil shorten to end on a curved wall, and a mode-matching condition joins the domain to open leads. The paper has no tables of error, so the checks use other references.",
    corrections: [
      "Eq. (10) is used with ψ_xxyy, the equation differentiated twice in y, and Eqs. (6) and (11) with the mixed derivatives that Taylor's series gives. With ψ_xyyy the order is 2.",
    ],
  },
];
