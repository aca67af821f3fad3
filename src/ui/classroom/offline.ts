/** The page's side of offline use; `workers/offline.ts` is the other. */
import { downloadNotebook } from "../export/download.ts";
import { useKeeping } from "../keeping/autosave.ts";
import { useNotebook } from "../store/notebook.ts";
import { notify } from "../store/notices.ts";

/** Their names hold hashes of all the code, so they tell one version from another. */
const ENTRY_FILES = [...document.querySelectorAll<HTMLScriptElement>("script[type=module][src]")].map(
  ({ src }) => src,
);

/** A reload keeps even the last keystroke, unless storage has failed. Then a file does. */
function reload(): void {
  if (useKeeping.getState().status === "failed") downloadNotebook(useNotebook.getState().notebook);
  location.reload();
}

/** Whether the stored copy is of the version that this tab runs. */
function isStored(worker: ServiceWorker): Promise<boolean> {
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(ENTRY_FILES, [port2]);
  return new Promise((resolve) => (port1.onmessage = ({ data }): void => resolve(data === true)));
}

export async function keepOffline(): Promise<void> {
  // There is none on plain HTTP away from localhost, nor in some private windows.
  if (!("serviceWorker" in navigator)) return;
  const workers = navigator.serviceWorker;
  const compare = async (): Promise<boolean> => {
    const stored = workers.controller !== null && (await isStored(workers.controller));
    document.documentElement.toggleAttribute("data-stored", stored);
    return stored;
  };
  workers.addEventListener("controllerchange", async () => {
    if (!workers.controller || (await compare())) return;
    notify(
      "A new version of Stencilscope is ready. Your notebooks are kept, whenever you choose to reload.",
      {
        calm: true,
        action: { label: "Reload", run: reload },
      },
    );
  });
  void compare();
  // Where storage is refused or the network is down, the app works as it did.
  const registration = await workers.register("./service-worker.js").catch(() => undefined);
  const lookForUpdate = (): void => {
    if (!document.hidden) registration?.update().catch(() => undefined);
  };
  document.addEventListener("visibilitychange", lookForUpdate);
  addEventListener("online", lookForUpdate);
}
