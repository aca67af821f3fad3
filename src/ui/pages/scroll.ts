/** Back returns to the same place on a page. The browser's own restoring comes before the page is drawn. */
export function scrollOnArrival(anchor: HTMLElement | null): void {
  const { scroll } = (history.state ?? {}) as { scroll?: number };
  if (anchor && scroll === undefined) anchor.scrollIntoView();
  else scrollTo(0, scroll ?? 0);
}

/** Notes the place in the present entry of the history. */
export function markScroll(): void {
  history.replaceState({ ...(history.state as object | null), scroll: scrollY }, "");
}
