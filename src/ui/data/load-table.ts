/** Tables that the user picks or drops. */
import { InputError, messageOf, quote } from "../../input/errors.ts";
import { decodeTable } from "../../input/text.ts";
import { freeDataName } from "../../notebook/cells/data/names.ts";
import { LONGEST_TABLE, tableTooLong } from "../../notebook/cells/data/options.ts";
import { LIMITS, readNotebook } from "../../notebook/document.ts";
import { spliceCells, useNotebook } from "../store/notebook.ts";
import { notify } from "../store/notices.ts";

/** `take` gets the text of a file that holds a table. Any other file ends in a notice. */
export async function loadTable(file: File, take: (text: string) => void): Promise<void> {
  try {
    // UTF-16 takes two bytes to a character.
    if (file.size > 2 * LONGEST_TABLE + 2) throw tableTooLong();
    const { text, notes } = decodeTable(new Uint8Array(await file.arrayBuffer()));
    if (text.length > LONGEST_TABLE) throw tableTooLong();
    if (!/\d/.test(text)) throw new InputError("It holds no numbers. Choose a table or a notebook.");
    take(text);
    for (const note of notes) notify(note, { calm: true });
  } catch (error) {
    notify(`${quote(file.name)} could not be opened. ${messageOf(error)}`);
  }
}

export function addDataCell(file: File): Promise<void> {
  return loadTable(file, (table) => {
    const { notebook } = useNotebook.getState();
    const cell = { kind: "data", title: file.name, name: freeDataName(notebook.cells), table };
    if (notebook.cells.length >= LIMITS.cells) throw new InputError("This notebook is full. Remove a cell.");
    // A notebook past the limit of size could not be opened again.
    readNotebook({ ...notebook, cells: [...notebook.cells, cell] });
    spliceCells(notebook.cells.length, 0, cell);
    requestAnimationFrame(() => document.querySelector(".cell:last-child")?.scrollIntoView());
  });
}
