import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { playground } from "../notebook/playground.ts";
import { pool } from "./engine/pool.ts";
import { EMBEDDED } from "./keeping/address.ts";
import { startKeeping } from "./keeping/autosave.ts";
import { afterFirstPlot } from "./plots/axes.ts";
import { App } from "./shell/App.tsx";
import { declareAll } from "./store/declared.ts";
import "katex/dist/katex.min.css";
import "./styles/index.css";

/** By then the other plots of the first screen are drawn. */
const SETTLED_MS = 1000;
/** And by then what the reader asks for first has been fetched. */
const IDLE_MS = 3000;

pool.warm();
void startKeeping(playground).then(async () => {
  flushSync(() => createRoot(document.getElementById("root") as HTMLElement).render(<App />));
  await afterFirstPlot();
  setTimeout(() => void declareAll({ quietly: true }), SETTLED_MS);
  await import("./styles/more-fonts.css");
  if (EMBEDDED) return;
  // The page works without either, so a failure to fetch them is not worth a message.
  const printing = await import("./classroom/print.ts").catch(() => undefined);
  printing?.watchPrinting();
  await new Promise((resolve) => setTimeout(resolve, IDLE_MS));
  const offline = await import("./classroom/offline.ts").catch(() => undefined);
  if (import.meta.env.PROD) await offline?.keepOffline();
});
