import type { MouseEvent, ReactElement } from "react";
import { notebookAddress, returnToNotebook } from "../keeping/autosave.ts";
import { pages } from "./index.ts";
import { isPlainClick, Link } from "./Link.tsx";
import { pageOf, useRoute } from "./route.ts";

export function SiteNav(): ReactElement {
  const shown = useRoute(({ query }) => pageOf(query));
  const back = (event: MouseEvent): void => {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    if (shown) returnToNotebook();
  };
  return (
    <nav className="site-nav" aria-label="Site">
      <a href={(shown && notebookAddress()) ?? "./"} aria-current={shown ? undefined : "page"} onClick={back}>
        Notebook
      </a>
      {pages.map(({ id, label }) => (
        <Link key={id} href={`?page=${id}`} aria-current={id === shown?.id ? "page" : undefined}>
          {label}
        </Link>
      ))}
    </nav>
  );
}
