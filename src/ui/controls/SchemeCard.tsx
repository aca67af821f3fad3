/** A scheme's formula, order, closure and source. */
import { useEffect, useState, type ReactElement } from "react";
import { messageOf } from "../../input/errors.ts";
import type { JsonObject } from "../../input/json.ts";
import { findEntry } from "../../schemes/catalogue/index.ts";
import { secondChoices } from "../../schemes/choice.ts";
import type { SchemeDescription } from "../../schemes/describe.ts";
import { pool } from "../engine/pool.ts";
import { Notation } from "../text/Notation.tsx";
import { Tex } from "../text/Typeset.tsx";
import { Select } from "./Select.tsx";
import { showValue } from "./typed-values.ts";

function useDescription(choice: JsonObject): SchemeDescription | string {
  const [description, setDescription] = useState<SchemeDescription | string>("");
  const key = JSON.stringify(choice);
  useEffect(() => {
    let current = true;
    void pool.quick
      .describeScheme(JSON.parse(key) as JsonObject, {})
      .catch(messageOf)
      .then((answer) => current && setDescription(answer));
    return (): void => void (current = false);
  }, [key]);
  return description;
}

const orderText = (order: number | null): string => (order === null ? "spectral accuracy" : `order ${order}`);

function Formulas({ latex }: { latex: readonly string[] }): ReactElement {
  return (
    <div className="formulas">
      {latex.map((source, index) => (
        <Tex key={index} source={source} />
      ))}
    </div>
  );
}

export function SchemeCard({
  choice,
  onChange,
}: {
  choice: JsonObject;
  onChange(value: JsonObject): void;
}): ReactElement {
  const description = useDescription(choice);
  if (typeof description === "string") return <p className="scheme-card">{description}</p>;
  const closures = findEntry(showValue(choice.id))?.closures ?? [];
  return (
    <div className="scheme-card">
      <h3>
        {description.name} <small>{orderText(description.order)}</small>
      </h3>
      <Formulas latex={description.latex} />
      <h4>
        Second derivative <small>{orderText(description.secondOrder)}</small>
        <Select
          name="Second derivative"
          value={showValue(choice.second ?? "auto")}
          items={secondChoices}
          onChange={(second) => onChange({ ...choice, second })}
        />
      </h4>
      <Formulas latex={description.secondLatex} />
      {closures.length > 0 && (
        <h4>
          Closure
          <Select
            name="Closure"
            value={showValue(choice.closure ?? closures[0].id)}
            items={closures.map(({ id, name }) => ({ value: id, label: name }))}
            onChange={(closure) => onChange({ ...choice, closure })}
          />
        </h4>
      )}
      <Formulas latex={description.closureLatex} />
      {description.notes.map((note) => (
        <p key={note}>
          <Notation text={note} />
        </p>
      ))}
      <cite>{description.citation}</cite>
    </div>
  );
}
