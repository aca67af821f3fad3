/** What needs no compiler. `npm run check:exports` runs the code itself. */
import fc from "fast-check";
import katex from "katex";
import { expect, it } from "vitest";
import { catalogue } from "../catalogue/index.ts";
import { resolveScheme } from "../choice.ts";
import { exportScheme } from "./index.ts";
import { prefixOf } from "./listing.ts";
import { inert } from "./text.ts";

it.each(catalogue.map(({ id }) => id))(
  "writes %s as LaTeX that typesets, and as Fortran that fits its lines",
  (id) => {
    const scheme = resolveScheme(id);
    const blocks = exportScheme(scheme, "latex").text.match(/\\begin\{gather\}[^]*?\\end\{gather\}/g);
    for (const block of blocks) katex.renderToString(block, { displayMode: true });
    if (id === "fourier") return expect(() => exportScheme(scheme, "fortran")).toThrow("Export it as Python");
    expect(exportScheme(scheme, "fortran").text).not.toMatch(/.{133}|[^\n -~]/);
  },
);

it("keeps fractions, and names the source", () => {
  const { text, fileName } = exportScheme(resolveScheme("lele6"), "c");
  expect(fileName).toBe("lele6_scheme.c");
  expect(text).toContain("7.0/9.0 * u[j+1]");
  expect(text).toContain("Lele (1992)");
});

it("lets no name out of a comment or an identifier", () => {
  const property = fc.property(fc.oneof(fc.string({ unit: "binary" }), fc.string()), (id) => {
    expect(inert(id)).not.toMatch(/[^ -~]|[*"\\?$^%&#!{}]/);
    expect(prefixOf({ id })).toMatch(/^[a-z][a-z\d_]{0,16}$/);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
