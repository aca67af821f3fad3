/** Faults marked in an editor's text, with their quick fixes. */
import type { Place } from "../../input/errors.ts";
import type { Fix } from "../../schemes/language/finding.ts";
import { monaco } from "./monaco.ts";

export interface Underline {
  message: string;
  place: Place;
  warning?: boolean;
  fixes?: readonly Fix[];
}

type Model = monaco.editor.ITextModel;

const shown = new WeakMap<Model, readonly Underline[]>();

/** The model's lines end in LF, while the text that the offsets count may have CRLF. */
function rangeOf(model: Model, text: string, start: number, end: number): monaco.Range {
  const at = (offset: number): monaco.Position =>
    model.getPositionAt(text.slice(0, offset).replaceAll("\r\n", "\n").length);
  return monaco.Range.fromPositions(at(start), at(end));
}

export function underline(model: Model, underlines: readonly Underline[]): void {
  shown.set(model, underlines);
  const markers = underlines.map(({ message, place: { text, start, end }, warning }) => ({
    ...rangeOf(model, text, start, Math.max(end, start + 1)).toJSON(),
    message,
    severity: warning ? monaco.MarkerSeverity.Warning : monaco.MarkerSeverity.Error,
  }));
  monaco.editor.setModelMarkers(model, "stencilscope", markers);
}

monaco.languages.registerCodeActionProvider("*", {
  provideCodeActions(model, range): monaco.languages.CodeActionList {
    const actions = (shown.get(model) ?? [])
      .filter(({ place: { text, start, end } }) => rangeOf(model, text, start, end).intersectRanges(range))
      .flatMap(({ place, fixes = [] }) =>
        fixes.map(({ label, start, end, text }) => {
          const textEdit = { range: rangeOf(model, place.text, start, end), text };
          const edits = [{ resource: model.uri, versionId: model.getVersionId(), textEdit }];
          return { title: label, kind: "quickfix", edit: { edits } };
        }),
      );
    return { actions, dispose: () => undefined };
  },
});
