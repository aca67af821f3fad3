/** Loads a page, with the declarations of all cells and problems, and shows it. */
import { lazy, Suspense, type ComponentType, type ReactElement } from "react";
import { NOT_LOADED } from "../engine/declarations.ts";
import { declareAll } from "../store/declared.ts";
import { pages, type SitePage } from "./index.ts";

function NotLoaded(): ReactElement {
  return (
    <main className="page-waiting">
      <p role="alert">{NOT_LOADED}</p>
    </main>
  );
}

/** The declarations come first, so that a page's modules may read the lists as they load. */
async function load(page: SitePage): Promise<{ default: ComponentType }> {
  const loaded = (await declareAll({ quietly: true })) && (await page.load().catch(reportError));
  return loaded || { default: NotLoaded };
}

const views = new Map(pages.map((page) => [page, lazy(() => load(page))]));

export function PageView({ page }: { page: SitePage }): ReactElement {
  const View = views.get(page) ?? NotLoaded;
  const waiting = (
    <main className="page-waiting">
      <p role="status">Loading…</p>
    </main>
  );
  return (
    <Suspense key={page.id} fallback={waiting}>
      <View />
    </Suspense>
  );
}
