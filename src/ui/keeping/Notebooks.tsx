/** The panel for new, stored and saved notebooks. */
import { Close } from "@radix-ui/react-popover";
import { Download, FilePlus, FolderOpen, Trash2, Upload, Waves, type LucideIcon } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { messageOf, quote } from "../../input/errors.ts";
import { readNotebook } from "../../notebook/document.ts";
import { playground } from "../../notebook/playground.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { Popover } from "../controls/Popover.tsx";
import { downloadNotebook } from "../export/download.ts";
import { useNotebook } from "../store/notebook.ts";
import { notify } from "../store/notices.ts";
import { switchTo, switchToStored, useKeeping } from "./autosave.ts";
import { openFile, pickFile } from "./files.ts";
import { deleteNotebook, listNotebooks, loadNotebook, saveNotebook, type Listing } from "./library.ts";

const actions: { label: string; icon: LucideIcon; run(): void }[] = [
  { label: "New notebook", icon: FilePlus, run: () => switchTo(readNotebook({ cells: [] })) },
  { label: "New playground", icon: Waves, run: () => switchTo(playground) },
  { label: "Open a file…", icon: Upload, run: () => pickFile(".json,.txt,.csv,.tsv,.dat", openFile) },
  { label: "Save as a file", icon: Download, run: () => downloadNotebook(useNotebook.getState().notebook) },
];

const when = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const report = (error: unknown): void => notify(messageOf(error));

async function remove({ id, title }: Listing): Promise<void> {
  const stored = await loadNotebook(id).catch(() => undefined);
  await deleteNotebook(id);
  if (useKeeping.getState().shelf?.id === id) useKeeping.setState({ status: "untouched" });
  const action = stored && {
    label: "Undo",
    run: (): void => void saveNotebook(stored.notebook, stored.shelf).catch(report),
  };
  notify(`Deleted ${quote(title)}.`, { calm: true, action });
}

function Panel(): ReactElement {
  const shelf = useKeeping((state) => state.shelf);
  const [stored, setStored] = useState<Listing[] | "blocked">();
  const refresh = (): Promise<void> => listNotebooks().then(setStored, () => setStored("blocked"));
  useEffect(() => void refresh(), [shelf]);
  return (
    <div className="notebooks">
      <div className="notebook-actions">
        {actions.map(({ label, icon: Icon, run }) => (
          <Close key={label} className="button" onClick={run}>
            <Icon size={14} aria-hidden="true" /> {label}
          </Close>
        ))}
      </div>
      <h3>In this browser</h3>
      {stored === "blocked" && (
        <p className="purpose">This browser blocks storage here. Keep your work as a file or a link.</p>
      )}
      {stored?.length === 0 && <p className="purpose">A notebook is saved here as soon as you change it.</p>}
      <ul>
        {Array.isArray(stored) &&
          stored.map((listing) => (
            <li key={listing.id}>
              <Close
                aria-current={listing.id === shelf?.id}
                onClick={() => void switchToStored(listing.id).catch(report)}
              >
                <span>{listing.title || "Untitled"}</span>
                <small>
                  {when.format(listing.savedAt)} · {listing.cells} {listing.cells === 1 ? "cell" : "cells"}
                </small>
              </Close>
              <IconButton
                icon={Trash2}
                label={`Delete ${listing.title}`}
                onClick={() => void remove(listing).then(refresh, report)}
              />
            </li>
          ))}
      </ul>
    </div>
  );
}

const STATUS = { untouched: "", saving: "Saving…", saved: "Saved", failed: "Not saved" };

export function SaveStatus(): ReactElement {
  const status = useKeeping((state) => state.status);
  return (
    <span className="keeping" data-status={status}>
      {STATUS[status]}
    </span>
  );
}

export function Notebooks(): ReactElement {
  const trigger = (
    <button type="button" className="button" aria-label="Notebooks">
      <FolderOpen size={14} aria-hidden="true" /> <span className="roomy">Notebooks</span>
    </button>
  );
  return (
    <Popover label="Notebooks" trigger={trigger}>
      <Panel />
    </Popover>
  );
}
