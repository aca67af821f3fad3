import { useMemo, type ReactElement } from "react";
import { plainText } from "../../figures/notation.ts";

export interface Item {
  value: string;
  label: string;
  group?: string;
}

interface Props {
  name: string;
  value: string;
  items: readonly Item[];
  /** Shown for a value that is not among the items; otherwise that value is. */
  placeholder?: string;
  className?: string;
  onChange(value: string): void;
}

function optionsOf(items: readonly Item[]): ReactElement[] {
  const within = (group?: string): ReactElement[] =>
    items
      .filter((item) => item.group === group)
      .map((item) => (
        <option key={item.value} value={item.value}>
          {plainText(item.label)}
        </option>
      ));
  const groups = [...new Set(items.flatMap(({ group }) => group ?? []))].map((group) => (
    <optgroup key={group} label={group}>
      {within(group)}
    </optgroup>
  ));
  return [...within(undefined), ...groups];
}

/** The props of a select whose first item, if `unset` names it, stands for null. */
export function withUnset(
  items: readonly Item[],
  unset: string | undefined,
  onChange: (value: string | null) => void,
): Pick<Props, "items" | "onChange"> {
  if (unset === undefined) return { items, onChange };
  return { items: [{ value: "", label: unset }, ...items], onChange: (picked) => onChange(picked || null) };
}

export function Select({ name, value, items, placeholder, className, onChange }: Props): ReactElement {
  const options = useMemo(() => optionsOf(items), [items]);
  return (
    <select
      aria-label={name}
      className={className}
      value={value}
      onChange={(event) => onChange(event.target.value)}
    >
      {!items.some((item) => item.value === value) && (
        <option value={value} hidden>
          {placeholder ?? value.slice(0, 40)}
        </option>
      )}
      {options}
    </select>
  );
}
