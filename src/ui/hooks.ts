/** Small hooks on the browser's observers. */
import { useEffect, useLayoutEffect, useState, useSyncExternalStore, type RefObject } from "react";
import type { Size } from "./plots/viewport.ts";
import { useDisplay } from "./store/display.ts";

export function useSize(element: RefObject<HTMLElement | null>): Size | undefined {
  const [size, setSize] = useState<Size>();
  const printing = useDisplay((state) => state.printing);
  useLayoutEffect(() => {
    if (!element.current) return;
    const measure = (box: Size): void => {
      const [width, height] = [Math.floor(box.width), Math.floor(box.height)];
      if (width > 0)
        setSize((old) => (old?.width === width && old.height === height ? old : { width, height }));
    };
    // The browser prints before any observer is told.
    if (printing) measure(element.current.getBoundingClientRect());
    const observer = new ResizeObserver(([{ contentRect }]) => measure(contentRect));
    observer.observe(element.current);
    return (): void => observer.disconnect();
  }, [element, printing]);
  return size;
}

/** Whether the element is on screen or nearly so; undefined until the browser has said. */
export function useVisible(element: RefObject<HTMLElement | null>): boolean | undefined {
  const [visible, setVisible] = useState<boolean>();
  useEffect(() => {
    if (!element.current) return;
    const observer = new IntersectionObserver((entries) => setVisible(entries.at(-1)?.isIntersecting), {
      rootMargin: "150px",
    });
    observer.observe(element.current);
    return (): void => observer.disconnect();
  }, [element]);
  return visible;
}

let fontsLoaded = false;
export const plotFonts: Promise<unknown> = Promise.allSettled(
  ['10px "Inter Variable"', "italic 10px KaTeX_Math", "10px KaTeX_Main"].map((font) =>
    document.fonts.load(font),
  ),
).then(() => (fontsLoaded = true));

function onFontsLoaded(notify: () => void): () => void {
  void plotFonts.then(notify);
  return () => undefined;
}

/** Canvas text does not change when its font arrives, so plots paint again. */
export function useFontsLoaded(): boolean {
  return useSyncExternalStore(onFontsLoaded, () => fontsLoaded);
}

/** True once `on` has held for `delay` milliseconds, so that brief work shows no progress bar. */
export function useLingering(on: boolean, delay: number): boolean {
  const [lingering, setLingering] = useState(false);
  useEffect(() => {
    if (!on) return;
    const timer = setTimeout(() => setLingering(true), delay);
    return (): void => {
      clearTimeout(timer);
      setLingering(false);
    };
  }, [on, delay]);
  return on && lingering;
}

/** Calls `close` on Escape, unless something nearer, such as a popover, has taken that key. */
export function useEscape(open: boolean, close: () => void): void {
  useEffect(() => {
    if (!open) return;
    const listen = (event: KeyboardEvent): void =>
      void (event.key === "Escape" && !event.defaultPrevented && close());
    addEventListener("keydown", listen);
    return (): void => removeEventListener("keydown", listen);
  }, [open, close]);
}
