import { Content, Group, Item, Label, Portal, Root, Separator, Trigger } from "@radix-ui/react-dropdown-menu";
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
  /** With a heading for each, the groups stand side by side. */
  headings?: string[];
  align?: "start" | "center" | "end";
}

function itemOf({ label, hint, icon: Icon, disabled, onSelect }: MenuItem): ReactElement {
  return (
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
  );
}

export function Menu({ trigger, groups, headings, align = "end" }: Props): ReactElement {
  return (
    <Root modal={false}>
      <Trigger asChild>{trigger}</Trigger>
      <Portal>
        <Content
          className={headings ? "popover menu menu-columns" : "popover menu"}
          align={align}
          sideOffset={6}
          collisionPadding={8}
        >
          {groups.map((items, group) => (
            <Group key={group} aria-label={headings?.[group]}>
              {headings ? (
                <Label className="menu-heading">{headings[group]}</Label>
              ) : (
                group > 0 && <Separator className="menu-rule" />
              )}
              {items.map(itemOf)}
            </Group>
          ))}
        </Content>
      </Portal>
    </Root>
  );
}
