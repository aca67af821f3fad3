/** The text of a file, with buttons to copy and to save it. */
import { Check, Copy, Download } from "lucide-react";
import { useRef, useState, type ReactElement } from "react";
import { notify } from "../store/notices.ts";
import { download } from "./download.ts";
import "./listing.css";

export function Listing({ fileName, text }: { fileName: string; text: string }): ReactElement {
  const shown = useRef<HTMLPreElement>(null);
  const [copied, setCopied] = useState<string>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setCopied(text);
    } catch {
      if (shown.current) getSelection()?.selectAllChildren(shown.current);
      notify("The browser would not copy it. It is selected, so copy it with the keyboard.");
    }
  };
  const Icon = copied === text ? Check : Copy;
  return (
    <div className="listing">
      <pre ref={shown} tabIndex={0} role="region" aria-label={fileName}>
        {text}
      </pre>
      <div className="button-row">
        <button type="button" className="button" onClick={() => void copy()}>
          <Icon size={14} aria-hidden="true" /> {copied === text ? "Copied" : "Copy"}
        </button>
        <button type="button" className="button" onClick={() => download(fileName, text)}>
          <Download size={14} aria-hidden="true" /> Download {fileName}
        </button>
      </div>
    </div>
  );
}
