import type { ReactElement } from "react";
import { linkTo } from "../keeping/address.ts";
import { useNotebook } from "../store/notebook.ts";

/** The way from an embedded notebook to the whole app. The link is made only when it is about to be used. */
export function EmbedFooter(): ReactElement {
  const refresh = ({ currentTarget }: { currentTarget: HTMLAnchorElement }): void => {
    currentTarget.href = linkTo(useNotebook.getState().notebook);
  };
  return (
    <footer className="embed-footer">
      <a href={`./${location.hash}`} target="_blank" rel="noopener" onPointerDown={refresh} onClick={refresh}>
        Open in Stencilscope
      </a>
    </footer>
  );
}
