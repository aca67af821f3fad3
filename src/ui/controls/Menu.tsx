import { Content, Item, Portal, Root, Separator, Trigger } from "@radix-ui/react-dropdown-menu";
import type { LucideIcon } from "lucide-react";
import type { ReactElement } from "react";
import { Notation } from "../text/Notation.tsx";

export interface MenuItem {
  label: string;
  /** In notation. */
  hint?: string;
  icon?: LucideIcon;
  disabled?: boolean;
  onSelect(): void;
}

interface Props {
  trigger: ReactElement;
  /** A rule stands between two groups. */
  groups: MenuItem[][];
  align?: "start" | "center" | "end";
}

export function Menu({ trigger, groups, align = "end" }: Props): ReactElement {
  return (
    <Root modal={false}>
      <Trigger asChild>{trigger}</Trigger>
      <Portal>
        <Content className="popover menu" align={align} sideOffset={6} collisionPadding={8}>
          {groups.flatMap((items, group) => [
            group > 0 && <Separator key={group} className="menu-rule" />,
            ...items.map(({ label, hint, icon: Icon, disabled, onSelect }) => (
              <Item key={label} className="menu-item" disabled={disabled} onSelect={onSelect}>
                {Icon && <Icon size={15} strokeWidth={1.75} aria-hidden="true" />}
                <span>
                  {label}
                  {hint && (
                    <small>
                      <Notation text={hint} />
                    </small>
                  )}
                </span>
              </Item>
            )),
          ])}
        </Content>
      </Portal>
    </Root>
  );
}
