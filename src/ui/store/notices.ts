/** Messages about the page as a whole. What concerns one cell is said in that cell. */
import { create, type StoreApi, type UseBoundStore } from "zustand";

export interface Notice {
  text: string;
  /** News, not a fault. */
  calm?: boolean;
  action?: { label: string; run(): void };
}

type Notices = { notices: readonly Notice[] };
export const useNotices: UseBoundStore<StoreApi<Notices>> = create<Notices>(() => ({ notices: [] }));

export function dismiss(text: string): void {
  useNotices.setState(({ notices }) => ({ notices: notices.filter((other) => other.text !== text) }));
}

export function notify(text: string, manner?: Omit<Notice, "text">): void {
  dismiss(text);
  useNotices.setState(({ notices }) => ({ notices: [...notices.slice(-2), { text, ...manner }] }));
}
