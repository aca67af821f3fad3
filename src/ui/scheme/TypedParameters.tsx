/** Sliders for one use of a typed scheme. They override its source there, and leave other uses alone. */
import { RotateCcw } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import { InputError } from "../../input/errors.ts";
import { own, type JsonObject } from "../../input/json.ts";
import { adjustableNames, type Adjustable } from "../../schemes/language/adjustable.ts";
import { nameLatex } from "../../schemes/latex.ts";
import { IconButton } from "../controls/IconButton.tsx";
import { NumberField } from "../controls/NumberField.tsx";
import { Tex } from "../text/Typeset.tsx";
import { useTypedSources } from "./typed.ts";

/** A source that sets more names than this is a table of coefficients, not a family with parameters. */
const MOST_SLIDERS = 3;

function parametersOf(source: string): Adjustable[] {
  try {
    const all = adjustableNames(source);
    return all.length <= MOST_SLIDERS
      ? all
      : all.filter(({ origin }) => origin === "free").slice(0, MOST_SLIDERS);
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

interface Props {
  id: string;
  params: JsonObject;
  onChange(params: JsonObject): void;
}

export default function TypedParameters({ id, params, onChange }: Props): ReactElement {
  const source = own(useTypedSources(), id) ?? "";
  const offered = useMemo(() => parametersOf(source), [source]);
  // An override of a name that the source has lost stays in view, so that it can be removed.
  const names = [...new Set([...offered.map(({ name }) => name), ...Object.keys(params)])];
  const without = (name: string): JsonObject =>
    Object.fromEntries(Object.entries(params).filter(([other]) => other !== name));
  return (
    <>
      {names.map((name) => {
        const parameter = offered.find((candidate) => candidate.name === name);
        return (
          <span className="field" key={name}>
            <Tex source={nameLatex(name)} />
            <NumberField
              name={`Scheme parameter ${name}`}
              value={own(params, name) ?? Number(parameter?.value.toPrecision(8))}
              slider={parameter && [parameter.min, parameter.max]}
              step={parameter?.step}
              onChange={(value) => onChange({ ...params, [name]: value })}
            />
            <IconButton
              icon={RotateCcw}
              label={`Take ${name} from the source`}
              disabled={!Object.hasOwn(params, name)}
              onClick={() => onChange(without(name))}
            />
          </span>
        );
      })}
    </>
  );
}
