/** Steering a presentation, by keyboard, clicker or finger. */
import { flushSync } from "react-dom";
import { own } from "../../input/json.ts";
import { useDisplay } from "../store/display.ts";
import { useNotebook } from "../store/notebook.ts";

const SWIPE_PIXELS = 60;
/** Less than this below the fold is only a cell's padding. */
const SLACK_PIXELS = 16;
const TYPING = "input[type=text], textarea, .monaco-editor";
const STEERED = `${TYPING}, input, select, [role=slider], .marker, [role=menu], [role=dialog]`;
const DRAGGED = `${STEERED.replace(".marker", ".marker-handle")}, [data-zooming=true], .overlay svg, .variables`;

export function showSlide(index: number): void {
  const last = useNotebook.getState().keys.length - 1;
  useDisplay.setState({ slide: Math.max(Math.min(index, last), 0) });
  document.querySelector("main")?.scrollTo(0, 0);
}

/** A cell taller than the screen is scrolled through first, so that a clicker alone reaches everything. */
export function turn(by: 1 | -1): void {
  const main = document.querySelector("main");
  const next = (useDisplay.getState().slide ?? 0) + by;
  if (!main) return;
  const unseen = by > 0 ? main.scrollHeight - main.clientHeight - main.scrollTop : main.scrollTop;
  if (unseen > SLACK_PIXELS) main.scrollBy(0, by * 0.8 * main.clientHeight);
  else if (next >= 0 && next < useNotebook.getState().keys.length) showSlide(next);
}

export function toggleFullScreen(on: boolean = !document.fullscreenElement): void {
  if (!document.fullscreenEnabled || on === Boolean(document.fullscreenElement)) return;
  // Where the browser refuses, the presentation fills the window instead.
  (on ? document.documentElement.requestFullscreen() : document.exitFullscreen()).catch(() => undefined);
}

export function endPresentation(): void {
  const { slide = 0 } = useDisplay.getState();
  flushSync(() => useDisplay.setState({ slide: undefined }));
  document.querySelector<HTMLElement>('[aria-label="Present"]')?.focus({ preventScroll: true });
  if (slide > 0) document.querySelectorAll(".cell")[slide]?.scrollIntoView({ block: "center" });
}

const within = ({ target }: Event, selector: string): boolean =>
  target instanceof Element && target.closest(selector) !== null;

function listenToSwipes(signal: AbortSignal): void {
  let start: Touch | undefined;
  const begin = (event: TouchEvent): void => {
    const scrolls = (part: EventTarget): boolean =>
      part instanceof Element &&
      part.scrollWidth > part.clientWidth + 1 &&
      getComputedStyle(part).overflowX === "auto";
    const taken = event.touches.length > 1 || within(event, DRAGGED) || event.composedPath().some(scrolls);
    start = taken ? undefined : event.touches[0];
  };
  const end = ({ changedTouches: [{ clientX, clientY }] }: TouchEvent): void => {
    if (!start) return;
    const [across, down] = [clientX - start.clientX, clientY - start.clientY];
    if (Math.abs(across) > Math.max(SWIPE_PIXELS, 2 * Math.abs(down)))
      showSlide((useDisplay.getState().slide ?? 0) - Math.sign(across));
  };
  addEventListener("touchstart", begin, { signal, passive: true });
  addEventListener("touchend", end, { signal });
}

interface Screen {
  resize(by: number): void;
  setBlank(change: (blank: boolean) => boolean): void;
}

/** Returns the way to stop. */
export function listenToPresenter({ resize, setBlank }: Screen): () => void {
  const [forward, back] = [(): void => turn(1), (): void => turn(-1)];
  const blank = (): void => setBlank((was) => !was);
  // A clicker sends these, and must work even when a slider was the last thing touched.
  const always = { PageDown: forward, PageUp: back, F5: (): void => toggleFullScreen(true) };
  const letters = {
    f: (): void => toggleFullScreen(),
    b: blank,
    ".": blank,
    "+": (): void => resize(1),
    "=": (): void => resize(1),
    "-": (): void => resize(-1),
  };
  const moves = {
    ArrowRight: forward,
    ArrowDown: forward,
    ArrowLeft: back,
    ArrowUp: back,
    Home: (): void => showSlide(0),
    End: (): void => showSlide(Infinity),
  };
  function actionFor(event: KeyboardEvent): (() => void) | undefined {
    const { key } = event;
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return undefined;
    if (key === "Escape")
      return within(event, TYPING) || document.querySelector(".cell:not([hidden]) .fold")
        ? undefined
        : endPresentation;
    if (key === " ") return within(event, `${STEERED}, button, summary`) ? undefined : forward;
    return (
      own(always, key) ??
      (within(event, `${TYPING}, select`) ? undefined : own(letters, key.toLowerCase())) ??
      (within(event, STEERED) ? undefined : own(moves, key))
    );
  }
  const listening = new AbortController();
  const onKey = (event: KeyboardEvent): void => {
    const action = actionFor(event);
    if (!action) return;
    event.preventDefault();
    if (action !== blank) setBlank(() => false);
    action();
  };
  addEventListener("keydown", onKey, { signal: listening.signal });
  listenToSwipes(listening.signal);
  return (): void => listening.abort();
}
