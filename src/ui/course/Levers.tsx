/** The variables that a cell reads, so that it can be played where it stands. */
import type { ReactElement } from "react";
import { shownAs, VariableField } from "../controls/VariableField.tsx";
import { valueOf, type Field } from "../store/fields.ts";
import { useNotebook } from "../store/notebook.ts";
import { leversOf } from "./levers-of.ts";

export default function Levers({ fields }: { fields: readonly Field[] }): ReactElement {
  const variables = useNotebook((state) => state.notebook.variables);
  const sliders = useNotebook((state) => state.notebook.sliders);
  return (
    <>
      {leversOf(fields, variables).map(({ name, reader }) => {
        const value = valueOf(variables[name], variables);
        const option = shownAs(name, value, sliders, reader);
        return <VariableField key={name} name={name} value={value} option={option} reader={reader} />;
      })}
    </>
  );
}
