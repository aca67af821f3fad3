import { useEffect, useRef, type RefObject } from "react";
import { whenStill } from "./still.ts";

function mark(element: Element): void {
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = element;
  const tall = scrollHeight > clientHeight + 1 && getComputedStyle(element).overflowY === "auto";
  if (tall || scrollWidth > clientWidth + 1) element.setAttribute("tabindex", "0");
  else element.removeAttribute("tabindex");
}

function markAll(element: Element, parts?: string): void {
  (parts ? [...element.querySelectorAll(parts)] : [element]).forEach(mark);
}

/** Makes a box, or the `parts` of it that a selector names, a stop for Tab while there is something to scroll. */
export function useScrollStop(parts?: string): RefObject<HTMLDivElement | null> {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = box.current;
    if (element) whenStill(element, () => markAll(element, parts));
  });
  useEffect(() => {
    const observer = new ResizeObserver(([{ target }]) => whenStill(target, () => markAll(target, parts)));
    if (box.current) observer.observe(box.current);
    return (): void => observer.disconnect();
  }, [parts]);
  return box;
}
