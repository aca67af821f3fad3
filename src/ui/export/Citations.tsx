/** BibTeX for all that the notebook uses. */
import { useMemo, type ReactElement } from "react";
import { bibliographyOf } from "../../notebook/citations.ts";
import { useNotebook } from "../store/notebook.ts";
import { Listing } from "./Listing.tsx";

export default function Citations(): ReactElement {
  const notebook = useNotebook((state) => state.notebook);
  const text = useMemo(() => bibliographyOf(notebook), [notebook]);
  if (!text) return <p className="purpose">This notebook uses no published scheme, integrator or problem.</p>;
  return <Listing fileName="references.bib" text={text} />;
}
