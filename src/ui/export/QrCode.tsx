/** A link as a QR code that fills the screen, for a lecture hall. */
import { X } from "lucide-react";
import { useEffect, useMemo, useRef, type ReactElement } from "react";
import { encode } from "uqr";
import { IconButton } from "../controls/IconButton.tsx";

/** What the largest QR code holds, at the lowest error correction. */
const CAPACITY = 2953;

export default function QrCode({ link, onClose }: { link: string; onClose(): void }): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => dialog.current?.showModal(), []);
  const code = useMemo(
    () => (link.length <= CAPACITY ? encode(link, { ecc: "L", border: 4 }) : undefined),
    [link],
  );
  const path = code?.data
    .flatMap((row, y) => row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")))
    .join("");
  return (
    <dialog ref={dialog} className="qr-code" aria-label="QR code" onClose={onClose}>
      {code ? (
        <svg
          viewBox={`0 0 ${code.size} ${code.size}`}
          role="img"
          aria-label="The link as a QR code"
          shapeRendering="crispEdges"
          // A whole number of pixels to each module, since uneven ones do not scan.
          style={{
            width:
              code.size * Math.max(Math.floor(Math.min(innerHeight - 8, innerWidth - 80) / code.size), 1),
          }}
        >
          <path d={path} />
        </svg>
      ) : (
        <p>
          This link has {link.length} characters, and a QR code holds {CAPACITY}. Remove some cells or text,
          or put the link on your course page.
        </p>
      )}
      <IconButton icon={X} label="Close" onClick={onClose} />
    </dialog>
  );
}
