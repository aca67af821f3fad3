import type { CSSProperties, ReactElement } from "react";
import { niceStep } from "../../figures/range.ts";
import type { Json } from "../../input/json.ts";
import type { NumberLimits } from "../../input/options.ts";
import { TextField } from "./TextField.tsx";
import { parseNumber, showValue } from "./typed-values.ts";

interface Props extends Pick<NumberLimits, "slider" | "step" | "integer"> {
  name: string;
  value: Json;
  /** What an empty field means, if it may be empty. */
  unset?: string;
  onChange(value: Json): void;
}

export function NumberField({ name, value, slider, step, integer, unset, onChange }: Props): ReactElement {
  const share = slider && typeof value === "number" ? (value - slider[0]) / (slider[1] - slider[0]) : 0;
  const text = showValue(value);
  // A number with all its digits, such as 2/3, would not fit anyway: it is cut short with an ellipsis.
  const length = text ? text.length : Math.min((unset ?? "").length, 14);
  return (
    <span className="number-field">
      {slider && (
        <input
          type="range"
          aria-label={name}
          min={slider[0]}
          max={slider[1]}
          step={step ?? (integer ? 1 : niceStep((slider[1] - slider[0]) / 400))}
          value={typeof value === "number" ? value : slider[0]}
          style={{ "--share": Math.min(Math.max(share, 0), 1) } as CSSProperties}
          onChange={(event) => onChange(event.target.valueAsNumber)}
        />
      )}
      <TextField
        aria-label={slider ? `${name} value` : name}
        className="number"
        style={{ width: `${(length > 14 ? 8 : Math.max(length, 6)) + 2}ch` }}
        value={text}
        placeholder={unset}
        onCommit={(typed) =>
          typed.trim() ? onChange(parseNumber(typed)) : unset !== undefined && onChange(null)
        }
      />
    </span>
  );
}
