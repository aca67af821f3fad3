/** The frame of every page but the notebook: its heading, the window's title, the focus and the scroll position. */
import { useLayoutEffect, useRef, type ReactElement, type ReactNode } from "react";
import { useRoute } from "./route.ts";
import { markScroll, scrollOnArrival } from "./scroll.ts";
import "./page.css";

interface Props {
  title: string;
  /** A sentence or two under the title. */
  lead?: ReactNode;
  /** For tables and grids; otherwise the page is a column for reading. */
  wide?: boolean;
  className?: string;
  children: ReactNode;
}

export function Page({ title, lead, wide, className = "", children }: Props): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  const moves = useRoute((route) => route.moves);
  useLayoutEffect(() => void (document.title = `${title} · Stencilscope`), [title]);
  useLayoutEffect(() => {
    const anchor = document.getElementById(location.hash.slice(1));
    if (anchor && anchor.tabIndex < 0) anchor.tabIndex = -1;
    if (moves > 0) (anchor ?? heading.current)?.focus({ preventScroll: true });
    scrollOnArrival(anchor);
    addEventListener("pagehide", markScroll);
    return (): void => removeEventListener("pagehide", markScroll);
  }, [moves]);
  return (
    <main className={`site-page ${className}`} data-wide={wide}>
      <header className="page-head">
        <h1 ref={heading} tabIndex={-1}>
          {title}
        </h1>
        {lead && <p className="page-lead">{lead}</p>}
      </header>
      {children}
    </main>
  );
}
