import type { ComponentProps, ReactElement } from "react";
import { useDraft } from "./use-draft.ts";

interface Props extends Omit<ComponentProps<"input">, "value" | "onChange"> {
  value: string;
  /** Takes the text while it is being typed, not only on Enter or on leaving the field. */
  live?: boolean;
  onCommit(text: string): void;
}

export function TextField({ value, live, onCommit, ...rest }: Props): ReactElement {
  const draft = useDraft(value, live, onCommit);
  return (
    <input
      type="text"
      autoComplete="off"
      autoCapitalize="off"
      spellCheck={false}
      {...rest}
      value={draft.text}
      onChange={(event) => draft.type(event.target.value)}
      onBlur={() => draft.finish()}
      onKeyDown={({ key }) => {
        if (key === "Enter") draft.finish();
        if (key === "Escape") draft.abandon();
      }}
    />
  );
}
