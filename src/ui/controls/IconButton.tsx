import type { LucideIcon } from "lucide-react";
import { useMemo, type ComponentProps, type ReactElement } from "react";

interface Props extends ComponentProps<"button"> {
  icon: LucideIcon;
  label: string;
  pressed?: boolean;
}

export function IconButton({ icon: Icon, label, pressed, ...rest }: Props): ReactElement {
  const glyph = useMemo(() => <Icon size={16} strokeWidth={1.75} aria-hidden="true" />, [Icon]);
  return (
    <button
      type="button"
      className="icon-button"
      aria-label={label}
      title={label}
      aria-pressed={pressed}
      {...rest}
    >
      {glyph}
    </button>
  );
}
