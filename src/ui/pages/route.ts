/** The query of the address, which says what the site shows. A static host serves the same file for every query. */
import { create, type StoreApi, type UseBoundStore } from "zustand";
import type { Notebook } from "../../notebook/document.ts";
import { pages, sources, type SitePage } from "./index.ts";

interface Route {
  query: URLSearchParams;
  /** Counts the moves since the site was loaded. A change of filter is not one. */
  moves: number;
}

const addressQuery = (): URLSearchParams => new URLSearchParams(location.search);

export const useRoute: UseBoundStore<StoreApi<Route>> = create<Route>(() => ({
  query: addressQuery(),
  moves: 0,
}));

/** Shows what the address now names. */
export function arrive(): void {
  useRoute.setState(({ moves }) => ({ query: addressQuery(), moves: moves + 1 }));
}

/** Undefined where the address names a notebook. */
export function pageOf(query: URLSearchParams = addressQuery()): SitePage | undefined {
  return query.has("embed") ? undefined : pages.find(({ id }) => id === query.get("page"));
}

export function useParam(name: string): string | undefined {
  return useRoute(({ query }) => query.get(name) ?? undefined);
}

/** Keeps a page's filters in its address, without a new step in the history. An empty value removes one. */
export function setParams(changes: Record<string, string | undefined>): void {
  const query = addressQuery();
  for (const [name, value] of Object.entries(changes)) {
    if (value) query.set(name, value);
    else query.delete(name);
  }
  useRoute.setState({ query });
  history.replaceState(
    history.state,
    "",
    `${location.pathname}${query.size > 0 ? "?" : ""}${query}${location.hash}`,
  );
}

/** The notebook that the query names, such as a lesson. */
export async function namedNotebook(): Promise<Notebook | undefined> {
  const query = addressQuery();
  const name = Object.keys(sources).find((source) => query.has(source));
  if (name === undefined) return undefined;
  const source = await sources[name]().catch((cause: unknown) => {
    throw new Error(`This ${name} could not be loaded. Check your connection and reload the page.`, {
      cause,
    });
  });
  return source.default(query.get(name) ?? "");
}

/** Takes from the address the name of a notebook that could not be opened, so that no other passes for it. */
export function dropName(): void {
  setParams(Object.fromEntries(Object.keys(sources).map((name) => [name, undefined])));
}
