/** Light or dark: the system's choice, until the reader makes their own. */
import { create, type StoreApi, type UseBoundStore } from "zustand";

export type Theme = "light" | "dark";

const KEY = "stencilscope.theme";
const system = matchMedia("(prefers-color-scheme: dark)");
const systemTheme = (): Theme => (system.matches ? "dark" : "light");

function storedTheme(): Theme | undefined {
  try {
    const stored = localStorage.getItem(KEY);
    return stored === "light" || stored === "dark" ? stored : undefined;
  } catch {
    return undefined;
  }
}

export const useTheme: UseBoundStore<StoreApi<{ theme: Theme }>> = create(() => ({ theme: systemTheme() }));

/** Unlike `chooseTheme`, this is not remembered. */
export function showTheme(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState({ theme });
}

export function chooseTheme(theme: Theme): void {
  showTheme(theme);
  try {
    if (theme === systemTheme()) localStorage.removeItem(KEY);
    else localStorage.setItem(KEY, theme);
  } catch {
    // With storage blocked, the choice lasts as long as the page.
  }
}

showTheme(storedTheme() ?? systemTheme());
system.addEventListener("change", () => showTheme(storedTheme() ?? systemTheme()));
