import { BookOpen } from "lucide-react";
import { lazy, Suspense, useMemo, type ReactElement } from "react";
import { isObject, own, type Json, type JsonObject } from "../../input/json.ts";
import { findEntry, wholeCatalogue } from "../../schemes/catalogue/index.ts";
import { useTypedNames } from "../scheme/typed.ts";
import { Notation } from "../text/Notation.tsx";
import { IconButton } from "./IconButton.tsx";
import { NumberField } from "./NumberField.tsx";
import { Popover } from "./Popover.tsx";
import { Select, withUnset, type Item } from "./Select.tsx";
import { showValue } from "./typed-values.ts";

const SchemeCard = lazy(() => import("./SchemeCard.tsx"));
const TypedParameters = lazy(() => import("../scheme/TypedParameters.tsx"));

const builtIn: readonly Item[] = wholeCatalogue.map(({ id, name, family }) => ({
  value: id,
  label: name,
  group: family,
}));

export function useSchemeItems(): readonly Item[] {
  const names = useTypedNames();
  return useMemo(() => {
    const typed = names.filter((name) => !findEntry(name));
    return [...typed.map((name) => ({ value: name, label: name, group: "In this notebook" })), ...builtIn];
  }, [names]);
}

interface Props {
  name: string;
  value: Json;
  /** What null means, if it may be chosen. */
  unset?: string;
  onChange(value: Json): void;
}

export function SchemePicker({ name, value, unset, onChange }: Props): ReactElement {
  const choice: JsonObject = isObject(value) ? value : { id: value };
  const id = showValue(choice.id ?? null);
  const params = isObject(choice.params) ? choice.params : {};
  const items = useSchemeItems();
  const isTyped = !findEntry(id) && items.some((item) => item.value === id);
  return (
    <span className="scheme-picker">
      <span className="field">
        <Select name={name} value={id} {...withUnset(items, unset, onChange)} />
        {value !== null && (
          <Popover
            label="About this scheme"
            align="start"
            trigger={<IconButton icon={BookOpen} label="Formula, order and closure" />}
          >
            <Suspense fallback={<div className="scheme-card" />}>
              <SchemeCard choice={choice} onChange={onChange} />
            </Suspense>
          </Popover>
        )}
      </span>
      {isTyped && (
        <Suspense>
          <TypedParameters
            id={id}
            params={params}
            onChange={(next) => onChange({ ...choice, params: next })}
          />
        </Suspense>
      )}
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
