import { useEffect, useState, type ReactElement } from "react";
import { notify } from "../store/notices.ts";
import { openFile } from "./files.ts";

/** The whole page takes a dropped file. */
export function DropZone(): ReactElement | null {
  const [over, setOver] = useState(false);
  useEffect(() => {
    const listening = new AbortController();
    const handle = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      const takenByCell = event.defaultPrevented;
      event.preventDefault();
      // Moving from one element to the next is also a leave, but one with a destination.
      setOver(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
      if (event.type !== "drop" || takenByCell) return;
      const [file, ...others] = event.dataTransfer.files;
      if (others.length > 0) notify("Drop one file at a time.");
      else if (file) void openFile(file);
    };
    for (const type of ["dragover", "dragleave", "drop"] as const)
      addEventListener(type, handle, { signal: listening.signal });
    return (): void => listening.abort();
  }, []);
  return over ? <div className="drop-zone">Drop a notebook or a table of data</div> : null;
}
