/** The cell that marks a notebook as a lesson of the course, so that it stays one when it is edited or shared. */
import { choiceOption, textOption } from "../../input/options.ts";
import type { CellKind } from "../cell.ts";

const options = {
  id: textOption({
    label: "Lesson",
    help: "The id under which progress is kept. One of the course's also gives the lessons before and after.",
    default: "my-lesson",
  }),
  part: choiceOption({
    label: "Part",
    help: "The opening shows the notebook's title, and the closing leads on.",
    default: "opening",
    choices: [
      { value: "opening", label: "Opening" },
      { value: "closing", label: "Closing" },
    ],
  }),
};

export const lessonCell: CellKind<typeof options> = {
  kind: "lesson",
  name: "Lesson heading",
  purpose: "Opens or closes a lesson, and shows how many of its tasks are done.",
  options: () => options,
  evaluate: ({ id }) => ({ values: { id } }),
};
