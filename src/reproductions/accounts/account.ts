import type { papers } from "../../references/papers.ts";

/** What a paper adds, and where this project departs from its print. All of it is plain text. */
export interface Account {
  key: keyof typeof papers;
  /** A few words for a list. */
  subject: string;
  contribution: string;
  /** Each names a formula, the form that is used, and the reason. */
  corrections: readonly string[];
}
