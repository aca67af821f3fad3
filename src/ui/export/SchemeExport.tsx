/** A scheme as LaTeX or as code, to copy or save. */
import { useMemo, useState, type ReactElement } from "react";
import { messageOf } from "../../input/errors.ts";
import { resolveScheme, type SchemeChoice } from "../../schemes/choice.ts";
import { exportScheme, languages, type Language } from "../../schemes/export/index.ts";
import { Fault } from "../cells/Messages.tsx";
import { Listing } from "./Listing.tsx";

interface Props {
  choice: string | Partial<SchemeChoice>;
  /** The source of the notebook's scheme cells, by name. */
  typed?: Readonly<Record<string, string>>;
}

export default function SchemeExport({ choice, typed }: Props): ReactElement {
  const [language, setLanguage] = useState<Language>("python");
  const made = useMemo(() => {
    try {
      return exportScheme(resolveScheme(choice, typed), language);
    } catch (error) {
      return { message: messageOf(error) };
    }
  }, [choice, typed, language]);
  return (
    <div className="scheme-export">
      <div className="tabs" role="tablist" aria-label="Language">
        {(Object.keys(languages) as Language[]).map((id) => (
          <button
            key={id}
            type="button"
            role="tab"
            aria-selected={id === language}
            onClick={() => setLanguage(id)}
          >
            {languages[id].name}
          </button>
        ))}
      </div>
      {"message" in made ? (
        <Fault fault={{ status: "error", ...made }} />
      ) : (
        <Listing key={language} {...made} />
      )}
    </div>
  );
}
