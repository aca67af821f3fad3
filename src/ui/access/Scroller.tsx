import type { ComponentProps, ReactElement } from "react";
import { useScrollStop } from "./use-scroll-stop.ts";

/** A box whose content may overflow, and can then be scrolled by keyboard. */
export function Scroller(props: ComponentProps<"div">): ReactElement {
  return <div {...props} ref={useScrollStop()} />;
}
