import type { ComponentProps, MouseEvent, ReactElement } from "react";
import { goTo } from "../keeping/autosave.ts";

/** Any other click asks the browser for a new tab or window. */
export function isPlainClick(event: MouseEvent): boolean {
  return event.button === 0 && !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
}

/** A real link within the site, such as `?page=gallery`, that is followed without loading the site again. */
export function Link({
  href,
  ...rest
}: Omit<ComponentProps<"a">, "onClick"> & { href: string }): ReactElement {
  const follow = (event: MouseEvent): void => {
    if (!isPlainClick(event)) return;
    event.preventDefault();
    void goTo(href);
  };
  return <a href={href} onClick={follow} {...rest} />;
}
