import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError, textAt } from "../../input/errors.ts";
import { leadingTerm } from "../scheme.ts";
import { adjustableNames, freeUnknowns, setOrder, setValue } from "./adjustable.ts";
import { compile, programOf } from "./compile.ts";
import { AmbiguityError, applyFix } from "./finding.ts";

const tex = String.raw;

function weights(source: string): string[][] {
  return compile(source).relations.map(({ terms, written }) => [
    JSON.stringify(written.equation.position),
    ...terms
      .map(
        (term) =>
          `${term.role} ${term.derivative} ${term.offset} ${term.exact.div(leadingTerm(terms).exact).toFraction()}`,
      )
      .sort(),
  ]);
}

function errorOf(source: string): InputError {
  try {
    compile(source);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error(`Accepted: ${source}`);
}

const LELE = "1/3 f'[-1] + f'[0] + 1/3 f'[1] = 14/9 (f[1] - f[-1])/(2h) + 1/9 (f[2] - f[-2])/(4h)";
const SPELLINGS = [
  "u'_{j-1}/3 + u'_j + u'_{j+1}/3 = (u_{j+2} + 28u_{j+1} - 28u_{j-1} - u_{j-2})/(36Δx)   (2.1.7)",
  "alpha f'_{i-1} + f'_i + alpha f'_{i+1} = a (f_{i+1} - f_{i-1})/2h + b (f_{i+2} - f_{i-2})/4h",
  "alpha*u'(j-1) + u'(j) + alpha*u'(j+1) = a/2dx (u(j+1) - u(j-1)) + b/(4*dx)*(u(j+2) - u(j-2));",
  "αf′ᵢ₋₁ + f′ᵢ + αf′ᵢ₊₁ = a·(fᵢ₊₁ − fᵢ₋₁)/2Δx + b×(fᵢ₊₂ − fᵢ₋₂)/4Δx,\u00a0\u00a0(2.1)\r\nα = ⅓\r\n",
  "αf′i−1 + f′i + αf′i+1 = a(fi+1 − fi−1)/2h + b(fi+2 − fi−2)/4h",
  "𝛼𝑓′(𝑖−1) + 𝑓′(𝑖) + 𝛼𝑓′(𝑖+1) = 𝑎(𝑓(𝑖+1) − 𝑓(𝑖−1))/(2ℎ) + 𝑏(𝑓(𝑖+2) − 𝑓(𝑖−2))/(4ℎ)",
  "p f'(x-h) + f'(x) + p f'(x+h) = a [f(x+h) - f(x-h)]/(2h) + b [f(x+2h) - f(x-2h)]/(4h) // Lele",
  "a_{-1}f'_{-1} + f'_0 + a₁f'_1 = (b_1(f_1 - f_{-1}) + b_{2}(f_2 - f_{-2})) h⁻¹",
  tex`$\alpha f^{\prime}_{i-1}+f_i^\prime+\alpha f_{i+1}'=a\frac{f_{i+1}-f_{i-1}}{2h}+b\,\dfrac{f_{i+2}-f_{i-2}}{4h}$.`,
  tex`\begin{align} \frac13\phi'_{j-1} + \phi'_j + \tfrac{1}{3}\phi^{(1)}_{j+1} &= \frac{a}{2\Delta x}\left(\phi_{j+1}
    - \phi_{j-1}\right) \nonumber \\ &\quad + \frac{b}{4\Delta x} \cdot \left[\phi_{j+2} - \phi_{j-2}\right], \label{eq:a} \\
    a &= \frac{14}{9}, \quad b = 1/9 % sixth order
    \end{align}`,
  "alpha f'[-1] + f'[0] + alpha f'[1] =\n  a (f[1] - f[-1])/(2h)\n  + b (f[2] - f[-2])/(4h), i = 3, ..., N-2\nwith alpha = 1/3, a = 14/9 and b = 1/9",
];

test.each(SPELLINGS)("reads %s as Lele's scheme", (source) => {
  expect(weights(source)).toEqual(weights(LELE));
});

test.each([
  ["f″_i = (f_{i+1} − 2f_i + f_{i−1})/h²", "f''[0] = (f[1] - 2 f[0] + f[-1])/h^2"],
  [tex`v'_i = \frac{v_{i+1}-v_{i-1}}{2\,\Delta x}~~\qquad(3)\\`, "f'[0] = (f[1] - f[-1])/(2h)"],
  ["h^2f''_i = f_{i+1}-2f_i+f_{i-1}", "f''[0] = (f[1] - 2 f[0] + f[-1])/h^2"],
  [tex`f'_j = (f_{j+\frac12} - f_{j-1/2})/\Delta x`, "f'[0] = (f[1/2] - f[-1/2])/h"],
  ["f^{(3)}_i = a f_{i+2} + b f_{i+1} + c f_i + d f_{i-1}", "f'''[0] = f[2] - 3 f[1] + 3 f[0] - f[-1]"],
  [tex`\hat{u}_i = (u_{i+1} + 2u_i + u_{i-1})/4`, "g[0] = (f[1] + 2 f[0] + f[-1])/4"],
  ["f'[0] + 1/2h f''[0] = (f[1] - f[0])/h", "f'[0] + h/2 f''[0] = (f[1] - f[0])/h"],
  ["f'[0] = a (f[1] - f[-1])\na = 1/2h", "f'[0] = (f[1] - f[-1])/(2h)"],
  ["left 1: f'_2 = (f_3 - f_1)/(2h)", "left 1: f'[0] = (f[1] - f[-1])/(2h)"],
  ["right 0: f'_N = (f_N - f_{N-1})/h", "right 0: f'[0] = (f[0] - f[-1])/h"],
  ["f'[0] = (u f[1] + w f[0])/h", "f'[0] = (f[1] - f[0])/h"],
])("reads %s", (source, plain) => {
  expect(weights(source)).toEqual(weights(plain));
});

test("says how it read a loose division, and can write that out", () => {
  const source = "f′[0] = (f[1] − f[−1])/2Δx";
  const [{ message, fixes }] = programOf(source).readings;
  expect(message).toContain("/(2Δx)");
  expect(applyFix(source, fixes[0])).toBe("f′[0] = (f[1] − f[−1])/(2Δx)");
});

test.each([
  ["f'[0] = 1/2a (f[1] - f[-1])/h, a = 1", "2a"],
  ["g[0]/2h = f[0]/2h", "2h"],
  ["f''[0] = (f[1] - 2 f[0] + f[-1])/h2", "h2"],
  ["f'[0] + bh f''[0] = (f[1] - f[0])/h", "bh"],
  ["f'[0] = 0,5 (f[1] - f[-1])/h", "0,5"],
  ["(4) f'[0] = (f[1] - f[0])/h", "(4)"],
  ["f'_1 + 2f'_2 = (-5f_1 + 4f_2 + f_3)/(2h)", "f'_1 + 2f'_2 = (-5f_1 + 4f_2 + f_3)/(2h)"],
])("asks about %s", (source, spot) => {
  const error = errorOf(source);
  expect(error.place && textAt(error.place)).toBe(spot);
  const fixes = error instanceof AmbiguityError ? error.fixes : [];
  expect(fixes.length).toBeGreaterThan(1);
  expect(compile(applyFix(source, fixes[0])).relations).toHaveLength(1);
});

const PENTADIAGONAL =
  "beta (f'[-2] + f'[2]) + alpha (f'[-1] + f'[1]) + f'[0] = " +
  "a (f[1] - f[-1])/(2h) + b (f[2] - f[-2])/(4h) + c (f[3] - f[-3])/(6h)";

test("leaves free the unknowns that Lele does", () => {
  const free = (order: number): string[] => freeUnknowns(PENTADIAGONAL, order).map(({ name }) => name);
  expect([10, 8, 6, 4].map(free)).toEqual([[], ["alpha"], ["alpha", "beta"], ["alpha", "beta", "c"]]);
  expect(freeUnknowns("f'[0] = (a + b) (f[1] - f[-1])/h")).toMatchObject([{ name: "b", value: 0 }]);
});

test("a slider writes one line, and keeps its place and range", () => {
  const source = setOrder(PENTADIAGONAL, 8);
  const moved = setValue(`${setValue(source, "alpha", 0.4)} # tuned`, "alpha", -0.25);
  expect(moved).toBe(`${PENTADIAGONAL}\norder 8\nalpha = -0.25 # tuned`);
  // Lele's family of order 8 has beta = (8 alpha - 3)/20.
  expect(compile(moved).solved.get("beta")?.exact.toFraction()).toBe("-1/4");
  expect(adjustableNames(moved)).toMatchObject([{ name: "alpha", origin: "set", min: -0.49, max: 0.49 }]);
});

test.each([
  ["powers", `f'[0] = f[0] (${"(h + 1)^64 + ".repeat(1200)}1)`],
  ["towers", "f'[0] = ((9^64)^64)^64 f[0]"],
  ["brackets", `f'[0] = ${"(\\frac{".repeat(2000)}`],
  ["unknowns", `f'[0] = ${Array.from({ length: 60 }, (_, k) => `a${k} f[${k - 30}]`).join(" + ")}`],
  ["divisions", `f'[0] = f[0]${"/2h".repeat(5000)}`],
  ["length", "f'[0] ".repeat(5000)],
])("refuses too many %s", (_, source) => {
  expect(errorOf(source).place).toBeDefined();
});

test("any damage to a scheme is read, or refused with a place in the text", () => {
  const insert = fc.oneof(
    fc.constantFrom(...tex`{}()[]\^_/,=&'′²½−h Δ2f`, "\n", "\\frac", ""),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.nat(300), fc.nat(4), insert), { minLength: 1, maxLength: 3 });
  const property = fc.property(fc.constantFrom(...SPELLINGS), edits, (sound, changes) => {
    const source = changes.reduce((text, [at, cut, added]) => {
      const start = at % (text.length + 1);
      return text.slice(0, start) + added + text.slice(start + cut);
    }, sound);
    try {
      adjustableNames(source);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { text, start = NaN, end = NaN } = error.place ?? {};
      expect(text === source && start >= 0 && start < end && end <= source.length, error.message).toBe(true);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});
