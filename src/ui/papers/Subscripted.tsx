import type { ReactElement } from "react";

/** A check is written for a terminal, with `N_c` and `k_eq`. The page can lower those. */
export function Subscripted({ text }: { text: string }): ReactElement {
  const parts = text.split(/(?<=\p{L})_([\p{L}\d]+)/u);
  return <>{parts.map((part, index) => (index % 2 ? <sub key={index}>{part}</sub> : part))}</>;
}
