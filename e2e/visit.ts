/** Going from notebook to notebook in one open page, which spares loading the app and its workers each time. */
import type { Page } from "@playwright/test";

export interface Sight {
  /** Undefined if nothing was drawn in time. */
  drawn?: "plot" | "table";
  errors: string[];
}

/** Follows an address such as `?preset=ID` as Back or Forward would, and waits for the first picture or error. */
export function visit(page: Page, address: string, patienceMs: number): Promise<Sight> {
  return page.evaluate(
    async ([href, patience]): Promise<Sight> => {
      const old = document.querySelector(".cell");
      const deadline = performance.now() + patience;
      history.pushState(null, "", href);
      dispatchEvent(new PopStateEvent("popstate"));
      const all = <E extends Element>(selector: string): E[] => [...document.querySelectorAll<E>(selector)];
      const inked = (canvas: HTMLCanvasElement): boolean => {
        const image =
          canvas.width * canvas.height > 0 &&
          canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height);
        return Boolean(image && new Uint32Array(image.data.buffer).some((pixel) => pixel !== 0));
      };
      while (performance.now() < deadline) {
        await new Promise((resolve) => setTimeout(resolve, 15));
        const errors = all(".message.error").map(({ textContent }) => textContent ?? "");
        if (old?.isConnected && !document.querySelector(".notices .error")) continue;
        if (errors.length > 0) return { errors };
        // Cells out of sight wait their turn.
        document.querySelector(".output")?.scrollIntoView({ block: "nearest" });
        if (all<HTMLCanvasElement>(".cell canvas[data-paints]").some(inked)) return { drawn: "plot", errors };
        if (!document.querySelector(".cell .plot") && document.querySelector(".cell .table td"))
          return { drawn: "table", errors };
      }
      return { errors: [] };
    },
    [address, patienceMs] as const,
  );
}
