import { X } from "lucide-react";
import type { ReactElement } from "react";
import { IconButton } from "../controls/IconButton.tsx";
import { dismiss, useNotices } from "../store/notices.ts";

export function Notices(): ReactElement {
  const notices = useNotices((state) => state.notices);
  return (
    <div className="notices">
      {notices.map(({ text, calm, action }) => (
        <div key={text} className={calm ? "message calm" : "message error"} role={calm ? "status" : "alert"}>
          <div>{text}</div>
          {action && (
            <button
              type="button"
              className="button"
              onClick={() => {
                dismiss(text);
                action.run();
              }}
            >
              {action.label}
            </button>
          )}
          <IconButton icon={X} label="Dismiss" onClick={() => dismiss(text)} />
        </div>
      ))}
    </div>
  );
}
