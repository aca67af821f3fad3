import { expose } from "comlink";
import { createEngine } from "../src/ui/engine/engine.ts";

expose(createEngine());
