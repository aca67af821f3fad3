import { useMemo, type ReactElement, type ReactNode } from "react";
import type { Notebook } from "../../notebook/document.ts";
import { SkipLink } from "../access/SkipLink.tsx";
import { EMBEDDED } from "../keeping/address.ts";
import { DropZone } from "../keeping/DropZone.tsx";
import { PageView } from "../pages/PageView.tsx";
import { pageOf, useRoute } from "../pages/route.ts";
import { SchemeOrder } from "../plots/context.ts";
import { useDeclared } from "../store/declared.ts";
import { useDisplay } from "../store/display.ts";
import { usageOf, type Usage } from "../store/fields.ts";
import { useNotebook } from "../store/notebook.ts";
import { Cells } from "./Cells.tsx";
import { EmbedFooter } from "./EmbedFooter.tsx";
import { Notices } from "./Notices.tsx";
import { TopBar } from "./TopBar.tsx";
import { Variables } from "./Variables.tsx";

let last: { cells: Notebook["cells"]; key: string; usage: Usage } | undefined;

/** Which options read what does not depend on numbers, so a drag does not go through every cell again. */
function steadyUsageOf(notebook: Notebook, declared: string): Usage {
  const key =
    declared + JSON.stringify(notebook.variables, (_, value) => (typeof value === "number" ? 0 : value));
  if (last?.cells !== notebook.cells || last.key !== key)
    last = { cells: notebook.cells, key, usage: usageOf(notebook) };
  return last.usage;
}

/** Takes the cells as children, so that they are not rendered again at every move of a slider. */
function Workspace({ children }: { children: ReactNode }): ReactElement {
  const notebook = useNotebook((state) => state.notebook);
  const Presenter = useDisplay((state) => (state.slide === undefined ? undefined : state.Presenter));
  // More of the cells can be read once their declarations have come.
  const { status } = useDeclared();
  const { readers, schemes } = steadyUsageOf(notebook, status);
  const order = JSON.stringify(schemes);
  const steadySchemes = useMemo(() => JSON.parse(order) as string[], [order]);
  return (
    <SchemeOrder value={steadySchemes}>
      <Variables notebook={notebook} readers={readers} />
      {children}
      {Presenter && <Presenter />}
    </SchemeOrder>
  );
}

export function App(): ReactElement {
  const page = useRoute(({ query }) => pageOf(query));
  return (
    <div className={EMBEDDED ? "embedded" : undefined}>
      {!EMBEDDED && <SkipLink />}
      {!EMBEDDED && <TopBar onPage={page !== undefined} />}
      {page ? (
        <PageView page={page} />
      ) : (
        <Workspace>
          <Cells />
        </Workspace>
      )}
      {EMBEDDED ? <EmbedFooter /> : <DropZone />}
      <Notices />
    </div>
  );
}
