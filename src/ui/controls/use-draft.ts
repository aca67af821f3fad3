import { useEffect, useRef, useState } from "react";

/** A formula is taken once typing pauses for this long. */
const PAUSE_MS = 450;

export interface Draft {
  text: string;
  type(text: string): void;
  finish(): void;
  abandon(): void;
}

/** Holds what is being typed apart from the notebook, so that half a number never reaches a cell. */
export function useDraft(value: string, live: boolean | undefined, onCommit: (text: string) => void): Draft {
  const [draft, setDraft] = useState<string>();
  const commit = useRef(() => {});
  useEffect(() => {
    commit.current = (): void => void (draft !== undefined && draft !== value && onCommit(draft));
  });
  useEffect(() => {
    const timer = live ? setTimeout(() => commit.current(), PAUSE_MS) : undefined;
    return (): void => clearTimeout(timer);
  }, [draft, live]);
  // A popover that closes takes its fields away without a blur.
  useEffect(() => (): void => commit.current(), []);
  return {
    text: draft ?? value,
    type: setDraft,
    finish(): void {
      commit.current();
      setDraft(undefined);
    },
    abandon(): void {
      commit.current = (): void => undefined;
      setDraft(undefined);
    },
  };
}
