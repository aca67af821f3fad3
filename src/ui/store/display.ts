/** How the page is shown: as usual, one cell at a time, or laid out for paper. */
import type { ComponentType } from "react";
import { create, type StoreApi, type UseBoundStore } from "zustand";

interface Display {
  /** The index of the cell on show, during a presentation. */
  slide?: number;
  /** Its controls, fetched beforehand so that they come with the first slide. */
  Presenter?: ComponentType;
  /** Screen pixels to one CSS pixel of a cell. A presentation enlarges everything alike. */
  magnification: number;
  printing: boolean;
}

export const useDisplay: UseBoundStore<StoreApi<Display>> = create<Display>(() => ({
  magnification: 1,
  printing: false,
}));

/** Where a pointer is, in the element's own pixels. */
export function pointIn(element: Element, event: { clientX: number; clientY: number }): [number, number] {
  const { left, top } = element.getBoundingClientRect();
  const { magnification } = useDisplay.getState();
  return [(event.clientX - left) / magnification, (event.clientY - top) / magnification];
}

/** Starts from the first cell that reaches well into the window. */
export function present(Presenter: ComponentType): void {
  const cells = [...document.querySelectorAll(".cell")];
  const first = cells.findIndex((cell) => cell.getBoundingClientRect().bottom > innerHeight / 4);
  useDisplay.setState({ Presenter, slide: scrollY > 0 ? Math.max(first, 0) : 0 });
}
