/** Matches while the reader's system asks that nothing move by itself. */
export const reducedMotion: MediaQueryList = matchMedia("(prefers-reduced-motion: reduce)");
