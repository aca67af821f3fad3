/** Messages about the page as a whole. What concerns one cell is said in that cell. */
import { create, type StoreApi, type UseBoundStore } from "zustand";

export const useNotices: UseBoundStore<StoreApi<{ notices: readonly string[] }>> = create(() => ({
  notices: [] as readonly string[],
}));

export function dismiss(notice: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other !== notice) }));
}

export function notify(notice: string): void {
  dismiss(notice);
  useNotices.setState(({ notices }) => ({ notices: [...notices.slice(-2), notice] }));
}
