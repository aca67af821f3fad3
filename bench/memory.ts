/** What a page and its workers hold once their garbage is collected, as the browser's debugger counts it. */
import type { Page } from "@playwright/test";

/** In bytes. The first two are heaps and array buffers together. */
export interface Memory {
  page: number;
  workers: number;
  webAssembly: number;
}

type Ask = <Reply>(method: string, params?: object) => Promise<Reply>;
type Usage = { usedSize: number; embedderHeapUsedSize: number; backingStorageSize: number };

async function heldBy(ask: Ask): Promise<{ heap: number; webAssembly: number }> {
  const objectGroup = "memory";
  const { result: prototype } = await ask<{ result: { objectId: string } }>("Runtime.evaluate", {
    expression: "WebAssembly.Memory.prototype",
    objectGroup,
  });
  const { objects } = await ask<{ objects: { objectId: string } }>("Runtime.queryObjects", {
    prototypeObjectId: prototype.objectId,
    objectGroup,
  });
  const { result } = await ask<{ result: { value: number } }>("Runtime.callFunctionOn", {
    objectId: objects.objectId,
    functionDeclaration: "function () { return this.reduce((sum, one) => sum + one.buffer.byteLength, 0); }",
  });
  await ask("Runtime.releaseObjectGroup", { objectGroup });
  await ask("HeapProfiler.collectGarbage");
  const usage = await ask<Usage>("Runtime.getHeapUsage");
  return {
    heap: usage.usedSize + usage.embedderHeapUsedSize + usage.backingStorageSize,
    webAssembly: result.value,
  };
}

export async function memoryOf(page: Page): Promise<Memory> {
  const session = await page.context().newCDPSession(page);
  const { targetInfo: own } = await session.send("Target.getTargetInfo");
  const { targetInfos } = await session.send("Target.getTargets");
  const memory: Memory = { page: 0, workers: 0, webAssembly: 0 };
  for (const { targetId, type, browserContextId } of targetInfos) {
    if (browserContextId !== own.browserContextId || (type !== "page" && type !== "worker")) continue;
    const { sessionId } = await session.send("Target.attachToTarget", { targetId, flatten: false });
    const ask: Ask = (method, params) =>
      new Promise((resolve, reject) => {
        session.on("Target.receivedMessageFromTarget", function receive({ message }): void {
          const { id, result, error } = JSON.parse(message);
          if (id === undefined) return;
          session.off("Target.receivedMessageFromTarget", receive);
          if (error) reject(new Error(`${method}: ${error.message}`));
          else resolve(result);
        });
        const message = JSON.stringify({ id: 1, method, params });
        session.send("Target.sendMessageToTarget", { sessionId, message }).catch(reject);
      });
    const { heap, webAssembly } = await heldBy(ask);
    memory[type === "page" ? "page" : "workers"] += heap;
    memory.webAssembly += webAssembly;
  }
  await session.detach();
  if (memory.workers === 0) throw new Error("No worker's memory could be read.");
  return memory;
}
