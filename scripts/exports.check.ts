/** Compiles and runs exported code, and compares it with our own operators. It needs gcc, gfortran and SciPy. */
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, describe, expect, test } from "vitest";
import { resolveScheme } from "../src/schemes/choice.ts";
import { exportScheme } from "../src/schemes/export/index.ts";
import { operatorsOf, prefixOf } from "../src/schemes/export/listing.ts";
import { lineOperator } from "../src/schemes/operator.ts";

const PYTHON = process.env.PYTHON ?? "/usr/bin/python3";
const GCC = "-std=c99 -pedantic -Wall -Wextra -Werror".split(" ");
const GFORTRAN = "-std=f95 -Wall -Werror -fcheck=all".split(" ");
const SPACING = 0.25;

const folder = mkdtempSync(join(tmpdir(), "exports-"));
afterAll(() => rmSync(folder, { recursive: true }));
const run = (command, ...args) =>
  execFileSync(command, args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
const save = (name, text) => writeFileSync(join(folder, name), text);

const HOSTILE = '9 */ #error\n"""\nraise SystemExit(3) # coding: utf-7 ??/\r!$ stop 3 & \\';
const typed = {
  [HOSTILE]: `# */ """ stop\na f'[-1] + f'[0] = (b f[-1] + c f[0] + d f[1])/h
    left 0: f'[0] = (-3 f[0] + 4 f[1] - f[2])/(2h)`,
  offCentre: "f'[0] + 2 f'[1] = (-5 f[0] + 4 f[1] + f[2])/(2h)",
  staggered: "a f'[-1] + f'[0] + a f'[1] = b (f[1/2] - f[-1/2])/h",
  third: "f'''[0] = (f[2] - 2 f[1] + 2 f[-1] - f[-2])/(2h^3)",
};

const CASES = {
  explicit: "cd6",
  tridiagonal: "lele6",
  pentadiagonal: "lele10",
  upwind: "oucs3",
  combined: "ccd",
  "upwind combined": "ccd-a",
  "a closure that needs pivoting": { id: "lele6", closure: "C5-AC4" },
  "a borrowed second derivative": { id: "ud5", second: "nccd" },
  "a hostile name": HOSTILE,
  "an off-centre left side": "offCentre",
};

/** Each call is one operator on one line. The data are rough, so that every weight counts. */
function callsOf(scheme) {
  const spectral = [1, 2].map((order) => ({
    name: `d${order}`,
    results: [{ name: `d${order}`, order }],
    fewest: { periodic: 8, bounded: null },
  }));
  return (scheme.systems === "spectral" ? spectral : operatorsOf(scheme)).flatMap((operator) =>
    [true, false].flatMap((periodic) => {
      const { fewest } = operator;
      const lengths = periodic ? [fewest.periodic, 24, 301] : fewest.bounded === null ? [] : [24, 301];
      return lengths.map((n) => ({
        ...operator,
        n,
        periodic,
        outputs: operator.results.map(({ name }) => name),
      }));
    }),
  );
}

function expectOurs(scheme, printed) {
  const ours = callsOf(scheme).flatMap(({ n, periodic, results }) =>
    results.flatMap(({ order }) => {
      const f = new Float64Array(n).map((_, j) => Math.sin(j * j + 1));
      const boundary = periodic ? "periodic" : "bounded";
      lineOperator(scheme, { nodes: n, boundary, spacing: SPACING, derivative: order }).apply(f, f);
      const size = Math.max(...f.map(Math.abs));
      return [...f].map((value) => ({ value, size }));
    }),
  );
  const theirs = printed.trim().split(/\s+/).map(Number);
  expect(theirs).toHaveLength(ours.length);
  expect(Math.max(...ours.map(({ value, size }, i) => Math.abs(theirs[i] - value) / size))).toBeLessThan(
    1e-11,
  );
}

const compare = {
  python(file, prefix, calls) {
    const steps = calls.map(
      ({ name, n, periodic }) =>
        `print(*np.ravel(${name}_operator(${n}, ${SPACING}, ${periodic ? "True" : "False"})(np.sin(np.arange(${n})**2 + 1))))`,
    );
    return run(PYTHON, "-c", [`from ${prefix}_scheme import *`, ...steps].join("\n"));
  },
  c(file, prefix, calls) {
    const steps = calls.map(
      ({
        name,
        n,
        periodic,
        outputs,
      }) => `if (${prefix}_${name}_setup(&line, ${n}, ${Number(periodic)})) return 1;
        ${prefix}_${name}(&line, ${SPACING}, f, ${outputs.map((_, k) => `out[${k}]`)}); ${prefix}_free(&line);
        for (int k = 0; k < ${outputs.length}; k++) { for (int j = 0; j < ${n}; j++) printf("%.17g ", out[k][j]); }`,
    );
    save(
      "main.c",
      `#include <stdio.h>\n#include "${file}"\nint main(void) { ${prefix}_line line; double f[301], out[2][301];
       for (int j = 0; j < 301; j++) { f[j] = sin(j * j + 1); }\n${steps.join("\n")}\nreturn 0; }\n`,
    );
    run("gcc", ...GCC, "main.c", "-lm");
    return run("./a.out");
  },
  fortran(file, prefix, calls) {
    const steps = calls.flatMap(({ name, n, periodic, outputs }) => [
      `call ${prefix}_${name}_setup(line, ${n}, .${periodic}., status)\nif (status /= 0) stop 1`,
      `call ${prefix}_${name}(line, ${SPACING}d0, f, ${outputs.map((_, k) => `out(:, ${k + 1})`)})`,
      `call ${prefix}_free(line)\nprint *, out(:${n}, :${outputs.length})`,
    ]);
    save(
      "main.f90",
      `use ${prefix}_scheme\ntype(${prefix}_line) :: line\ninteger :: j, status\ndouble precision :: f(301), out(301, 2)
       f = (/ (sin(j*j + 1d0), j = 0, 300) /)\n${steps.join("\n")}\nend\n`,
    );
    run("gfortran", ...GFORTRAN, file, "main.f90");
    return run("./a.out");
  },
};

const example = {
  python: (file) => run(PYTHON, file),
  c: (file) => run("gcc", ...GCC, "-DEXAMPLE", file, "-lm") + run("./a.out"),
  fortran(file, text) {
    save(
      "example.f90",
      `${/^! +program example[^]*end program example/m.exec(text)[0].replace(/^!/gm, "")}\n`,
    );
    return run("gfortran", ...GFORTRAN, file, "example.f90") + run("./a.out");
  },
};

function exported(choice, language) {
  const scheme = resolveScheme(choice, typed);
  const { fileName, text } = exportScheme(scheme, language);
  save(fileName, text);
  return { scheme, fileName, text };
}

describe.each(["python", "c", "fortran"])("exported %s", (language) => {
  const cases = Object.entries({ ...CASES, ...(language === "python" && { spectral: "fourier" }) });

  test.each(cases)("agrees with our operator: %s", (_, choice) => {
    const { scheme, fileName } = exported(choice, language);
    expectOurs(scheme, compare[language](fileName, prefixOf(scheme), callsOf(scheme)));
  });

  // The bounds are the leading truncation terms, with a tenth to spare.
  const h = (2 * Math.PI) / 64;
  test.each([
    ["ccd", h ** 6 / 9450],
    ["staggered", (17 * h ** 4) / 5280],
    ["third", h ** 2 / 4],
  ])("has an example that differentiates a sine: %s", (choice, bound) => {
    const { fileName, text } = exported(choice, language);
    const error = Number(example[language](fileName, text).split(":")[1]);
    expect(error).toBeLessThan(1.1 * bound);
  });
});
