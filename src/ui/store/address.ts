/** Keeps the address bar and the notebook in step, so that a reload or a copied address loses nothing. */
import { messageOf } from "../../input/errors.ts";
import type { Notebook } from "../../notebook/document.ts";
import { decodeLink, encodeLink } from "../../notebook/link.ts";
import { openNotebook, useNotebook } from "./notebook.ts";
import { notify } from "./notices.ts";

const REST_MS = 400;

export function linkTo(notebook: Notebook): string {
  return `${location.href.split("#")[0]}#${encodeLink(notebook)}`;
}

function writeAddress(): void {
  try {
    history.replaceState(null, "", linkTo(useNotebook.getState().notebook));
  } catch (error) {
    history.replaceState(null, "", location.href.split("#")[0]);
    notify(`The address no longer holds this notebook. ${messageOf(error)}`);
  }
}

/** Whether the address held a notebook that could be opened. */
function openAddress(): boolean {
  if (location.hash.length <= 1) return false;
  try {
    openNotebook(decodeLink(location.hash));
    return true;
  } catch (error) {
    notify(messageOf(error));
    return false;
  }
}

export function followAddress(fallback: Notebook): void {
  if (!openAddress()) openNotebook(fallback);
  let timer: ReturnType<typeof setTimeout> | undefined;
  useNotebook.subscribe(() => {
    clearTimeout(timer);
    timer = setTimeout(writeAddress, REST_MS);
  });
  addEventListener("hashchange", () => openAddress() || writeAddress());
}
