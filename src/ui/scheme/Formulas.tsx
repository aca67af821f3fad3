import type { ReactElement } from "react";
import { Scroller } from "../access/Scroller.tsx";
import { Tex } from "../text/Typeset.tsx";

export function Formulas({ latex }: { latex: readonly string[] }): ReactElement {
  return (
    <Scroller className="formulas">
      {latex.map((source, index) => (
        // A long list of values may break after any of its commas.
        <Tex key={index} source={source.replaceAll(",\\quad ", ",\\quad\\allowbreak ")} />
      ))}
    </Scroller>
  );
}
