/** The variables that a cell reads, so that it can be played where it stands. */
import type { ReactElement } from "react";
import { shownAs, VariableField } from "../controls/VariableField.tsx";
import { useUsage } from "../shell/use-usage.ts";
import { valueOf, type Field } from "../store/fields.ts";
import { useNotebook } from "../store/notebook.ts";
import { leversOf } from "./levers-of.ts";

export default function Levers({ fields }: { fields: readonly Field[] }): ReactElement {
  const notebook = useNotebook((state) => state.notebook);
  const { variables, sliders } = notebook;
  const { readers } = useUsage(notebook);
  return (
    <>
      {leversOf(fields, variables).map((name) => {
        // It has the control that it has in the bar, unless only a goal's measure reads it.
        const reader = readers.get(name) ?? fields.find(({ variable }) => variable === name)?.option;
        const value = valueOf(variables[name], variables);
        const option = shownAs(name, value, sliders, reader);
        return <VariableField key={name} name={name} value={value} option={option} reader={reader} />;
      })}
    </>
  );
}
