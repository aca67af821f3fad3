/**
 * Which notebook is open, and saving it as it changes. A link or file is stored only once it is edited, and then
 * as a new notebook, so opening one never overwrites anything.
 */
import { create, type StoreApi, type UseBoundStore } from "zustand";
import { messageOf } from "../../input/errors.ts";
import type { Notebook } from "../../notebook/document.ts";
import { decodeLink } from "../../notebook/link.ts";
import { downloadNotebook } from "../export/download.ts";
import { arrive, dropName, namedNotebook, pageOf, useRoute } from "../pages/route.ts";
import { markScroll } from "../pages/scroll.ts";
import { canReadAll, declareAll, declareFor } from "../store/declared.ts";
import { openNotebook, useNotebook } from "../store/notebook.ts";
import { dismiss, notify } from "../store/notices.ts";
import { EMBEDDED, shelfInHistory, writeAddress } from "./address.ts";
import { leaveDraft, takeDraft, type Draft } from "./draft.ts";
import { lastSaveBy, listNotebooks, loadNotebook, saveNotebook, token, type Shelf } from "./library.ts";

const REST_MS = 400;
/** Storage that has not answered by then is taken to hang. A busy machine can need more than a second. */
const PATIENCE_MS = 4000;
const NOT_SAVED =
  "Your changes are not being saved, because this browser's storage is full or blocked. Download the notebook to keep them.";

/** One opening of a notebook. A save that is still under way when the next is opened finishes in its own. */
interface Sitting {
  shelf?: Shelf;
  /** Whether there is a change that has not yet been handed to storage. */
  dirty: boolean;
  /** Signs its saves. It has one from the first change on. */
  writer?: string;
  /** How many saves have been handed to storage, and which of them it confirmed last. */
  handed: number;
  confirmed: number;
  /** Its address, while a page of the site is shown in its place. */
  parked?: string;
}

type Keeping = { shelf?: Shelf; status: "untouched" | "saving" | "saved" | "failed" };
export const useKeeping: UseBoundStore<StoreApi<Keeping>> = create<Keeping>(() => ({ status: "untouched" }));

let sitting: Sitting = { dirty: false, handed: 0, confirmed: 0 };
let saves: Promise<void> = Promise.resolve();
let timer: ReturnType<typeof setTimeout> | undefined;

const current = (): Notebook => useNotebook.getState().notebook;
const isSaved = ({ dirty, handed, confirmed }: Sitting): boolean => !dirty && confirmed === handed;
const tooLate = (): Promise<undefined> => new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));

async function save(mine: Sitting, notebook: Notebook, handed: number): Promise<void> {
  try {
    const before = mine.shelf;
    const shelf = (mine.shelf = await saveNotebook(notebook, before, mine.writer));
    mine.confirmed = handed;
    dismiss(NOT_SAVED);
    if (before && before.id !== shelf.id) {
      notify(
        "This notebook was also changed in another tab. Both versions are kept in your list of notebooks.",
        { calm: true },
      );
    }
    if (mine !== sitting) return;
    if (!pageOf()) history.replaceState(shelf, "");
    useKeeping.setState({ shelf, status: isSaved(mine) ? "saved" : "saving" });
  } catch {
    if (useKeeping.getState().status !== "failed" || mine !== sitting) {
      const latest = (): Notebook => (mine === sitting ? current() : notebook);
      notify(NOT_SAVED, { action: { label: "Download", run: () => downloadNotebook(latest()) } });
    }
    if (mine === sitting) useKeeping.setState({ status: "failed" });
  }
}

/** Hands any change to storage now. `inAddress` is false once the address belongs to another notebook. */
function flush(inAddress: boolean = true): void {
  clearTimeout(timer);
  const [mine, notebook] = [sitting, current()];
  if (!mine.dirty) return;
  mine.dirty = false;
  if (inAddress) writeAddress("replaceState", notebook, mine.shelf);
  if (!EMBEDDED) {
    mine.writer ??= token();
    const handed = ++mine.handed;
    saves = saves.then(() => save(mine, notebook, handed));
  }
  if (!canReadAll(notebook)) void keepAgain(mine);
}

/** Without its declarations a notebook is kept as it is written. Its defaults are spelled out once they have come. */
async function keepAgain(mine: Sitting): Promise<void> {
  if (!(await declareAll({ quietly: true })) || mine !== sitting) return;
  mine.dirty = true;
  flush();
}

function sit(notebook: Notebook, shelf?: Shelf): void {
  openNotebook(notebook);
  sitting = { shelf, dirty: false, handed: 0, confirmed: 0 };
  useKeeping.setState({ shelf, status: shelf ? "saved" : "untouched" });
}

/** Opens a notebook as a new page in the browser's history, so that Back returns to the one before. */
export function switchTo(notebook: Notebook, shelf?: Shelf): void {
  flush();
  if (pageOf()) markScroll();
  writeAddress("pushState", notebook, shelf);
  sit(notebook, shelf);
  arrive();
  scrollTo(0, 0);
  if (canReadAll(notebook)) return;
  const mine = sitting;
  void declareAll().then(() => mine === sitting && writeAddress("replaceState", current(), mine.shelf));
}

export async function switchToStored(id: string): Promise<void> {
  flush();
  await saves;
  const stored = await loadNotebook(id);
  if (stored) switchTo(stored.notebook, stored.shelf);
  else notify("That notebook has been deleted in another tab.");
}

/** Follows a link within the site. The open notebook keeps its step in the history, and stays open behind a page. */
export async function goTo(href: string): Promise<void> {
  flush();
  await Promise.race([saves, tooLate()]);
  if (pageOf()) markScroll();
  else {
    // A bare address means the last notebook saved, which may be another by the time of Back.
    if (!location.hash && !location.search) writeAddress("replaceState", current(), sitting.shelf);
    sitting.parked = location.href;
  }
  const again = new URL(href, location.href).href === location.href;
  history[again ? "replaceState" : "pushState"](null, "", href);
  await follow();
  if (!pageOf()) scrollTo(0, 0);
}

export const notebookAddress = (): string | undefined => sitting.parked;

/** From a page back to the open notebook, with its undo history. */
export function returnToNotebook(): void {
  markScroll();
  if (sitting.parked) history.pushState(sitting.shelf, "", sitting.parked);
  else writeAddress("pushState", current(), sitting.shelf);
  sitting.parked = undefined;
  arrive();
  scrollTo(0, 0);
}

/** The notebook that the address holds or names. With none there, the one of this history entry or else the last one saved. */
async function addressed(starting: boolean): Promise<{ notebook: Notebook; shelf?: Shelf } | undefined> {
  const shelf = shelfInHistory();
  try {
    const notebook = pageOf()
      ? undefined
      : location.hash.length > 1
        ? decodeLink(location.hash)
        : await namedNotebook();
    if (notebook) return { notebook, shelf };
  } catch (error) {
    notify(messageOf(error));
    dropName();
    if (!starting) return undefined;
  }
  if (EMBEDDED) return undefined;
  const recall = async (): ReturnType<typeof loadNotebook> => {
    const id = shelf?.id ?? (await listNotebooks()).at(0)?.id;
    return id === undefined ? undefined : loadNotebook(id);
  };
  return Promise.race([recall().catch(() => undefined), tooLate()]);
}

let latestMove = 0;

/** Shows what the address has come to name. */
async function follow(): Promise<void> {
  const move = ++latestMove;
  if (pageOf()) return arrive();
  // An earlier step of the history may hold an older state of the notebook that is open behind the page.
  const same =
    sitting.parked === location.href || (sitting.shelf && sitting.shelf.id === shelfInHistory()?.id);
  const returning = pageOf(useRoute.getState().query) && same;
  const next = returning ? undefined : await addressed(false);
  if (move !== latestMove) return;
  if (next) sit(next.notebook, next.shelf);
  else if (returning && !sitting.shelf) history.replaceState(null, "");
  else writeAddress("replaceState", current(), sitting.shelf);
  sitting.parked = undefined;
  arrive();
}

/** Carries on where the tab was before its reload. */
function resume({ notebook, saved, writer, shelf = shelfInHistory() }: Draft): void {
  sit(notebook, shelf);
  const mine = sitting;
  if (saved) return writeAddress("replaceState", notebook, shelf);
  if (writer)
    saves = lastSaveBy(writer).then(
      (latest) => void (mine.shelf = latest ?? shelf),
      () => undefined,
    );
  // It signs as before, so that another reload at once finds that save too.
  Object.assign(mine, { writer, dirty: true });
  useKeeping.setState({ status: "saving" });
  flush();
}

function depart(): void {
  flush();
  const { shelf, writer } = sitting;
  leaveDraft(writer ? { notebook: current(), saved: isSaved(sitting), shelf, writer } : undefined);
}

export async function startKeeping(fallback: Notebook): Promise<void> {
  const draft = EMBEDDED ? undefined : takeDraft();
  const { notebook = fallback, shelf } = draft ?? (await addressed(true)) ?? {};
  await declareFor(notebook);
  if (draft) resume(draft);
  else sit(notebook, shelf);

  useNotebook.subscribe(() => {
    if (!EMBEDDED && useKeeping.getState().status !== "failed") useKeeping.setState({ status: "saving" });
    sitting.dirty = true;
    clearTimeout(timer);
    timer = setTimeout(flush, REST_MS);
  });
  addEventListener("popstate", () => {
    flush(false);
    void follow();
  });
  if (!EMBEDDED) addEventListener("pagehide", depart);
  document.addEventListener("visibilitychange", () => flush());
}
