import { memo, type NamedExoticComponent, type ReactElement } from "react";
import { parseNotation } from "../../figures/notation.ts";

export const Notation: NamedExoticComponent<{ text: string }> = memo(function Notation({
  text,
}: {
  text: string;
}): ReactElement {
  return (
    <>
      {parseNotation(text).map(({ text: part, math, italic, shift }, index) => {
        if (!math) return part.replaceAll(" = ", "\u00a0=\u00a0");
        const Tag = shift ?? "span";
        return (
          <Tag key={index} className={italic ? "math italic" : "math"}>
            {part}
          </Tag>
        );
      })}
    </>
  );
});
