/** From a file's bytes to its text, for every reader. What the bytes do not settle is refused, not guessed. */
import { InputError } from "./errors.ts";

const REMEDY = "Save it as plain text in UTF-8.";

function startsWith(bytes: Uint8Array, ...mark: number[]): boolean {
  return mark.every((byte, index) => bytes[index] === byte);
}

/** Without a byte-order mark, UTF-16 shows in the zero that accompanies the first, ASCII, character. */
function encodingOf(bytes: Uint8Array): string {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0) || startsWith(bytes, 0, 0, 0xfe, 0xff)) {
    throw new InputError(`This file is in UTF-32. ${REMEDY}`);
  }
  if (startsWith(bytes, 0xff, 0xfe) || bytes[1] === 0) return "UTF-16LE";
  if (startsWith(bytes, 0xfe, 0xff) || bytes[0] === 0) return "UTF-16BE";
  return "UTF-8";
}

function isValid(bytes: Uint8Array, encoding: string): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** A table's numbers are the same in every code page, so there a guess can touch only the names. */
export function decodeTable(bytes: Uint8Array): { text: string; notes: string[] } {
  if (startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0)) {
    throw new InputError("This is a spreadsheet or an archive, not text. Save the sheet as CSV.");
  }
  if (encodingOf(bytes) !== "UTF-8" || bytes.includes(0) || isValid(bytes, "UTF-8")) {
    return { text: decodeText(bytes), notes: [] };
  }
  const note =
    "The file is not in UTF-8, so its names are read as Windows-1252. Its numbers are not affected.";
  return { text: new TextDecoder("windows-1252").decode(bytes), notes: [note] };
}

export function decodeText(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes("\0")) throw new InputError(`This is not a text file. ${REMEDY}`);
  const fault = text.indexOf("\uFFFD");
  if (fault >= 0 && !isValid(bytes, encoding)) {
    const line = text.slice(0, fault).split(/\r\n?|\n/).length;
    throw new InputError(
      `Line ${line} is not valid ${encoding}. The file may be in an older code page such as Windows-1252, ` +
        `but it does not say which. ${REMEDY}`,
    );
  }
  // Some editors add a byte-order mark to a file that has one already; the decoder drops only the first.
  return text.replace(/^\uFEFF+/, "");
}
