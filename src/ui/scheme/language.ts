/** Teaches Monaco the scheme language: colours, brackets and completion. */
import { monaco } from "../editor/monaco.ts";
import { completionsAt } from "./completions.ts";

export const LANGUAGE: string = "stencil";

const { languages } = monaco;
const pairs: [string, string][] = [
  ["(", ")"],
  ["[", "]"],
  ["{", "}"],
];

languages.register({ id: LANGUAGE });

languages.setLanguageConfiguration(LANGUAGE, {
  comments: { lineComment: "#" },
  brackets: pairs,
  colorizedBracketPairs: [],
  autoClosingPairs: pairs.map(([open, close]) => ({ open, close })),
  wordPattern: /\p{L}[\p{L}\d_]*/u,
});

languages.setMonarchTokensProvider(LANGUAGE, {
  unicode: true,
  tokenizer: {
    root: [
      [/(?:#|%|\/\/).*/u, "comment"],
      [/(?:left|right)\s*\d+\s*:|(?:order|second)\b/u, "keyword"],
      [/[fgu](?![\p{L}\d])['′″‴’]*(?:\[[^\]]*\]|_\{[^}]*\}|_\w|\([ij][^)]*\))?/u, "type"],
      [/(?:h|dx|Δx)(?![\p{L}\d_])/u, "identifier"],
      [/\\(?:[dt]?frac|left|right|cdot)/u, "keyword"],
      [/\\?\p{L}[\p{L}\d_]*/u, "variable"],
      [/(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?/u, "number"],
    ],
  },
});

languages.registerCompletionItemProvider(LANGUAGE, {
  provideCompletionItems(model, { lineNumber, column }): monaco.languages.CompletionList {
    const line = model.getLineContent(lineNumber).slice(0, column - 1);
    const word = /\p{L}[\p{L}\d_]*$/u.exec(line)?.[0] ?? "";
    const suggestions = completionsAt(model.getValue(), line, word).map(
      ({ label, detail, text, kind }, rank) => ({
        label: { label, description: detail },
        kind: languages.CompletionItemKind[kind],
        insertText: text,
        insertTextRules: languages.CompletionItemInsertTextRule.InsertAsSnippet,
        sortText: String(rank).padStart(4, "0"),
        range: new monaco.Range(lineNumber, column - word.length, lineNumber, column),
      }),
    );
    return { suggestions, incomplete: true };
  },
});
