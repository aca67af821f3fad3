/** A Monaco editor that grows with its text. */
import { useEffect, useRef, type ReactElement } from "react";
import type { Place } from "../../input/errors.ts";
import { monaco } from "./monaco.ts";

const LEAST_HEIGHT = 64;
const MOST_HEIGHT = 520;

const OPTIONS: monaco.editor.IStandaloneEditorConstructionOptions = {
  automaticLayout: true,
  fontFamily: 'ui-monospace, "SF Mono", "Cascadia Mono", Menlo, "DejaVu Sans Mono", monospace',
  fontSize: 13,
  lineHeight: 20,
  lineNumbersMinChars: 3,
  padding: { top: 8, bottom: 8 },
  minimap: { enabled: false },
  overviewRulerLanes: 0,
  renderLineHighlight: "none",
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false },
  wordWrap: "on",
  wrappingIndent: "indent",
  wordBasedSuggestions: "off",
  acceptSuggestionOnEnter: "smart",
  tabSize: 2,
  // Tab leaves the editor, so that the keyboard is never trapped in it.
  tabFocusMode: true,
};

export interface Underline {
  message: string;
  place: Place;
  warning?: boolean;
}

interface Props {
  label: string;
  language: string;
  /** The model's file name ends with it, for languages that go by that. */
  extension?: string;
  value: string;
  /** Those whose place is in another text than `value` are out of date, and left out. */
  underlines?: readonly Underline[];
  /** Called for the user's own edits only. */
  onChange(value: string): void;
}

let models = 0;

export function CodeEditor({
  label,
  language,
  extension = "txt",
  value,
  underlines,
  onChange,
}: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const model = useRef<monaco.editor.ITextModel>(null);
  const latest = useRef({ value, onChange, syncing: false });

  useEffect(() => {
    latest.current = { value, onChange, syncing: true };
    const text = model.current;
    // An edit, unlike setValue, keeps the editor's own undo history.
    if (text && text.getValue() !== value.replace(/\r\n?/g, "\n")) {
      text.pushEditOperations(null, [{ range: text.getFullModelRange(), text: value }], () => null);
    }
    latest.current.syncing = false;
  }, [value, onChange]);

  useEffect(() => {
    const host = element.current;
    if (!host) return;
    const text = monaco.editor.createModel(
      latest.current.value,
      language,
      monaco.Uri.file(`cell-${models++}.${extension}`),
    );
    text.setEOL(monaco.editor.EndOfLineSequence.LF);
    model.current = text;
    const editor = monaco.editor.create(host, { ...OPTIONS, model: text, ariaLabel: label });
    const fit = (): void => {
      host.style.height = `${Math.min(Math.max(editor.getContentHeight(), LEAST_HEIGHT), MOST_HEIGHT)}px`;
    };
    fit();
    editor.onDidContentSizeChange(fit);
    text.onDidChangeContent(() => latest.current.syncing || latest.current.onChange(text.getValue()));
    return (): void => {
      editor.dispose();
      text.dispose();
    };
  }, [label, language, extension]);

  useEffect(() => {
    const text = model.current;
    if (!text) return;
    const markers = (underlines ?? [])
      .filter(({ place }) => place.text === value)
      .map(({ message, place, warning }) => {
        const start = text.getPositionAt(place.start);
        const end = text.getPositionAt(Math.max(place.end, place.start + 1));
        const severity = warning ? monaco.MarkerSeverity.Warning : monaco.MarkerSeverity.Error;
        return { ...monaco.Range.fromPositions(start, end).toJSON(), message, severity };
      });
    monaco.editor.setModelMarkers(text, "stencilscope", markers);
  }, [underlines, value]);

  return (
    <div className="code-editor">
      <div ref={element} />
    </div>
  );
}
