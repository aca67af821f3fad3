import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "./errors.ts";
import { decodeText } from "./text.ts";

const SAMPLE = '{"title": "Padé α 𝜋"}\r\n';

test.each([
  ["UTF-8", Buffer.from(SAMPLE)],
  ["UTF-8 with a mark", Buffer.from(`\uFEFF${SAMPLE}`)],
  ["UTF-8 with two marks", Buffer.from(`\uFEFF\uFEFF${SAMPLE}`)],
  ["UTF-16LE", Buffer.from(SAMPLE, "utf16le")],
  ["UTF-16LE with a mark", Buffer.from(`\uFEFF${SAMPLE}`, "utf16le")],
  ["UTF-16BE", Buffer.from(SAMPLE, "utf16le").swap16()],
  ["UTF-16BE with a mark", Buffer.from(`\uFEFF${SAMPLE}`, "utf16le").swap16()],
])("reads %s", (_, bytes) => {
  expect(decodeText(bytes)).toBe(SAMPLE);
});

test("keeps a replacement character that the file really holds", () => {
  expect(decodeText(Buffer.from("a\uFFFD"))).toBe("a\uFFFD");
});

test.each([
  [Buffer.from("one\r\nPadé", "latin1"), /Line 2 is not valid UTF-8.*Windows-1252/],
  [Buffer.from([0xff, 0xfe, 0, 0, 0x41, 0, 0, 0]), /UTF-32/],
  [Buffer.from("PK\x03\x04\x14\0\0\0"), /not a text file/],
])("refuses what it would have to guess: %#", (bytes, message) => {
  expect(() => decodeText(bytes)).toThrow(message);
});

test("any bytes give text or an input error", () => {
  const property = fc.property(fc.uint8Array(), (bytes) => {
    try {
      expect(decodeText(bytes)).not.toContain("\0");
    } catch (error) {
      expect(error).toBeInstanceOf(InputError);
    }
  });
  fc.assert(property, { seed: 1 });
});
