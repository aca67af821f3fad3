/**
 * The service worker, which keeps a copy of the site. The network always has the first word on the page itself, and
 * files of earlier versions stay while a tab may want them. So a new worker can take over at once, and harm no tab.
 */
import { PrecacheController } from "workbox-precaching";
import { registerRoute } from "workbox-routing";
import { StaleWhileRevalidate } from "workbox-strategies";

type Lasting = Event & { waitUntil(work: Promise<unknown>): void };

/** What is used of a service worker's scope, whose own types cannot be loaded beside the page's. */
declare const self: {
  registration: ServiceWorkerRegistration;
  clients: {
    claim(): Promise<void>;
    matchAll(options: { includeUncontrolled: boolean }): Promise<{ url: string }[]>;
  };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: Lasting) => void): void;
  addEventListener(type: "message", listener: (event: Lasting & MessageEvent<string[]>) => void): void;
  /** Written in by the build. */
  SITE_FILES: { url: string; revision: string | null }[];
};

/** A network that has not answered by then counts as none. */
const PATIENCE_MS = 3000;
const SIGNATURE = "<title>Stencilscope</title>";

const { scope } = self.registration;
const FILES = `stencilscope files ${scope}`;
const THUMBNAILS = `stencilscope thumbnails ${scope}`;
const copy = new PrecacheController({ cacheName: FILES });
copy.addToCacheList(self.SITE_FILES);

const stored = (url: string): Promise<Response | undefined> =>
  caches.match(copy.getCacheKeyForURL(url) ?? url, { cacheName: FILES, ignoreVary: true });

/** If another program now answers at this address, the copy goes, and this worker with it. */
async function fetchPage(request: Request): Promise<Response | undefined> {
  const response = await fetch(request);
  if (response.status >= 500) return (await stored(`${scope}index.html`)) ?? response;
  const gone = response.ok ? !(await response.clone().text()).includes(SIGNATURE) : response.status === 404;
  if (gone)
    await Promise.all([self.registration.unregister(), caches.delete(FILES), caches.delete(THUMBNAILS)]);
  return response;
}

registerRoute(
  ({ request, url }) =>
    request.mode === "navigate" && [scope, `${scope}index.html`].includes(url.origin + url.pathname),
  async ({ request, event }) => {
    const fresh = fetchPage(request).catch(() => undefined);
    event.waitUntil(fresh);
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
    const page = (await Promise.race([fresh, late])) ?? (await stored(`${scope}index.html`));
    return page ?? (await fresh) ?? Response.error();
  },
);
registerRoute(
  ({ url }) => url.href.startsWith(`${scope}assets/`) || copy.getCacheKeyForURL(url.href) !== undefined,
  async ({ request }) => (await stored(request.url)) ?? fetch(request),
);
registerRoute(
  ({ url }) => url.href.startsWith(`${scope}thumbnails/`),
  new StaleWhileRevalidate({ cacheName: THUMBNAILS }),
);

self.addEventListener("install", (event) =>
  event.waitUntil(copy.install(event).then(() => self.skipWaiting())),
);
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim()));

/** A tab names its entry files, and learns whether they are this version's. If it is the only tab, older files go. */
self.addEventListener("message", (event) => {
  const current = event.data.every((url) => copy.getCacheKeyForURL(url) !== undefined);
  const answer = async (): Promise<void> => {
    const tabs = await self.clients.matchAll({ includeUncontrolled: true });
    const alone = tabs.filter(({ url }) => url.startsWith(scope)).length === 1;
    const { installing, waiting } = self.registration;
    if (current && alone && !installing && !waiting) await copy.activate(event);
    event.ports[0].postMessage(current);
  };
  event.waitUntil(answer());
});
