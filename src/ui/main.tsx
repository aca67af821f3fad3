import { createRoot } from "react-dom/client";
import { playground } from "../notebook/playground.ts";
import { App } from "./shell/App.tsx";
import { followAddress } from "./store/address.ts";
import "katex/dist/katex.min.css";
import "./styles/index.css";

followAddress(playground);
createRoot(document.getElementById("root") as HTMLElement).render(<App />);
