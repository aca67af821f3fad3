/** Serves the built app to this machine alone. */
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import sirv from "sirv";
import { InputError, messageOf } from "../input/errors.ts";

const HOST = "127.0.0.1";
export const DEFAULT_PORT = 8642;
export const DEFAULT_ADDRESS: string = `http://${HOST}:${DEFAULT_PORT}/`;

/** The first two isolate the page, which lets its workers share memory. */
const HEADERS = {
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
  "X-Content-Type-Options": "nosniff",
};

export interface RunningServer {
  url: string;
  close(): Promise<void>;
}

function fileListener(directory: string): RequestListener {
  // `dev` looks each file up when asked for, so the app can be rebuilt under a running server.
  const sendFile = sirv(directory, { dev: true, etag: true, gzip: true });
  return (request, response) => {
    const refuse = (status: number, text: string): void => {
      if (response.headersSent) response.destroy();
      else response.writeHead(status, { "Content-Type": "text/plain", Allow: "GET, HEAD" }).end(text);
    };
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    if (request.method !== "GET" && request.method !== "HEAD")
      return refuse(405, "Only GET and HEAD are served.");
    // Nothing in the app is read in parts, and sirv throws on a reversed range after it has begun to answer.
    delete request.headers.range;
    try {
      sendFile(request, response, () => refuse(404, "There is no such page."));
    } catch {
      refuse(400, "This request cannot be read.");
    }
  };
}

/** Port 0 takes any free port. With no port it takes the default one, or a free one if that is busy. */
export async function startServer({
  directory,
  port,
}: {
  directory: string;
  port?: number;
}): Promise<RunningServer> {
  if (!existsSync(join(directory, "index.html"))) {
    throw new InputError(
      `The built app is missing from ${directory}. Run "npm run build", or install again.`,
    );
  }
  const server = createServer(fileListener(directory));
  try {
    await once(server.listen(port ?? DEFAULT_PORT, HOST), "listening");
  } catch (error) {
    if (port === undefined) return startServer({ directory, port: 0 });
    const busy = (error as NodeJS.ErrnoException).code === "EADDRINUSE";
    const cause = busy ? "is in use" : `cannot be used (${messageOf(error)})`;
    throw new InputError(`Port ${port} ${cause}. Choose another with --port, or any free one with --port 0.`);
  }
  return {
    url: `http://${HOST}:${(server.address() as AddressInfo).port}/`,
    close: async (): Promise<void> => {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}
