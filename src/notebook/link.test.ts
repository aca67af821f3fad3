import { readFileSync } from "node:fs";
import { constants, deflateRawSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../input/errors.ts";
import { LIMITS, parseNotebook, readNotebook } from "./document.ts";
import { evaluateNotebook } from "./evaluate.ts";
import { decodeLink, encodeLink, isNotebookLink, parseNotebookOrLink, sealLink } from "./link.ts";
import { spellOut } from "./spell-out.ts";

const fixture = (name: string): string => readFileSync(new URL(`fixtures/${name}`, import.meta.url), "utf8");

const notebook = spellOut(readNotebook({ title: "Padé 𝜋", cells: [{ kind: "gsa", scheme: "pade4" }] }));
const hash = encodeLink(notebook);
const url = `https://example.org/course/?week=2#${hash}`;

test("any notebook comes back as it went, spelled out", () => {
  const cell = fc.oneof(
    fc.record({ kind: fc.constant("text"), markdown: fc.string({ unit: "binary" }) }),
    fc.record({ kind: fc.constantFrom("gsa", "wavenumber"), kh: fc.double({ min: 0, max: 4, noNaN: true }) }),
    fc.jsonValue({ maxDepth: 3 }),
  );
  const variables = fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 }));
  const property = fc.property(
    fc.record({ title: fc.string(), variables, cells: fc.array(cell) }),
    (json) => {
      const original = readNotebook(json);
      const link = encodeLink(original);
      expect(link).toMatch(/^nb1\.[\w-]+[0-9a-f]$/);
      expect(JSON.stringify(decodeLink(link))).toBe(JSON.stringify(spellOut(original)));
    },
  );
  fc.assert(property, { seed: 1 });
});

test("every truncation is noticed", () => {
  for (let length = 2; length < hash.length; length++) {
    expect(isNotebookLink(`#${hash.slice(0, length)}`)).toBe(true);
    expect(() => decodeLink(hash.slice(0, length))).toThrow(/incomplete or damaged/);
  }
});

test("a changed, lost or added character is noticed", () => {
  const edit = fc.tuple(fc.nat(hash.length - 1), fc.nat(1), fc.constantFrom("", ..."aZ09-_"));
  const property = fc.property(edit, ([at, cut, insert]) => {
    const changed = hash.slice(0, at) + insert + hash.slice(at + cut);
    fc.pre(changed !== hash);
    expect(() => decodeLink(changed)).toThrow(InputError);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("a sound checksum around any bytes gives an input error", () => {
  const property = fc.property(fc.uint8Array({ maxLength: 200 }), (bytes) => {
    expect(() => decodeLink(sealLink(bytes))).toThrow(InputError);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ["a bare hash", `#${hash}`],
  ["a full stop", `${url}.`],
  ["brackets", `(<${url}>).`],
  ["Markdown", `[look](${url.replaceAll("_", "\\_")})`],
  ["wrapped and quoted lines", url.replace(/.{72}/g, "$&\r\n> ")],
  ["invisible break marks", url.replace(/.{40}/g, "$&\u200B")],
  ["percent-encoding", encodeURIComponent(url).replaceAll("-", "%2D")],
  ["encoded line breaks", url.replace(/.{72}/g, "$&%0D%0A")],
  ["a mail filter's redirection", `https://example.com/?url=${encodeURIComponent(url)}&data=05`],
])("survives %s", (_, text) => {
  expect(decodeLink(text)).toEqual(notebook);
  expect(parseNotebookOrLink(text)).toEqual(notebook);
});

test("other hashes are no notebooks", () => {
  for (const other of ["", "#", "#papers", "#nbody", "https://example.org/nb1.html"]) {
    expect(isNotebookLink(other)).toBe(false);
    expect(() => decodeLink(other)).toThrow(/holds no notebook/);
  }
});

test("a newer format says so, in the prefix or inside", () => {
  expect(() => decodeLink("#nb2.anything")).toThrow(/format 2.*newer/);
  expect(() => decodeLink(sealLink(deflateRawSync('{"format": 3}')))).toThrow(/format 3.*newer/);
});

test("a link that inflates to a gigabyte is refused", () => {
  const megabyte = deflateRawSync(Buffer.alloc(2 ** 20, " "), { finishFlush: constants.Z_FULL_FLUSH });
  const link = sealLink(Buffer.concat(Array(1024).fill(megabyte)));
  expect(() => decodeLink(link)).toThrow(/limit is 8 million/);
  expect(() => decodeLink(link.repeat(10))).toThrow(/too large for a link/);
});

test("no link is made that could not be opened", () => {
  let state = 1;
  const noise = Buffer.alloc(1_600_000).map(() => (state = (state * 48271) % 2147483647) >> 8);
  expect(() => encodeLink({ ...notebook, title: Buffer.from(noise).toString("base64") })).toThrow(
    /as a file/,
  );
  const nearlyFull = readNotebook({ title: "a".repeat(LIMITS.characters - 100), cells: [{ kind: "gsa" }] });
  expect(() => encodeLink(nearlyFull)).toThrow(/too large/);
});

// These samples stand for what users have saved. Never regenerate them: a new format adds its own.
test("a saved link and file of format 1 open whole", async () => {
  const saved = JSON.parse(fixture("format-1.json"));
  expect(parseNotebook(fixture("format-1.json"))).toEqual(saved);
  expect(decodeLink(fixture("format-1.link"))).toEqual(saved);
  expect(spellOut(saved)).toMatchObject(saved);
  const results = await evaluateNotebook(saved);
  expect(results.map(({ status, message }) => status + message)).toEqual(["ok", "ok", "ok", "ok"]);
  // Lele's k_eq h at kh = π/2 is 14/9.
  expect(results[1].values.re).toMatchObject({ 0: expect.closeTo(14 / 9 / (Math.PI / 2), 13) });
});

test("any text is opened as a notebook or gives an input error", () => {
  const notebook = fc.record({ format: fc.constant(1), cells: fc.jsonValue(), variables: fc.jsonValue() });
  const text = fc.oneof(
    fc.string({ unit: "binary" }),
    fc.json(),
    notebook.map((json) => JSON.stringify(json)),
  );
  const property = fc.property(fc.constantFrom("", "#", `#${hash.slice(0, 4)}`), text, (start, rest) => {
    try {
      expect(parseNotebookOrLink(start + rest).cells).toBeInstanceOf(Array);
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
