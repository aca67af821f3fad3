/** The notebooks kept in this browser: one IndexedDB record each. */
import { createStore, del, entries, get, update, type UseStore } from "idb-keyval";
import { z } from "zod";
import { readNotebook, type Notebook } from "../../notebook/document.ts";
import { spellOut } from "../../notebook/spell-out.ts";

/** Where a tab's notebook is kept, and which save of it the tab has seen. */
export interface Shelf {
  id: string;
  revision: string;
}

export const shelfSchema: z.ZodType<Shelf> = z.object({ id: z.string(), revision: z.string() });

/** The notebook inside carries its own format number, and goes through the same migrations as a file. */
const recordSchema = z.object({
  revision: z.string(),
  savedAt: z.number(),
  notebook: z.looseObject({ title: z.string(), cells: z.array(z.unknown()) }),
});

export interface Listing {
  id: string;
  title: string;
  cells: number;
  savedAt: number;
}

let store: UseStore | undefined;
const records = (): UseStore => (store ??= createStore("stencilscope", "notebooks"));

export const token = (): string =>
  [...crypto.getRandomValues(new Uint32Array(2))].map((part) => part.toString(36)).join("");

async function newestFirst(): Promise<(z.infer<typeof recordSchema> & { id: string })[]> {
  const kept = (await entries<string, unknown>(records())).flatMap(([id, value]) => {
    const { data } = recordSchema.safeParse(value);
    return data ? [{ id, ...data }] : [];
  });
  return kept.sort((a, b) => b.savedAt - a.savedAt);
}

/** Newest first. */
export async function listNotebooks(): Promise<Listing[]> {
  return (await newestFirst()).map(({ id, notebook, savedAt }) => ({
    id,
    title: notebook.title,
    cells: notebook.cells.length,
    savedAt,
  }));
}

/** Where the last save signed by `writer` is, unless another has been written over it. */
export async function lastSaveBy(writer: string): Promise<Shelf | undefined> {
  const record = (await newestFirst()).find(({ revision }) => revision.startsWith(`${writer}.`));
  return record && { id: record.id, revision: record.revision };
}

export async function loadNotebook(id: string): Promise<{ notebook: Notebook; shelf: Shelf } | undefined> {
  const { data } = recordSchema.safeParse(await get(id, records()));
  return data && { notebook: readNotebook(data.notebook), shelf: { id, revision: data.revision } };
}

/**
 * Saves over the revision that `shelf` names, in one transaction. Without a shelf, or if another tab has
 * saved there since, the notebook gets a record of its own. `writer` signs the revision.
 */
export async function saveNotebook(notebook: Notebook, shelf?: Shelf, writer: string = ""): Promise<Shelf> {
  const id = shelf?.id ?? token();
  const record = { revision: `${writer}.${token()}`, savedAt: Date.now(), notebook: spellOut(notebook) };
  let overtaken = false;
  await update<{ revision?: string }>(
    id,
    (stored) => {
      overtaken = stored !== undefined && stored.revision !== shelf?.revision;
      return overtaken && stored ? stored : record;
    },
    records(),
  );
  return overtaken ? saveNotebook(notebook, undefined, writer) : { id, revision: record.revision };
}

export function deleteNotebook(id: string): Promise<void> {
  return del(id, records());
}
