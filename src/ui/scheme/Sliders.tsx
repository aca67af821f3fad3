/** Sliders for a scheme's adjustable names. They write `name = value` into the source. */
import { useState, type ReactElement } from "react";
import type { SchemeDetails } from "../../notebook/cells/scheme-details.ts";
import { setValue } from "../../schemes/language/adjustable.ts";
import { NumberField } from "../controls/NumberField.tsx";
import { Tex } from "../text/Typeset.tsx";

interface Props {
  source: string;
  details: SchemeDetails;
  /** While the source has an error, there is no telling where a value stands in it. */
  disabled: boolean;
  onChange(change: (source: string) => string): void;
}

export function Sliders({ source, details, disabled, onChange }: Props): ReactElement | null {
  // The thumb follows the hand at once, though the details come a moment later.
  const [held, setHeld] = useState<{ name: string; value: number; source: string }>();
  if (details.adjustable.length === 0) return null;
  const move = (name: string, value: number): void =>
    onChange((old) => {
      const next = setValue(old, name, value);
      setHeld({ name, value, source: next });
      return next;
    });
  return (
    <fieldset className="scheme-sliders" aria-label="Adjustable coefficients" disabled={disabled}>
      {details.adjustable.map(({ name, nameLatex, value, min, max, step }) => (
        <div key={name} className="field">
          <Tex source={nameLatex} />
          <NumberField
            name={name}
            slider={[min, max]}
            step={step}
            value={held?.name === name && held.source === source ? held.value : Number(value.toPrecision(10))}
            onChange={(next) => typeof next === "number" && Number.isFinite(next) && move(name, next)}
          />
        </div>
      ))}
    </fieldset>
  );
}
