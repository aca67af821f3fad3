import { Moon, Presentation, Printer, Redo2, Sun, Undo2 } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import { IconButton } from "../controls/IconButton.tsx";
import { TextField } from "../controls/TextField.tsx";
import { NOT_LOADED } from "../engine/declarations.ts";
import { Notebooks, SaveStatus } from "../keeping/Notebooks.tsx";
import { useRoute } from "../pages/route.ts";
import { SiteNav } from "../pages/SiteNav.tsx";
import { present } from "../store/display.ts";
import { edit, redo, undo, useNotebook } from "../store/notebook.ts";
import { notify } from "../store/notices.ts";
import { chooseTheme, useTheme } from "../store/theme.ts";
import { Share } from "./Share.tsx";

/** Fields of text keep the shortcuts for their own undo. */
function onShortcut(event: KeyboardEvent): void {
  const typing =
    event.target instanceof Element && event.target.closest("input[type=text], textarea, .monaco-editor");
  const key = event.key.toLowerCase();
  if (typing || !(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) redo();
  else undo();
}

const failed = (): void => notify(NOT_LOADED);
const startPresenting = (): void =>
  void import("../classroom/Presenter.tsx").then((module) => present(module.default), failed);
const startPrinting = (): void =>
  void import("../classroom/print.ts").then(({ printWhenReady }) => printWhenReady(), failed);

function NotebookTools(): ReactElement {
  const title = useNotebook((state) => state.notebook.title);
  const canUndo = useNotebook((state) => state.past.length > 0);
  const canRedo = useNotebook((state) => state.future.length > 0);
  useEffect(() => {
    addEventListener("keydown", onShortcut);
    return (): void => removeEventListener("keydown", onShortcut);
  }, []);
  useEffect(() => void (document.title = `${title} · Stencilscope`), [title]);
  return (
    <div className="notebook-tools">
      <TextField
        className="title-field"
        aria-label="Notebook title"
        value={title}
        onCommit={(text) => edit((notebook) => ({ ...notebook, title: text }))}
      />
      <SaveStatus />
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      <IconButton icon={Presentation} label="Present" onClick={startPresenting} />
      <IconButton icon={Printer} label="Print" onClick={startPrinting} />
      <Notebooks />
      <Share />
    </div>
  );
}

/** On a page of the site the notebook's tools are left out, and the page has the main heading. */
export function TopBar({ onPage }: { onPage: boolean }): ReactElement {
  const other = useTheme((state) => (state.theme === "dark" ? "light" : "dark"));
  const Brand = onPage ? "p" : "h1";
  const brand = useRef<HTMLHeadingElement>(null);
  const moves = useRoute((route) => route.moves);
  useEffect(() => {
    // The link that led to this notebook has gone with its page, and taken the focus along.
    if (moves > 0 && !onPage && document.activeElement === document.body)
      brand.current?.focus({ preventScroll: true });
  }, [moves, onPage]);
  return (
    <header className="top-bar">
      <Brand className="brand" ref={brand} tabIndex={-1}>
        <img src="./icon.svg" alt="" width="22" height="22" />
        <span>Stencilscope</span>
      </Brand>
      <SiteNav />
      {!onPage && <NotebookTools />}
      <IconButton
        icon={other === "dark" ? Moon : Sun}
        label={`Use the ${other} theme`}
        onClick={() => chooseTheme(other)}
      />
    </header>
  );
}
