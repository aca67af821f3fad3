import { Content, Portal, Root, Trigger } from "@radix-ui/react-popover";
import type { ReactElement, ReactNode } from "react";

interface Props {
  trigger: ReactElement;
  label: string;
  align?: "start" | "end";
  /** Mounted only while open. */
  children: ReactNode;
}

export function Popover({ trigger, label, align = "end", children }: Props): ReactElement {
  return (
    <Root>
      <Trigger asChild>{trigger}</Trigger>
      <Portal>
        <Content className="popover" aria-label={label} align={align} sideOffset={6} collisionPadding={8}>
          {children}
        </Content>
      </Portal>
    </Root>
  );
}
