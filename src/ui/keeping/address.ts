/** The address bar. It holds the open notebook, and its history entry says where that is kept. */
import { messageOf } from "../../input/errors.ts";
import type { Notebook } from "../../notebook/document.ts";
import { encodeLink } from "../../notebook/link.ts";
import { pageOf } from "../pages/route.ts";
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

/** A new entry starts afresh. One that is written over keeps its query, which may name a lesson or a page. */
export function writeAddress(how: "pushState" | "replaceState", notebook: Notebook, shelf?: Shelf): void {
  if (how === "replaceState" && pageOf()) return;
  const query = how === "replaceState" || EMBEDDED ? location.search : "";
  const bare = location.href.split(/[?#]/)[0] + query;
  try {
    history[how](shelf, "", `${bare}#${encodeLink(notebook)}`);
  } catch (error) {
    history[how](shelf, "", bare);
    if (!shelf) notify(`The address does not hold this notebook. ${messageOf(error)}`);
  }
}
