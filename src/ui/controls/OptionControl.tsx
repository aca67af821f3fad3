/** The control that an option's declaration asks for. */
import { lazy, memo, Suspense, useCallback, useLayoutEffect, useRef, type ReactElement } from "react";
import { plainText } from "../../figures/notation.ts";
import type { Json } from "../../input/json.ts";
import type { Option } from "../../input/options.ts";
import { DataSelect } from "../data/DataSelect.tsx";
import { IntegratorPicker } from "../design/IntegratorPicker.tsx";
import { LinesField } from "./LinesField.tsx";
import { NumberField } from "./NumberField.tsx";
import { ProblemSelect } from "./ProblemSelect.tsx";
import { SchemeList } from "./SchemeList.tsx";
import { SchemePicker } from "./SchemePicker.tsx";
import { Select } from "./Select.tsx";
import { TextField } from "./TextField.tsx";
import { parseNumbers, showValue } from "./typed-values.ts";

const FacesField = lazy(() => import("./FacesField.tsx"));

interface Props {
  option: Pick<Option<unknown>, "label" | "control">;
  value: Json;
  written?: Json;
  onChange(value: Json): void;
}

function Control({ option: { label, control }, value, written, onChange }: Props): ReactElement | null {
  const name = plainText(label);
  const text = showValue(value);
  switch (control.type) {
    case "number":
      return <NumberField {...control} name={name} value={value} onChange={onChange} />;
    case "numbers":
      return (
        <TextField
          aria-label={name}
          className="numbers"
          value={text}
          placeholder={control.unset}
          onCommit={(typed) => onChange(typed.trim() ? parseNumbers(typed) : null)}
        />
      );
    case "choice":
      return (
        <Select
          name={name}
          value={text}
          items={control.choices.map((choice) => ({ ...choice, value: String(choice.value) }))}
          onChange={(picked) =>
            onChange(control.choices.find((choice) => String(choice.value) === picked)?.value ?? picked)
          }
        />
      );
    case "toggle":
      return (
        <input
          type="checkbox"
          aria-label={name}
          checked={value === true}
          onChange={(event) => onChange(event.target.checked)}
        />
      );
    case "expression":
    case "text":
      if (control.type === "expression" && control.lines) {
        return <LinesField name={name} value={text} typeset={control.typeset} onCommit={onChange} />;
      }
      return (
        <TextField
          aria-label={name}
          className={control.type}
          live
          placeholder={control.type === "expression" ? control.unset : undefined}
          value={text}
          onCommit={onChange}
        />
      );
    case "scheme":
      return <SchemePicker unset={control.unset} name={name} value={value} onChange={onChange} />;
    case "schemes":
      return <SchemeList {...control} name={name} value={value} written={written} onChange={onChange} />;
    case "integrator":
      return <IntegratorPicker unset={control.unset} name={name} value={value} onChange={onChange} />;
    case "problem":
      return <ProblemSelect name={name} value={text} onChange={onChange} />;
    case "data":
      return <DataSelect name={name} value={text} onChange={onChange} />;
    case "faces":
      return (
        <Suspense>
          <FacesField name={name} value={value} onChange={onChange} />
        </Suspense>
      );
    case "group":
      return null;
  }
}

const lookOf = ({ option, value, written }: Props): string =>
  JSON.stringify([option.label, option.control, value, written]);

const SteadyControl = memo(Control, (before, after) => lookOf(before) === lookOf(after));

/** React rewrites an input whenever it renders it, and the browser then restyles it. A drag should touch one control. */
export function OptionControl({ onChange, ...rest }: Props): ReactElement {
  const latest = useRef(onChange);
  useLayoutEffect(() => void (latest.current = onChange));
  const change = useCallback((value: Json): void => latest.current(value), []);
  return <SteadyControl {...rest} onChange={change} />;
}
