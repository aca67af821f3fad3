/** Gives a slide's plots the height that its words and tables leave. */

/** Below this a plot cannot be read, and the slide scrolls instead. */
const LOWEST_PIXELS = 170;
/** A taller plot than this share of its width only stretches its curves. */
const TALLEST_SHARE = 1.1;

function fit(cell: HTMLElement, screen: HTMLElement): void {
  const stages = [...cell.querySelectorAll<HTMLElement>(".stage:not(.field-panels *)")];
  if (stages.length === 0) return;
  const rows = new Set(stages.map((stage) => Math.round(stage.getBoundingClientRect().top / 40))).size;
  // Lower plots would not shorten the read-outs that stand beside them.
  const [film, aside] = cell.querySelectorAll<HTMLElement>(".player > *");
  const overhang = aside && aside.offsetTop === film.offsetTop ? aside.offsetHeight - film.offsetHeight : 0;
  const spare = screen.clientHeight - cell.offsetHeight + Math.max(overhang, 0);
  const { offsetHeight, offsetWidth } = stages[0];
  const height = Math.min(offsetHeight + spare / rows - 1, TALLEST_SHARE * offsetWidth);
  const next = Math.floor(Math.max(height, LOWEST_PIXELS));
  const old = parseFloat(cell.style.getPropertyValue("--slide-plot")) || 0;
  // Growing only by a good step keeps a plot still while the words beneath it change their length.
  if (next < old || next > old + 24) cell.style.setProperty("--slide-plot", `${next}px`);
}

/** Returns the way to stop. */
export function fitPlots(cell: HTMLElement): () => void {
  const screen = cell.closest("main") ?? document.body;
  let request = 0;
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(request);
    request = requestAnimationFrame(() => fit(cell, screen));
  });
  fit(cell, screen);
  observer.observe(cell);
  observer.observe(screen);
  return (): void => {
    observer.disconnect();
    cancelAnimationFrame(request);
  };
}
