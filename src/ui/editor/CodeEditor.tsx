/** A Monaco editor that grows with its text. */
import { useEffect, useRef, type ReactElement } from "react";
import { reducedMotion } from "../access/motion.ts";
import { monaco } from "./monaco.ts";
import { underline, type Underline } from "./underlines.ts";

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
  codeLens: false,
  colorDecorators: false,
  contextmenu: false,
  cursorBlinking: reducedMotion.matches ? "solid" : "blink",
  dropIntoEditor: { enabled: false },
  folding: false,
  links: false,
  occurrencesHighlight: "off",
  stickyScroll: { enabled: false },
  // Greek letters and the true minus are at home here.
  unicodeHighlight: { ambiguousCharacters: false, nonBasicASCII: false },
  overviewRulerLanes: 0,
  renderLineHighlight: "none",
  scrollBeyondLastLine: false,
  scrollbar: { alwaysConsumeMouseWheel: false, useShadows: false },
  wordWrap: "on",
  wordWrapBreakBeforeCharacters: "",
  wordWrapBreakAfterCharacters: " ,",
  wrappingIndent: "indent",
  wordBasedSuggestions: "off",
  acceptSuggestionOnEnter: "smart",
  tabSize: 2,
  // Tab leaves the editor, so that the keyboard is never trapped in it.
  tabFocusMode: true,
};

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

/** An edit of just the part that differs keeps the cursor, the scroll and the editor's own undo history. */
function bringUpTo(model: monaco.editor.ITextModel, value: string): void {
  const old = model.getValue();
  if (old === value) return;
  const shortest = Math.min(old.length, value.length);
  let [head, tail] = [0, 0];
  while (head < shortest && old[head] === value[head]) head++;
  while (head + tail < shortest && old.at(-1 - tail) === value.at(-1 - tail)) tail++;
  // Monaco would widen a range that splits a surrogate pair.
  if (/[\uD800-\uDBFF]/.test(old.charAt(head - 1))) head--;
  if (/[\uDC00-\uDFFF]/.test(old.charAt(old.length - tail))) tail--;
  const range = monaco.Range.fromPositions(model.getPositionAt(head), model.getPositionAt(old.length - tail));
  model.pushStackElement();
  model.pushEditOperations(null, [{ range, text: value.slice(head, value.length - tail) }], () => null);
  model.pushStackElement();
}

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
    if (model.current) bringUpTo(model.current, value.replace(/\r\n?/g, "\n"));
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
    if (model.current)
      underline(model.current, underlines?.filter(({ place }) => place.text === value) ?? []);
  }, [underlines, value]);

  return (
    <div className="code-editor">
      <div ref={element} />
    </div>
  );
}
