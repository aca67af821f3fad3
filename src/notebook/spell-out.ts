/** Writing every default into a notebook, so that a later change of defaults cannot alter it. */
import { isObject, own, type Json, type JsonObject } from "../input/json.ts";
import { readOptions } from "../input/options.ts";
import { findCellKind } from "./cells/index.ts";
import { optionsOf, type Cell, type Notebook } from "./document.ts";
import { declarationsOf, mapValues, measureOf, referenceName, substitute } from "./variables.ts";

type Variables = Notebook["variables"];

/** For each variable, the complete forms that its readers give it, as JSON. */
type Readings = Map<string, Set<string>>;

/** The cell's options as evaluation will see them, or nothing if it will refuse them. */
function completeOptions(cell: Cell, variables: Variables): JsonObject | undefined {
  const kind = findCellKind(cell.kind);
  if (!kind) return undefined;
  try {
    const given = optionsOf(cell);
    const declared = declarationsOf(kind, given, variables);
    // Read twice, since a default may itself be a short form, such as a scheme's id.
    const values = readOptions(declared, readOptions(declared, substitute(given, variables, declared)));
    return JSON.parse(JSON.stringify(values)) as JsonObject;
  } catch {
    return undefined;
  }
}

/** `complete`, with the references of `given` back in their places. */
function keepReferences(
  given: Json | undefined,
  complete: Json,
  variables: Variables,
  readings: Readings,
): Json {
  const keep = (part: Json | undefined, whole: Json): Json =>
    keepReferences(part, whole, variables, readings);
  const name = referenceName(given);
  if (name !== undefined && given !== complete) {
    const reading = JSON.stringify(keep(own(variables, name), complete));
    readings.set(name, (readings.get(name) ?? new Set<string>()).add(reading));
    return `$${name}`;
  }
  if (Array.isArray(complete)) {
    const items = Array.isArray(given) ? given : [given];
    return complete.map((item, index) => keep(items[index], item));
  }
  if (!isObject(complete) || !isObject(given)) return complete;
  return mapValues(complete, (value, key) => keep(own(given, key), value));
}

/** Idempotent, and no result changes. A cell that cannot be read is kept exactly as it is. */
export function spellOut(notebook: Notebook): Notebook {
  const readings: Readings = new Map();
  const spell = (cell: Cell): Cell => {
    const complete = completeOptions(cell, notebook.variables);
    if (!complete) return cell;
    const options = keepReferences(cell, complete, notebook.variables, readings) as JsonObject;
    const measure = measureOf(findCellKind(cell.kind), cell);
    return { ...cell, ...options, ...(measure && { measure: spell(measure) }) };
  };
  const cells = notebook.cells.map(spell);
  const variables = mapValues(notebook.variables, (value, name) => {
    const [reading, ...others] = readings.get(name) ?? [];
    // A number stays a number, though a formula reads it as text; readers that disagree leave it alone.
    return reading === undefined || others.length > 0 || typeof value === "number"
      ? value
      : (JSON.parse(reading) as Json);
  });
  return { ...notebook, variables, cells };
}
