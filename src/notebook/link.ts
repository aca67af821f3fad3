/** Share links. The hash is `nb1.`, the deflated JSON in base64url, and eight hex digits of checksum. */
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import { InputError } from "../input/errors.ts";
import {
  FORMAT,
  LIMITS,
  newerFormat,
  parseNotebook,
  readNotebook,
  tooLarge,
  type Notebook,
  type NotebookInput,
} from "./document.ts";
import { spellOut } from "./spell-out.ts";

/** Chromium refuses addresses beyond 2 MiB. */
const LONGEST_LINK = 2_000_000;

const CHECKSUM_DIGITS = 8;
/** Deflate expands at most 1032-fold, so one slice overshoots the cap by about a megabyte at worst. */
const SLICE_BYTES = 1024;

/** FNV-1a. Each step is one-to-one, so a change to any single character always shows. */
function checksum(text: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return (hash >>> 0).toString(16).padStart(CHECKSUM_DIGITS, "0");
}

/** The link around `deflated`. The checksum comes last, since chat programs drop a final `-` or `_`. */
export function sealLink(deflated: Uint8Array): string {
  const base64 = btoa(strFromU8(deflated, true))
    .replaceAll("+", "-")
    .replaceAll("/", "_")
    .replaceAll("=", "");
  const body = `nb${FORMAT}.${base64}`;
  return body + checksum(body);
}

function damaged(): InputError {
  return new InputError(
    "This link is incomplete or damaged; mail and chat programs often cut long links short. " +
      "Copy the whole link, or ask for the notebook as a file.",
  );
}

function tooLong(): InputError {
  return new InputError(
    `This notebook is too large for a link, which holds at most ${LONGEST_LINK / 1e6} million characters. ` +
      "Share it as a file.",
  );
}

function inflateCapped(base64: string): string {
  const decoder = new TextDecoder("utf-8", { fatal: true });
  let text = "";
  const inflater = new Inflate((chunk, final) => {
    text += decoder.decode(chunk, { stream: !final });
    if (text.length > LIMITS.characters) throw tooLarge();
  });
  try {
    const bytes = strToU8(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), true);
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      inflater.push(bytes.subarray(start, start + SLICE_BYTES), start + SLICE_BYTES >= bytes.length);
    }
  } catch (error) {
    throw error instanceof InputError ? error : damaged();
  }
  return text;
}

/** Finds the link in `text`, undoing percent-encoding, wrapped and quoted lines and invisible break marks. */
function findLink(text: string): { format: string; tail: string } | undefined {
  const plain = text
    .replace(/%(?:25)?([0-9a-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)))
    .replace(/[\s>=\\\u00AD\u200B\u2060]/g, "");
  const match = /(?:^[<(["']?|#)nb(\d{0,9})(?:\.([\w-]*)|$)/.exec(plain);
  return match ? { format: match[1], tail: match[2] ?? "" } : undefined;
}

/** Whether a hash or address is meant as a notebook, however damaged. */
export function isNotebookLink(hashOrUrl: string): boolean {
  return findLink(hashOrUrl.slice(0, 10_000)) !== undefined;
}

/** The hash, without its `#`, that holds the whole notebook with every option spelled out. */
export function encodeLink(notebook: NotebookInput): string {
  const complete = readNotebook(spellOut(readNotebook(notebook)));
  const link = sealLink(deflateSync(strToU8(JSON.stringify(complete)), { level: 9 }));
  if (link.length > LONGEST_LINK) throw tooLong();
  return link;
}

export function decodeLink(hashOrUrl: string): Notebook {
  // Percent-encoding and line breaks may have lengthened a link that was within the limit.
  if (hashOrUrl.length > 4 * LONGEST_LINK) throw tooLong();
  const link = findLink(hashOrUrl);
  if (!link) {
    throw new InputError(
      `This link holds no notebook. Copy all of it, with the part from "#nb${FORMAT}." onwards.`,
    );
  }
  if (Number(link.format) > FORMAT) throw newerFormat("link", link.format);
  const base64 = link.tail.slice(0, -CHECKSUM_DIGITS);
  const body = `nb${link.format}.${base64}`;
  if (body.length + CHECKSUM_DIGITS > LONGEST_LINK) throw tooLong();
  if (link.tail.slice(-CHECKSUM_DIGITS) !== checksum(body)) throw damaged();
  return parseNotebook(inflateCapped(base64));
}

/** Reads what a file or the clipboard holds: a notebook's JSON, or a link. */
export function parseNotebookOrLink(text: string): Notebook {
  const isLink = /^\s*https?:/i.test(text) || (!/^\s*\{/.test(text) && isNotebookLink(text));
  return isLink ? decodeLink(text) : parseNotebook(text);
}
