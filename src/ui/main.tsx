import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { playground } from "../notebook/playground.ts";
import { pool } from "./engine/pool.ts";
import { startKeeping } from "./keeping/autosave.ts";
import { afterFirstPlot } from "./plots/axes.ts";
import { App } from "./shell/App.tsx";
import { declareAll } from "./store/declared.ts";
import "katex/dist/katex.min.css";
import "./styles/index.css";

/** By then the other plots of the first screen are drawn. */
const SETTLED_MS = 1000;

pool.warm();
void startKeeping(playground).then(async () => {
  flushSync(() => createRoot(document.getElementById("root") as HTMLElement).render(<App />));
  await afterFirstPlot();
  setTimeout(() => void declareAll({ quietly: true }), SETTLED_MS);
  await import("./styles/more-fonts.css");
});
