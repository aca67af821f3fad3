/** Presentation mode. The notebook stays as it is, live, and shows one enlarged cell at a time. */
import { AArrowDown, AArrowUp, ChevronLeft, ChevronRight, Fullscreen, X } from "lucide-react";
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from "react";
import { IconButton } from "../controls/IconButton.tsx";
import { useDisplay } from "../store/display.ts";
import { useNotebook } from "../store/notebook.ts";
import { fitPlots } from "./fit-plots.ts";
import { endPresentation, listenToPresenter, showSlide, toggleFullScreen, turn } from "./remote.ts";
import "./presenter.css";

/** A slide has at least this many CSS pixels, so a 1366 × 768 projector enlarges by 1.5. */
const SLIDE = { width: 910, height: 512 };
const SIZE_STEP = 1.12;
const MOST_SIZE_STEPS = 3;

function useMagnification(steps: number): void {
  useLayoutEffect(() => {
    const magnify = (magnification: number): void => {
      document.documentElement.style.setProperty("--magnification", String(magnification));
      useDisplay.setState({ magnification });
    };
    const fit = (): void =>
      magnify(
        Math.max(Math.min(innerWidth / SLIDE.width, innerHeight / SLIDE.height), 1) * SIZE_STEP ** steps,
      );
    fit();
    addEventListener("resize", fit);
    return (): void => {
      removeEventListener("resize", fit);
      magnify(1);
    };
  }, [steps]);
}

export default function Presenter(): ReactElement {
  const slide = useDisplay((state) => state.slide ?? 0);
  const keys = useNotebook((state) => state.keys);
  const title = useNotebook((state) => state.notebook.title);
  const [steps, setSteps] = useState(0);
  const [blank, setBlank] = useState(false);
  const bar = useRef<HTMLElement>(null);
  const resize = (by: number): void =>
    setSteps((old) => Math.min(Math.max(old + by, -MOST_SIZE_STEPS), MOST_SIZE_STEPS));
  useMagnification(steps);

  useLayoutEffect(() => {
    const root = document.documentElement;
    root.toggleAttribute("data-presenting", true);
    return (): void => root.removeAttribute("data-presenting");
  }, []);
  useEffect(() => {
    toggleFullScreen(true);
    // Another notebook, such as the next lesson, starts from its beginning.
    const unsubscribe = useNotebook.subscribe((state, before) => {
      if (!state.keys.some((key) => before.keys.includes(key))) showSlide(0);
    });
    const stopListening = listenToPresenter({ resize, setBlank });
    return (): void => {
      unsubscribe();
      stopListening();
      toggleFullScreen(false);
      useDisplay.setState({ slide: undefined });
    };
  }, []);
  useEffect(() => {
    const cell = document.querySelectorAll<HTMLElement>(".cell")[slide];
    if (!cell) return showSlide(slide);
    // The focus would be lost with the cell that held it.
    if (!bar.current?.contains(document.activeElement)) bar.current?.focus();
    return fitPlots(cell);
  }, [slide, keys]);

  return (
    <nav className="presenter" aria-label="Presentation" ref={bar} tabIndex={-1}>
      <span className="presenter-title">{title}</span>
      <IconButton icon={ChevronLeft} label="Previous cell" onClick={() => turn(-1)} />
      <span className="presenter-place" role="status">
        {Math.min(slide + 1, keys.length)} of {keys.length}
      </span>
      <IconButton icon={ChevronRight} label="Next cell" onClick={() => turn(1)} />
      <span className="presenter-tools">
        <IconButton icon={AArrowDown} label="Smaller type (−)" onClick={() => resize(-1)} />
        <IconButton icon={AArrowUp} label="Larger type (+)" onClick={() => resize(1)} />
        {document.fullscreenEnabled && (
          <IconButton icon={Fullscreen} label="Full screen (F)" onClick={() => toggleFullScreen()} />
        )}
        <IconButton icon={X} label="End the presentation (Escape)" onClick={endPresentation} />
      </span>
      {blank && <div className="presenter-blank" onClick={() => setBlank(false)} />}
    </nav>
  );
}
