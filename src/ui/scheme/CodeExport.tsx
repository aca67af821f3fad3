import { lazy, Suspense, type ReactElement } from "react";
import type { SchemeChoice } from "../../schemes/choice.ts";
import { useTypedSources } from "./typed.ts";

const SchemeExport = lazy(() => import("../export/SchemeExport.tsx"));

/** The export of a scheme of this notebook. The generators load when it is first shown. */
export function CodeExport({ choice }: { choice: string | Partial<SchemeChoice> }): ReactElement {
  const typed = useTypedSources();
  return (
    <div className="code-export">
      <Suspense>
        <SchemeExport choice={choice} typed={typed} />
      </Suspense>
    </div>
  );
}
