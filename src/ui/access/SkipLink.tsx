import type { MouseEvent, ReactElement } from "react";
import { focusOn } from "./focus.ts";

/** The address's fragment holds the notebook, so the link moves the focus without being followed. */
function skip(event: MouseEvent): void {
  event.preventDefault();
  focusOn(document.querySelector("main"));
}

export function SkipLink(): ReactElement {
  return (
    <a className="skip-link" href="" onClick={skip}>
      Skip to the content
    </a>
  );
}
