import { useEffect, type ReactElement } from "react";
import { NOT_LOADED } from "../engine/declarations.ts";
import { declareAll, useDeclared } from "../store/declared.ts";
import { Fault } from "./Messages.tsx";

/** Holds the place of a cell whose kind or problem has not been loaded yet. */
export function AwaitedCell(): ReactElement {
  const failed = useDeclared(({ status }) => status === "failed");
  useEffect(() => void declareAll(), []);
  if (failed) return <Fault fault={{ status: "error", message: NOT_LOADED }} />;
  return <div className="output" data-empty="true" aria-busy="true" />;
}
