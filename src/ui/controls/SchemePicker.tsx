import { BookOpen } from "lucide-react";
import type { ReactElement } from "react";
import { isObject, own, type Json, type JsonObject } from "../../input/json.ts";
import { catalogue, findEntry } from "../../schemes/catalogue/index.ts";
import { Notation } from "../text/Notation.tsx";
import { IconButton } from "./IconButton.tsx";
import { NumberField } from "./NumberField.tsx";
import { Popover } from "./Popover.tsx";
import { SchemeCard } from "./SchemeCard.tsx";
import { Select, type Item } from "./Select.tsx";
import { showValue } from "./typed-values.ts";

export const schemeItems: readonly Item[] = catalogue.map(({ id, name, family }) => ({
  value: id,
  label: name,
  group: family,
}));

interface Props {
  name: string;
  value: Json;
  onChange(value: Json): void;
}

export function SchemePicker({ name, value, onChange }: Props): ReactElement {
  const choice: JsonObject = isObject(value) ? value : { id: value };
  const id = showValue(choice.id ?? null);
  const params = isObject(choice.params) ? choice.params : {};
  return (
    <span className="scheme-picker">
      <span className="field">
        <Select name={name} value={id} items={schemeItems} onChange={onChange} />
        <Popover
          label="About this scheme"
          align="start"
          trigger={<IconButton icon={BookOpen} label="Formula, order and closure" />}
        >
          <SchemeCard choice={choice} onChange={onChange} />
        </Popover>
      </span>
      {findEntry(id)?.params.map((parameter) => (
        <span className="field" key={parameter.name}>
          <span className="field-label">
            <Notation text={`$${parameter.label}$`} />
          </span>
          <NumberField
            name={`Scheme parameter ${parameter.name}`}
            value={own(params, parameter.name) ?? parameter.default}
            slider={[parameter.min, parameter.max]}
            step={parameter.step}
            onChange={(number) => onChange({ ...choice, params: { ...params, [parameter.name]: number } })}
          />
        </span>
      ))}
    </span>
  );
}
