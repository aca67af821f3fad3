import { useEffect, useRef, type RefObject } from "react";
import { focusOn } from "../access/focus.ts";
import { reducedMotion } from "../access/motion.ts";
import { useNotebook } from "../store/notebook.ts";

/** A menu that closes first hands the focus back to its button, which may scroll. */
const MENU_CLOSING_MS = 60;
const LONGEST_FOLLOW_MS = 8000;
const TAKEOVERS = ["wheel", "pointerdown", "keydown"];

/** Scrolls to a cell that has just been added, and follows it as it fills, until the reader takes over. */
export function useReveal(grid: RefObject<HTMLElement | null>, keys: readonly number[]): void {
  const before = useRef(keys);
  useEffect(() => {
    const old = new Set(before.current);
    before.current = keys;
    const justOpened = useNotebook.getState().past.length === 0;
    const cell = grid.current?.children[keys.findIndex((key) => !old.has(key))];
    if (!(cell instanceof HTMLElement) || justOpened) return;
    const behavior = reducedMotion.matches ? "instant" : "smooth";
    const observer = new ResizeObserver(() => cell.scrollIntoView({ block: "nearest", behavior }));
    const timers = [
      setTimeout(() => {
        observer.observe(cell);
        if (document.activeElement?.matches('[aria-haspopup="menu"]')) focusOn(cell, { preventScroll: true });
      }, MENU_CLOSING_MS),
      setTimeout(stop, LONGEST_FOLLOW_MS),
    ];
    function stop(): void {
      observer.disconnect();
      timers.forEach(clearTimeout);
      for (const type of TAKEOVERS) removeEventListener(type, stop, true);
    }
    // The key that chose the cell from a menu is still on its way up the page, so only the way down counts.
    for (const type of TAKEOVERS) addEventListener(type, stop, { capture: true, passive: true });
    return stop;
  }, [grid, keys]);
}
