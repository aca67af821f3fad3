/** The open notebook and its history. */
import { create, type StoreApi, type UseBoundStore } from "zustand";
import type { Cell, Notebook } from "../../notebook/document.ts";

/** Edits with one tag that come this close together, as in a drag, are undone together. */
const GESTURE_MS = 700;
const MOST_UNDOS = 200;

interface Revision {
  notebook: Notebook;
  /** One per cell. They give a cell its identity on the page while its place and content change. */
  keys: readonly number[];
}

export interface NotebookState extends Revision {
  past: readonly Revision[];
  future: readonly Revision[];
}

export const useNotebook: UseBoundStore<StoreApi<NotebookState>> = create<NotebookState>(() => ({
  notebook: { format: 1, title: "", variables: {}, sliders: {}, cells: [] },
  keys: [],
  past: [],
  future: [],
}));

let nextKey = 0;
let gesture: { tag: string; time: number } | undefined;

function commit(next: Revision, tag?: string): void {
  const { notebook, keys, past } = useNotebook.getState();
  const time = performance.now();
  const continued = gesture !== undefined && gesture.tag === tag && time - gesture.time < GESTURE_MS;
  gesture = tag === undefined ? undefined : { tag, time };
  useNotebook.setState({
    ...next,
    past: continued ? past : [...past.slice(1 - MOST_UNDOS), { notebook, keys }],
    future: [],
  });
}

/** A change that leaves the cells in their places. */
export function edit(change: (notebook: Notebook) => Notebook, tag?: string): void {
  const { notebook, keys } = useNotebook.getState();
  const changed = change(notebook);
  if (changed !== notebook) commit({ notebook: changed, keys }, tag);
}

/** The history starts afresh: an undo must never put one notebook's content in another's place. */
export function openNotebook(notebook: Notebook): void {
  gesture = undefined;
  useNotebook.setState({ notebook, keys: notebook.cells.map(() => nextKey++), past: [], future: [] });
}

/** Removes `count` cells at `index` and puts `added` there. */
export function spliceCells(index: number, count: number, ...added: Cell[]): void {
  const { notebook, keys } = useNotebook.getState();
  commit({
    notebook: { ...notebook, cells: notebook.cells.toSpliced(index, count, ...added) },
    keys: keys.toSpliced(index, count, ...added.map(() => nextKey++)),
  });
}

export function moveCell(from: number, to: number): void {
  const { notebook, keys } = useNotebook.getState();
  const moved = <T>(list: readonly T[]): T[] => list.toSpliced(from, 1).toSpliced(to, 0, list[from]);
  commit({ notebook: { ...notebook, cells: moved(notebook.cells) }, keys: moved(keys) });
}

function travel(from: "past" | "future", to: "past" | "future"): void {
  const state = useNotebook.getState();
  const target = state[from].at(-1);
  if (!target) return;
  gesture = undefined;
  const { notebook, keys } = state;
  useNotebook.setState({
    ...target,
    [from]: state[from].slice(0, -1),
    [to]: [...state[to], { notebook, keys }],
  });
}

export function undo(): void {
  travel("past", "future");
}

export function redo(): void {
  travel("future", "past");
}
