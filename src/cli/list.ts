/** `stencilscope list`. */
import { list, type Listed, type ListedScheme } from "../notebook/listing.ts";
import { formatTable, type Terminal } from "./terminal.ts";

function schemeRow({ id, name, params, closures }: ListedScheme): string[] {
  const settings = Object.entries(params).map(([param, value]) => `${param} = ${value}`);
  if (closures.length > 0) settings.push(`closures: ${closures.join(", ")}`);
  return [id, name, settings.join("; ")];
}

export function printList(json: boolean, terminal: Terminal): Promise<void> {
  const listing = list();
  if (json) return terminal.print(`${JSON.stringify(listing, null, 2)}\n`);
  const row = ({ id, name }: Listed): string[] => [id, name];
  const sections = Object.entries({
    Schemes: listing.schemes.map(schemeRow),
    Integrators: listing.integrators.map(row),
    Problems: listing.problems.map(row),
    Lessons: listing.lessons.map(row),
  }).filter(([, rows]) => rows.length > 0);
  return terminal.print(sections.map(([heading, rows]) => `${heading}\n${formatTable(rows)}`).join("\n"));
}
