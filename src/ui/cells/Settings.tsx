/** A cell's options: the common ones in a strip, and all of them in a panel. */
import type { ReactElement } from "react";
import { plainText } from "../../figures/notation.ts";
import type { Json } from "../../input/json.ts";
import { referenceName } from "../../notebook/variables.ts";
import { OptionControl } from "../controls/OptionControl.tsx";
import { Select } from "../controls/Select.tsx";
import { patchAt, replaceCell, writeOptions, writeVariable } from "../store/edits.ts";
import type { Field } from "../store/fields.ts";
import { edit, useNotebook } from "../store/notebook.ts";
import { Notation } from "../text/Notation.tsx";

interface Props {
  index: number;
  fields: readonly Field[];
}

function FieldControl({ index, field }: { index: number; field: Field }): ReactElement {
  const { path, option, value, written } = field;
  const write = (next: Json): void =>
    edit(
      (notebook) => writeOptions(notebook, index, patchAt(notebook.cells[index], path, next)),
      `${index} ${path.join(" ")}`,
    );
  return <OptionControl option={option} value={value} written={written} onChange={write} />;
}

/** Options that read a variable are left out: the variable has its own control at the top of the page. */
export function CommonSettings({ index, fields }: Props): ReactElement {
  // A list of schemes takes room, but a lesson asks its reader to add to it.
  const lists = useNotebook(({ notebook }) => notebook.cells.some(({ kind }) => kind === "lesson"));
  return (
    <>
      {fields
        .filter(
          ({ option, variable }) =>
            option.common && variable === undefined && (lists || option.control.type !== "schemes"),
        )
        .map((field) => (
          <span
            className="field"
            key={field.path.join()}
            data-type={field.option.control.type}
            title={plainText(field.option.help)}
          >
            <span className="field-label">
              <Notation text={field.option.label} />
            </span>
            <FieldControl index={index} field={field} />
          </span>
        ))}
    </>
  );
}

const LINKABLE = ["number", "scheme", "integrator"];
const NEW = "+";

/** Ties an option to a variable, or frees it. */
function LinkPicker({ index, field }: { index: number; field: Field }): ReactElement | null {
  const variables = useNotebook((state) => state.notebook.variables);
  const { path, option, value, variable } = field;
  if (!LINKABLE.includes(option.control.type) || (value === null && variable === undefined)) return null;
  const numeric = option.control.type === "number";
  const names = Object.keys(variables).filter(
    (name) => referenceName(`$${name}`) && (typeof variables[name] === "number") === numeric,
  );
  const link = (picked: string): void =>
    edit((notebook) => {
      const base = path[path.length - 1];
      let name = picked === NEW ? base : picked;
      for (let count = 2; picked === NEW && Object.hasOwn(variables, name); count++) name = `${base}${count}`;
      const declared = picked === NEW ? writeVariable(notebook, name, value) : notebook;
      return replaceCell(declared, index, patchAt(notebook.cells[index], path, name ? `$${name}` : value));
    });
  const items = [
    { value: "", label: "own value" },
    ...names.map((name) => ({ value: name, label: `$${name}` })),
    { value: NEW, label: "new variable" },
  ];
  return (
    <Select
      name={`Source of ${plainText(option.label)}`}
      className={variable ? "quiet linked" : "quiet"}
      value={variable ?? ""}
      items={items}
      onChange={link}
    />
  );
}

export function AllSettings({ index, fields }: Props): ReactElement {
  return (
    <div className="settings">
      {fields.map((field) => (
        <div key={field.path.join()} data-type={field.option.control.type}>
          <span className="field-label">
            <Notation text={field.option.label} />
          </span>
          <span className="setting">
            <FieldControl index={index} field={field} />
            <LinkPicker index={index} field={field} />
          </span>
          <small>
            <Notation text={field.option.help} />
          </small>
        </div>
      ))}
    </div>
  );
}
