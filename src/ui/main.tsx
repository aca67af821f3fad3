import { createRoot } from "react-dom/client";
import { playground } from "../notebook/playground.ts";
import { startKeeping } from "./keeping/autosave.ts";
import { App } from "./shell/App.tsx";
import "katex/dist/katex.min.css";
import "./styles/index.css";

void startKeeping(playground).then(() =>
  createRoot(document.getElementById("root") as HTMLElement).render(<App />),
);
