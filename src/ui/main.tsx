import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { playground } from "../notebook/playground.ts";
import { pool } from "./engine/pool.ts";
import { startKeeping } from "./keeping/autosave.ts";
import { afterFirstPlot } from "./plots/axes.ts";
import { App } from "./shell/App.tsx";
import "katex/dist/katex.min.css";
import "./styles/index.css";

pool.warm();
void startKeeping(playground).then(async () => {
  flushSync(() => createRoot(document.getElementById("root") as HTMLElement).render(<App />));
  await afterFirstPlot();
  await import("./styles/more-fonts.css");
});
