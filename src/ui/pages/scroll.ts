/** Back returns to the same place on a page. The browser's own restoring comes before the page is drawn. */
export function scrollOnArrival(): void {
  const { scroll } = (history.state ?? {}) as { scroll?: number };
  const anchor = scroll === undefined ? document.getElementById(location.hash.slice(1)) : null;
  if (anchor) anchor.scrollIntoView();
  else scrollTo(0, scroll ?? 0);
}

/** Notes the place in the history entry that is about to be left. */
export function markScroll(): void {
  history.replaceState({ ...(history.state as object | null), scroll: scrollY }, "");
}
