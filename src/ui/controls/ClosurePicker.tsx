/** A scheme's closure: one from its list, or any mix of the closure family's two rows. */
import type { ReactElement } from "react";
import { END_ROWS, NEXT_ROWS } from "../../schemes/catalogue/closure-family.ts";
import type { CatalogueEntry } from "../../schemes/catalogue/index.ts";
import { Select } from "./Select.tsx";

const MIX = "E4-AC5";
const ROWS = [
  { name: "Row at the end node", rows: END_ROWS },
  { name: "Row at the next node", rows: NEXT_ROWS },
];

interface Props {
  entry: CatalogueEntry;
  value: string;
  onChange(closure: string): void;
}

export function ClosurePicker({ entry, value, onChange }: Props): ReactElement {
  const isMix = (id: string): boolean => Object.hasOwn(END_ROWS, id.split("-")[0]);
  const items = entry.closures
    .filter(({ id }) => !isMix(id))
    .map(({ id, name }) => ({ value: id, label: name }));
  if (entry.mixesClosures) items.push({ value: isMix(value) ? value : MIX, label: "Gaitonde–Visbal" });
  const parts = value.split("-");
  return (
    <>
      <Select name="Closure" value={value} items={items} onChange={onChange} />
      {isMix(value) &&
        ROWS.map(({ name, rows }, index) => (
          <Select
            key={name}
            name={name}
            value={parts[index] ?? ""}
            items={Object.keys(rows).map((row) => ({ value: row, label: row }))}
            onChange={(row) => onChange(parts.map((part, at) => (at === index ? row : part)).join("-"))}
          />
        ))}
    </>
  );
}
