/** A cell's options: the common ones in a strip, and all of them in a panel. */
import { lazy, Suspense, type ReactElement } from "react";
import { plainText } from "../../figures/notation.ts";
import type { Json } from "../../input/json.ts";
import { referenceName } from "../../notebook/variables.ts";
import { OptionControl } from "../controls/OptionControl.tsx";
import { Select } from "../controls/Select.tsx";
import { patchAt, replaceCell, writeOptions, writeVariable } from "../store/edits.ts";
import type { Field } from "../store/fields.ts";
import { edit, useNotebook } from "../store/notebook.ts";
import { Notation } from "../text/Notation.tsx";

const Levers = lazy(() => import("../course/Levers.tsx"));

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

/**
 * Options that read a variable are left out: the variable has its own control at the top of the page.
 * A lesson is long, and on a phone the top is far away, so there a cell has its variables too.
 */
export function CommonSettings({ index, fields }: Props): ReactElement {
  // A list of schemes takes room, but a lesson asks its reader to add to it.
  const inLesson = useNotebook(({ notebook }) => notebook.cells.some(({ kind }) => kind === "lesson"));
  return (
    <>
      <Suspense>{inLesson && <Levers fields={fields} />}</Suspense>
      {fields
        .filter(
          ({ option, variable }) =>
            option.common && variable === undefined && (inLesson || option.control.type !== "schemes"),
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

const listOf = ({ option: { control } }: Field): string | undefined =>
  control.type === "toggle" ? control.among : undefined;

/** The switches of one list share a row, a label and a line of help. */
function Switches({ index, fields }: Props): ReactElement {
  const label = listOf(fields[0]) ?? "";
  return (
    <div data-type="switches" role="group" aria-label={plainText(label)}>
      <span className="field-label">
        <Notation text={label} />
      </span>
      <span className="switches">
        {fields.map((field) => (
          <label key={field.path.join()}>
            <FieldControl index={index} field={field} />
            <Notation text={field.option.label} />
          </label>
        ))}
      </span>
      <small>
        <Notation text={fields[0].option.help} />
      </small>
    </div>
  );
}

function Setting({ index, field }: { index: number; field: Field }): ReactElement {
  return (
    <div data-type={field.option.control.type}>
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
  );
}

export function AllSettings({ index, fields }: Props): ReactElement {
  const rows = new Map<string, Field[]>();
  for (const field of fields) {
    const key = (listOf(field) ? field.path.slice(0, -1) : field.path).join();
    rows.set(key, [...(rows.get(key) ?? []), field]);
  }
  return (
    <div className="settings">
      {Array.from(rows, ([key, row]) =>
        listOf(row[0]) ? (
          <Switches key={key} index={index} fields={row} />
        ) : (
          <Setting key={key} index={index} field={row[0]} />
        ),
      )}
    </div>
  );
}
