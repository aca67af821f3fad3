import { Code, Link, QrCode as QrIcon } from "lucide-react";
import { lazy, Suspense, useEffect, useState, type ReactElement } from "react";
import { messageOf } from "../../input/errors.ts";
import { Fault } from "../cells/Messages.tsx";
import { Popover } from "../controls/Popover.tsx";
import { linkTo } from "../keeping/address.ts";
import { useNotebook } from "../store/notebook.ts";

const Citations = lazy(() => import("../export/Citations.tsx"));
const QrCode = lazy(() => import("../export/QrCode.tsx"));

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;

function shareables(): { link: string; frame: string } | { message: string } {
  const { notebook } = useNotebook.getState();
  try {
    // Built as an element, so that the title is escaped.
    const frame = document.createElement("iframe");
    const attributes = {
      src: linkTo(notebook, true),
      title: notebook.title,
      width: "100%",
      height: "720",
      loading: "lazy",
      style: "border: 0",
    };
    for (const [name, value] of Object.entries(attributes)) frame.setAttribute(name, value);
    return { link: linkTo(notebook), frame: frame.outerHTML };
  } catch (error) {
    return { message: messageOf(error) };
  }
}

function Copied({ what, label, text }: { what: string; label: string; text: string }): ReactElement {
  const [copied, setCopied] = useState<string>();
  useEffect(() => {
    // Where the browser refuses, the text is still there to copy by hand.
    if (isSecureContext)
      navigator.clipboard.writeText(text).then(
        () => setCopied(text),
        () => setCopied(undefined),
      );
  }, [text]);
  return (
    <>
      <h3 role="status">{copied === text ? `${what} copied` : `Copy this ${what.toLowerCase()}`}</h3>
      <input
        type="text"
        aria-label={label}
        readOnly
        value={text}
        onFocus={(event) => event.target.select()}
      />
    </>
  );
}

function SharePanel(): ReactElement {
  const [made] = useState(shareables);
  const [embedding, setEmbedding] = useState(false);
  const [showCode, setShowCode] = useState(false);
  const [citing, setCiting] = useState(false);
  if ("message" in made) return <Fault fault={{ status: "error", ...made }} />;
  return (
    <div className="share">
      {embedding ? (
        <Copied what="Embed code" label="Embed code" text={made.frame} />
      ) : (
        <Copied what="Link" label="Share link" text={made.link} />
      )}
      <p className="purpose">
        {embedding
          ? "Paste it into your page's HTML. It shows the cells and their controls, live, and stores nothing."
          : `The link holds the whole notebook, in ${made.link.length.toLocaleString("en-US")} characters. Nothing is uploaded.`}
      </p>
      {LOOPBACK.test(location.hostname) && (
        <p className="purpose">
          This address leads to your own machine. To send the notebook elsewhere, put the app on a host, or
          save a file under Notebooks.
        </p>
      )}
      <div className="button-row">
        <button type="button" className="button" onClick={() => setEmbedding(!embedding)}>
          {embedding ? <Link size={14} aria-hidden="true" /> : <Code size={14} aria-hidden="true" />}
          {embedding ? "Plain link" : "Embed"}
        </button>
        <button type="button" className="button" onClick={() => setShowCode(true)}>
          <QrIcon size={14} aria-hidden="true" /> QR code
        </button>
        <button type="button" className="button" aria-expanded={citing} onClick={() => setCiting(!citing)}>
          BibTeX
        </button>
      </div>
      <Suspense>{citing && <Citations />}</Suspense>
      <Suspense>{showCode && <QrCode link={made.link} onClose={() => setShowCode(false)} />}</Suspense>
    </div>
  );
}

export function Share(): ReactElement {
  const trigger = (
    <button type="button" className="button primary">
      <Link size={14} aria-hidden="true" /> Share
    </button>
  );
  return (
    <Popover label="Share" trigger={trigger}>
      <SharePanel />
    </Popover>
  );
}
