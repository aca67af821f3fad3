/** A scheme as text for a paper, or as code for another solver. */
import { InputError } from "../../input/errors.ts";
import { describeScheme } from "../describe.ts";
import type { Scheme } from "../scheme.ts";
import { cOf } from "./c.ts";
import { fortranOf } from "./fortran.ts";
import { headingOf, prefixOf, sourcesOf } from "./listing.ts";
import { pythonOf } from "./python.ts";
import { indent } from "./text.ts";

export type Language = "latex" | "python" | "c" | "fortran";

function latexOf(scheme: Scheme): string {
  const { latex, secondLatex, closureLatex, order } = describeScheme(scheme);
  const block = (title: string, lines: string[]): string[] =>
    lines.length
      ? ["", `% ${title}`, "\\begin{gather}", `  ${lines.join(" \\\\\n  ")}`, "\\end{gather}"]
      : [];
  const keys = sourcesOf(scheme).map(({ key }) => key);
  return [
    ...indent(headingOf(scheme, ["It needs the package amsmath."]), "% "),
    ...(keys.length ? [`% \\cite{${keys.join(",")}}`] : []),
    ...block(order === null ? "In Fourier space" : `Interior, of order ${order}`, latex),
    ...block("Second derivative", secondLatex),
    ...block(
      "Closure on the nodes 1 to N. A row that is not given for the right end mirrors the left.",
      closureLatex,
    ),
    "",
  ].join("\n");
}

export const languages: Readonly<
  Record<Language, { name: string; extension: string; write(scheme: Scheme): string }>
> = {
  latex: { name: "LaTeX", extension: "tex", write: latexOf },
  python: { name: "Python", extension: "py", write: pythonOf },
  c: { name: "C", extension: "c", write: cOf },
  fortran: { name: "Fortran", extension: "f90", write: fortranOf },
};

export function exportScheme(scheme: Scheme, language: Language): { fileName: string; text: string } {
  const { name, extension, write } = languages[language];
  if (scheme.systems === "spectral" && (language === "c" || language === "fortran")) {
    throw new InputError(
      `The Fourier scheme needs a fast Fourier transform, and standard ${name} has none. ` +
        "Export it as Python, or choose a compact scheme such as lele10.",
    );
  }
  return { fileName: `${prefixOf(scheme)}_scheme.${extension}`, text: write(scheme) };
}
