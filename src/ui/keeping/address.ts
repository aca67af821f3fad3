/** The address bar. It holds the open notebook, and its history entry says where that is kept. */
import { messageOf } from "../../input/errors.ts";
import type { Notebook } from "../../notebook/document.ts";
import { encodeLink } from "../../notebook/link.ts";
import { notify } from "../store/notices.ts";
import { shelfSchema, type Shelf } from "./library.ts";

/** In a frame on another page: the cells alone, and nothing is stored. */
export const EMBEDDED: boolean = new URLSearchParams(location.search).has("embed");

export function linkTo(notebook: Notebook, embedded: boolean = false): string {
  return `${location.href.split(/[?#]/)[0]}${embedded ? "?embed" : ""}#${encodeLink(notebook)}`;
}

export function shelfInHistory(): Shelf | undefined {
  return shelfSchema.safeParse(history.state).data;
}

export function writeAddress(how: "pushState" | "replaceState", notebook: Notebook, shelf?: Shelf): void {
  try {
    history[how](shelf, "", linkTo(notebook, EMBEDDED));
  } catch (error) {
    history[how](shelf, "", location.href.split("#")[0]);
    if (!shelf) notify(`The address does not hold this notebook. ${messageOf(error)}`);
  }
}
