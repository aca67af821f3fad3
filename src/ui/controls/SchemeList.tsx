import { X } from "lucide-react";
import type { ReactElement } from "react";
import type { Json } from "../../input/json.ts";
import { referenceName } from "../../notebook/variables.ts";
import { IconButton } from "./IconButton.tsx";
import { SchemePicker, useSchemeItems } from "./SchemePicker.tsx";
import { Select } from "./Select.tsx";

interface Props {
  name: string;
  value: Json;
  min: number;
  max: number;
  /** The list with its references to variables, which adding and removing must keep. */
  written?: Json;
  onChange(value: Json): void;
}

export function SchemeList({ name, value, min, max, written, onChange }: Props): ReactElement {
  const schemeItems = useSchemeItems();
  const values = [value].flat();
  const items = Array.isArray(written) ? written : values;
  return (
    <span className="scheme-list">
      {values.map((item, index) => (
        <span key={index}>
          <SchemePicker
            name={`${name} ${index + 1}`}
            value={item}
            onChange={(next) => onChange(items.with(index, next))}
          />
          {referenceName(items[index]) && <code>{items[index] as string}</code>}
          <IconButton
            icon={X}
            disabled={values.length <= min}
            label={`Remove scheme ${index + 1}`}
            onClick={() => onChange(items.toSpliced(index, 1))}
          />
        </span>
      ))}
      {values.length < max && (
        <Select
          name={`Add to ${name}`}
          className="quiet"
          value=""
          placeholder="Add a scheme…"
          items={schemeItems}
          onChange={(id) => onChange([...items, id])}
        />
      )}
    </span>
  );
}
