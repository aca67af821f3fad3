import { useMemo, type ReactElement, type ReactNode } from "react";
import { SkipLink } from "../access/SkipLink.tsx";
import { EMBEDDED } from "../keeping/address.ts";
import { DropZone } from "../keeping/DropZone.tsx";
import { PageView } from "../pages/PageView.tsx";
import { pageOf, useRoute } from "../pages/route.ts";
import { SchemeOrder } from "../plots/context.ts";
import { useDisplay } from "../store/display.ts";
import { useNotebook } from "../store/notebook.ts";
import { Cells } from "./Cells.tsx";
import { EmbedFooter } from "./EmbedFooter.tsx";
import { Notices } from "./Notices.tsx";
import { TopBar } from "./TopBar.tsx";
import { useUsage } from "./use-usage.ts";
import { Variables } from "./Variables.tsx";

/** Takes the cells as children, so that they are not rendered again at every move of a slider. */
function Workspace({ children }: { children: ReactNode }): ReactElement {
  const notebook = useNotebook((state) => state.notebook);
  const Presenter = useDisplay((state) => (state.slide === undefined ? undefined : state.Presenter));
  const { readers, schemes } = useUsage(notebook);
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
  // Asking this with :has() in the styles would restyle the whole notebook at each move of a slider.
  const lesson = useNotebook(({ notebook }) => !page && notebook.cells.some(({ kind }) => kind === "lesson"));
  return (
    <div className={EMBEDDED ? "embedded" : undefined} data-lesson={lesson || undefined}>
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
