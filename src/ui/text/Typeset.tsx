/** Typeset text. The typesetter loads on demand, after the first plots. */
import { useEffect, useMemo, useState, type ReactElement } from "react";

import { Scroller } from "../access/Scroller.tsx";
import { useScrollStop } from "../access/use-scroll-stop.ts";
import { afterFirstPlot } from "../plots/axes.ts";

type Typesetter = typeof import("./to-html.ts");
let loaded: Typesetter | undefined;

function useTypesetter(): Typesetter | undefined {
  const [typesetter, setTypesetter] = useState(loaded);
  useEffect(() => {
    void afterFirstPlot()
      .then(() => import("./to-html.ts"))
      .then((module) => setTypesetter((loaded = module)));
  }, []);
  return typesetter;
}

export function Tex({ source }: { source: string }): ReactElement {
  const typesetter = useTypesetter();
  const html = useMemo(
    () => typesetter?.texToHtml(`\\displaystyle ${source}`, false) ?? "",
    [typesetter, source],
  );
  return <Scroller className="tex" dangerouslySetInnerHTML={{ __html: html }} />;
}

export function Markdown({ source }: { source: string }): ReactElement {
  const typesetter = useTypesetter();
  const html = useMemo(() => typesetter?.markdownToHtml(source) ?? "", [typesetter, source]);
  return (
    <div
      ref={useScrollStop("pre, .katex-display")}
      className="prose"
      dangerouslySetInnerHTML={{ __html: html }}
    />
  );
}
