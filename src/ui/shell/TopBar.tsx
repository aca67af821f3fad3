import { Moon, Redo2, Sun, Undo2 } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { IconButton } from "../controls/IconButton.tsx";
import { TextField } from "../controls/TextField.tsx";
import { Notebooks, SaveStatus } from "../keeping/Notebooks.tsx";
import { edit, redo, undo, useNotebook } from "../store/notebook.ts";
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

export function TopBar(): ReactElement {
  const title = useNotebook((state) => state.notebook.title);
  const canUndo = useNotebook((state) => state.past.length > 0);
  const canRedo = useNotebook((state) => state.future.length > 0);
  const other = useTheme((state) => (state.theme === "dark" ? "light" : "dark"));
  useEffect(() => {
    addEventListener("keydown", onShortcut);
    return (): void => removeEventListener("keydown", onShortcut);
  }, []);
  useEffect(() => void (document.title = `${title} · Stencilscope`), [title]);
  return (
    <header className="top-bar">
      <h1>
        <img src="./icon.svg" alt="" width="22" height="22" />
        <span>Stencilscope</span>
      </h1>
      <TextField
        className="title-field"
        aria-label="Notebook title"
        value={title}
        onCommit={(text) => edit((notebook) => ({ ...notebook, title: text }))}
      />
      <SaveStatus />
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={redo} />
      <IconButton
        icon={other === "dark" ? Moon : Sun}
        label={`Use the ${other} theme`}
        onClick={() => chooseTheme(other)}
      />
      <Notebooks />
      <Share />
    </header>
  );
}
