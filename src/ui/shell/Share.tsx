import { Link } from "lucide-react";
import { useEffect, useState, type ReactElement } from "react";
import { messageOf } from "../../input/errors.ts";
import { Fault } from "../cells/Messages.tsx";
import { Popover } from "../controls/Popover.tsx";
import { linkTo } from "../store/address.ts";
import { useNotebook } from "../store/notebook.ts";

function currentLink(): { link: string } | { message: string } {
  try {
    return { link: linkTo(useNotebook.getState().notebook) };
  } catch (error) {
    return { message: messageOf(error) };
  }
}

function SharePanel(): ReactElement {
  const [outcome] = useState(currentLink);
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    if (!("link" in outcome) || !isSecureContext) return;
    // Where the browser refuses, the link is still there to copy by hand.
    navigator.clipboard.writeText(outcome.link).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  }, [outcome]);
  if ("message" in outcome) return <Fault fault={{ status: "error", ...outcome }} />;
  return (
    <div className="share">
      <h3 role="status">{copied ? "Link copied" : "Copy this link"}</h3>
      <input
        type="text"
        aria-label="Share link"
        readOnly
        value={outcome.link}
        onFocus={(event) => event.target.select()}
      />
      <p className="purpose">
        The link holds the whole notebook, in {outcome.link.length.toLocaleString("en-US")} characters.
        Nothing is uploaded.
      </p>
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
