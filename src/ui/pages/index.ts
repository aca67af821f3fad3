/** What an address can name besides a notebook's link. All of it loads on demand. */
import type { ComponentType } from "react";
import type { Notebook } from "../../notebook/document.ts";

export interface SitePage {
  /** Its address is `?page=ID`. */
  id: string;
  label: string;
  load(): Promise<{ default: ComponentType }>;
}

/** In the order of the top bar. */
export const pages: readonly SitePage[] = [
  { id: "course", label: "Course", load: () => import("../course/CoursePage.tsx") },
  { id: "gallery", label: "Gallery", load: () => import("../gallery/GalleryPage.tsx") },
  { id: "schemes", label: "Schemes", load: () => import("../atlas/AtlasPage.tsx") },
  { id: "papers", label: "Papers", load: () => import("../papers/PapersPage.tsx") },
];

/** Gives the notebook of that id, or throws an `InputError`. */
export type NotebookSource = (id: string) => Notebook | Promise<Notebook>;

/** Notebooks that come with the site. `?NAME=ID` opens one, and stays in the address while it is edited. */
export const sources: Record<string, () => Promise<{ default: NotebookSource }>> = {
  preset: () => import("../gallery/open-preset.ts"),
  lesson: () => import("../course/open-lesson.ts"),
};
