import { Trash2 } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { Range } from "../../figures/figure.ts";
import { intervalSchema } from "../../input/options.ts";
import { LIMITS, type Notebook } from "../../notebook/document.ts";
import { referenceName } from "../../notebook/variables.ts";
import { Fault } from "../cells/Messages.tsx";
import { IconButton } from "../controls/IconButton.tsx";
import { TextField } from "../controls/TextField.tsx";
import { parseNumbers } from "../controls/typed-values.ts";
import { removeVariable, writeVariable } from "../store/edits.ts";
import { edit } from "../store/notebook.ts";

function refusal(name: string, { variables }: Notebook): string {
  if (referenceName(`$${name}`) === undefined)
    return "A name starts with a letter, and holds only letters, digits and _.";
  if (Object.hasOwn(variables, name)) return `There is already a variable "${name}". Choose another name.`;
  return Object.keys(variables).length < LIMITS.variables ? "" : "There are too many variables. Remove some.";
}

export function VariableEditor({
  notebook,
  ranges,
}: {
  notebook: Notebook;
  ranges: Map<string, Range>;
}): ReactElement {
  const [name, setName] = useState("");
  const [message, setMessage] = useState("");

  function add(): void {
    const fault = refusal(name.trim(), notebook);
    setMessage(fault);
    if (fault) return;
    edit((current) => writeVariable(current, name.trim(), 1));
    setName("");
  }

  function setRange(variable: string, text: string): void {
    const { data } = intervalSchema.safeParse(parseNumbers(text));
    setMessage(data ? "" : "A range is two numbers with the smaller first, such as 0, 2pi.");
    if (data)
      edit((current) => ({
        ...current,
        sliders: { ...current.sliders, [variable]: { min: data[0], max: data[1] } },
      }));
  }

  return (
    <div className="variable-editor">
      <p className="purpose">
        Use a variable by name in any formula, or tie an option to it in a cell’s settings.
      </p>
      {Object.keys(notebook.variables).map((variable) => (
        <div key={variable}>
          <code>${variable}</code>
          {ranges.has(variable) && (
            <TextField
              aria-label={`Slider range of ${variable}`}
              className="numbers"
              value={ranges.get(variable)?.join(", ") ?? ""}
              onCommit={(text) => setRange(variable, text)}
            />
          )}
          <IconButton
            icon={Trash2}
            label={`Remove ${variable}`}
            onClick={() => edit((current) => removeVariable(current, variable))}
          />
        </div>
      ))}
      <form
        onSubmit={(event) => {
          event.preventDefault();
          add();
        }}
      >
        <input
          type="text"
          aria-label="Name of a new variable"
          placeholder="name"
          value={name}
          onChange={(event) => setName(event.target.value)}
        />
        <button className="button">Add variable</button>
      </form>
      {message && <Fault fault={{ status: "error", message }} />}
    </div>
  );
}
