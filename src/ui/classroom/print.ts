/** Printing. Plots are painted for one size and theme, so the page is laid out for paper before the browser takes it. */
import { flushSync } from "react-dom";
import { useDisplay } from "../store/display.ts";
import { dismiss, notify, useNotices } from "../store/notices.ts";
import { showTheme, useTheme } from "../store/theme.ts";
import "./print.css";

const PREPARING = "Computing every cell before printing…";
const UNFINISHED = '[data-activity="working"], [aria-busy="true"], .page-waiting';
const POLL_MS = 150;

let restore: (() => void) | undefined;

function layOutForPaper(): void {
  if (restore) return;
  const root = document.documentElement;
  flushSync(() => useDisplay.setState({ slide: undefined }));
  const [{ theme }, top] = [useTheme.getState(), scrollY];
  const show = (printing: boolean): void =>
    flushSync(() => {
      root.toggleAttribute("data-printing", printing);
      showTheme(printing ? "light" : theme);
      useDisplay.setState({ printing });
    });
  show(true);
  for (const image of document.images) image.loading = "eager";
  restore = (): void => {
    restore = undefined;
    dismiss(PREPARING);
    show(false);
    scrollTo(0, top);
  };
}

/** Waits for every cell, unless the reader chooses to print at once or dismisses the notice to cancel. */
export async function printWhenReady(): Promise<void> {
  if (restore) return;
  layOutForPaper();
  const mine = restore;
  let hurried = false;
  notify(PREPARING, { calm: true, action: { label: "Print now", run: () => (hurried = true) } });
  const ready = (): boolean =>
    !document.querySelector(UNFINISHED) && [...document.images].every(({ complete }) => complete);
  // The second quiet look lets the last result be drawn.
  for (let quiet = 0; quiet < 2 && !hurried; quiet = ready() ? quiet + 1 : 0) {
    await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    if (restore !== mine) return;
    if (!hurried && !useNotices.getState().notices.some(({ text }) => text === PREPARING))
      return leavePaper();
  }
  await document.fonts.ready;
  dismiss(PREPARING);
  print();
}

function leavePaper(): void {
  restore?.();
}

/** The browser's own Print command cannot be made to wait, so it gets what has been computed. */
export function watchPrinting(): void {
  addEventListener("beforeprint", layOutForPaper);
  addEventListener("afterprint", leavePaper);
  addEventListener("keydown", (event) => {
    if (event.key === "Escape") leavePaper();
    if (event.key !== "p" || !(event.ctrlKey || event.metaKey) || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void printWhenReady();
  });
}
