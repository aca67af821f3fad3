import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../errors.ts";
import { decodeTable } from "../text.ts";
import { readPoints, type Reading } from "./columns.ts";
import { printedUnits } from "./numbers.ts";
import { readMatrix, readTable } from "./table.ts";

const CLEAN = "x,u\n0,-1.5\n0.5,0.001\n1,2500\n";
const EXPECTED = { x: [0, 0.5, 1], u: [-1.5, 0.001, 2500] };

function read(text: string, reading?: Reading) {
  const { x, u } = readPoints(readTable(text), reading);
  return { x: [...x], u: [...u] };
}

test.each(
  Object.entries({
    clean: CLEAN,
    crlf: CLEAN.replaceAll("\n", "\r\n"),
    cr: CLEAN.replaceAll("\n", "\r"),
    tabs: CLEAN.replaceAll(",", "\t"),
    "spaces after commas": CLEAN.replaceAll(",", " , "),
    "runs of spaces": "  x (m)   u [m/s]\n  0   -1.5\n  0.5   0.001\n  1 \t 2500\n",
    "decimal commas": "x;u\n0;-1,5\n0,5;0,001\n1;2500\n",
    "decimal commas between spaces": "0,0 -1,5\n0,5 0,001\n1,0 2500,0\n",
    "quoted decimal commas": '"x","u"\n"0","-1,5"\n"0,5","0,001"\n"1","2.500,0"\n',
    "grouped thousands": 'x,u\n0,-1.5\n0.5,0.001\n1,"2,500"\n',
    "thin spaces": "x;u\n0;-1,5\n0,5;0,001\n1;2\u202f500\n",
    "sep line": `sep=:\n${CLEAN.replaceAll(",", ":")}`,
    title: `Probe 3, run 12 of 2024\n\n${CLEAN}`,
    "title with numbers between spaces": `Run 3 of 12\n${CLEAN.replaceAll(",", " ")}`,
    metadata: `samples,3\nrate,2\n\n${CLEAN}`,
    comments: `# made by a script\n${CLEAN.replace("1,", "% late\n1,")}# end\n`,
    "header in a comment": "# u x\n-1.5 0\n0.001 0.5\n2500 1\n",
    "no header": CLEAN.slice(4),
    "units in the header": CLEAN.replace("x,u", "X [m],U (m/s)"),
    "a row of units": "u,x\nm/s,m\n-1.5,0\n0.001,0.5\n2500,1\n",
    "units with digits": CLEAN.replace("\n", "\n1/m,m/s2\n"),
    "extra columns": 'id,U,note,X\n1,-1.5,"a, b",0\n2,0.001,,0.5\n3,2500,"two\nlines",1\n',
    "row numbers": ",a,b\n0,0,-1.5\n1,0.5,0.001\n2,1,2500\n",
    "time and displacement": "x,t\n-1.5,0\n0.001,0.5\n2500,1\n",
    "blank rows": `\n,\n${CLEAN.replaceAll("\n", "\n \n")},,\n`,
    "trailing delimiters": CLEAN.replaceAll("\n", ",,\n"),
    "Unicode minus": CLEAN.replace("-", "−"),
    Fortran: " 0.0D+00 -1.5D+00\n 5.0d-01 1.0D-3\n 1.0E+00 .25D4\n",
    descending: "x,u\n1,2500\n0.5,0.001\n0,-1.5\n",
    Markdown: "| x | u |\n|---|---|\n| 0 | -1.5 |\n| 0.5 | 0.001 |\n| 1 | 2500 |\n",
  }),
)("reads %s", (_, text) => {
  expect(read(text)).toEqual(EXPECTED);
});

test.each([
  ["UTF-8", Buffer.from(`\uFEFFx (µm)${CLEAN.slice(1)}`)],
  ["UTF-16", Buffer.from(`\uFEFFx (µm)${CLEAN.slice(1)}`, "utf16le")],
  ["Windows-1252", Buffer.from(`x (µm)${CLEAN.slice(1)}`, "latin1")],
])("reads %s", (encoding, bytes) => {
  const { text, notes } = decodeTable(bytes);
  expect(read(text)).toEqual(EXPECTED);
  expect(readTable(text).names).toEqual(["x (µm)", "u"]);
  expect(notes).toHaveLength(encoding === "Windows-1252" ? 1 : 0);
});

test.each([
  ['x,u\n0,"1,234"\n1,2\n', /Line 2: "1,234" may mean 1.234 or 1234.*"decimal"/],
  ["x;u\n0;2\n1;1.234\n", /Line 3: "1.234" may mean 1234 or 1.234/],
  ["x;u\n0,5;2\n1.5;1\n", /Line 2 has "0,5".*line 3 has "1.5"/],
  ["x,u\n0,5,1,5\n1,0,2,5\n", /Line 2, "0,5,1,5", has 4 fields, but the header has 2/],
  ["x,u\n0,1\n1,1,234.5\n2,3\n", /Line 3.*3 fields/],
  ["x u v\n0 1 2\n1 3\n2 3 4\n", /Line 3.*2 fields/],
  ["x,u\n0,\n1,2\n2,3\n", /Line 2 has no value in column "u".*"skip"/],
  ["0,NaN\n1,2\n2,3\n", /Line 1 has no value \("NaN"\) in column 2/],
  ["x,u\nO,1\n1,2\n2,3\n", /Line 2 has "O" in column "x"/],
  ["x,u\n(2),(4)\n1-,1-\n0,1\n1,2\n", /Line 2 has "\(2\)"/],
  ["x,u\nNaN,NaN\n1,2\n2,3\n", /Line 2 has no value/],
  ["x,u\n0,1\n#N/A,2\n2,3\n3,4\n", /Line 3 has no value/],
  ['x,u,n\n0,1,"a\nb"\n1,2\n2,10²\n', /Line 5 has "10²"/],
  ["x,u\n0,1\n1,1e999\n", /Line 3.*finite/],
  [`${CLEAN}Total,2498.501\n`, /Line 5 has "Total" in column "x"/],
  ['x,u\n0,1\n1,"2\n2,3\n', /Line 3 has a quotation mark/],
  ["0,1,2\n1,2,3\n", /unclear which columns.*"1", "2", "3"/],
  ["x,u,u\n0,1,2\n1,2,3\n", /Columns 2 and 3 are both named "u"/],
  ["u\n1\n2\n", /one column/],
  [" \n", /empty/],
  ["x,u\n", /no rows of numbers/],
  ["\n".repeat(2 ** 21 + 1), /2,097,152 lines/],
])("refuses what it would have to guess: %#", (text, message) => {
  expect(() => read(text)).toThrow(message);
});

test("options settle what the table leaves open", () => {
  const text = 'x,u\n0,"1,234"\n1,2\n';
  expect(read(text, { decimal: "comma" }).u).toEqual([1.234, 2]);
  expect(read(text, { decimal: "point" }).u).toEqual([1234, 2]);
  expect(read(`${CLEAN}Total,7\n`, { skip: true })).toEqual(EXPECTED);
  expect(read("a,b,c\n0,1,2\n1,2,3\n", { x: "C", u: "1" })).toEqual({ x: [2, 3], u: [0, 1] });
  expect(() => read(CLEAN, { u: "v" })).toThrow(/no column "v"/);
});

test("printed digits are those of the column's longest entries", () => {
  const exponents = (column: string[]) =>
    [...printedUnits(column)].map((unit) => Math.round(Math.log10(unit)));
  expect(exponents(["0", "0.333", "0.5", "12.125"])).toEqual([-3, -3, -3, -3]);
  expect(exponents(["3.33e-2", "1.00e+1"])).toEqual([-4, -1]);
});

test("any matrix comes back exactly, whatever its delimiter and decimal mark", () => {
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).map((value) => value + 0);
  const matrix = fc
    .integer({ min: 2, max: 6 })
    .chain((width) => fc.array(fc.array(number, { minLength: width, maxLength: width }), { minLength: 1 }));
  const dialect = fc.constantFrom([",", "."], [";", ","], ["\t", ","], ["  ", "."], [" ", ","]);
  const property = fc.property(matrix, dialect, (rows, [delimiter, mark]) => {
    const text = rows.map((row) =>
      row.map((value) => value.toExponential(17).replace(".", mark)).join(delimiter),
    );
    const { values, columns } = readMatrix(text.join("\n"));
    expect([columns, [...values]]).toEqual([rows[0].length, rows.flat()]);
  });
  fc.assert(property, { seed: 1 });
});

test("any text gives finite points or an input error", () => {
  const unit = fc.constantFrom(
    ...'0 1 234 . , , ; " - e x u # | ( sep='.split(" "),
    " ",
    "\t",
    "\n",
    "\n",
    "\n1,2\n",
  );
  const property = fc.property(
    fc.string({ unit, maxLength: 40, size: "max" }),
    fc.boolean(),
    (text, skip) => {
      try {
        const { x, u } = read(text, { skip });
        expect([...x, ...u].every(Number.isFinite)).toBe(true);
      } catch (error) {
        expect(error).toBeInstanceOf(InputError);
      }
    },
  );
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
