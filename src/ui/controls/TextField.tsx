import { useEffect, useRef, useState, type ComponentProps, type ReactElement } from "react";

/** A formula is taken once typing pauses for this long. */
const PAUSE_MS = 450;

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  /** Takes the text while it is being typed, not only on Enter or on leaving the field. */
  live?: boolean;
  onCommit(text: string): void;
}

/** Holds what is being typed apart from the notebook, so that half a number never reaches a cell. */
export function TextField({ value, live, onCommit, ...rest }: Props): ReactElement {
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
  const finish = (): void => {
    commit.current();
    setDraft(undefined);
  };
  return (
    <input
      type="text"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      {...rest}
      value={draft ?? value}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={finish}
      onKeyDown={({ key }) => {
        if (key === "Enter") finish();
        if (key !== "Escape") return;
        commit.current = (): void => undefined;
        setDraft(undefined);
      }}
    />
  );
}
